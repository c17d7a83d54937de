#include "core/drivers/text/dialogue_reader.h"

#include "core/base/text.h"
#include "core/drivers/described/description_reader.h"
#include "core/drivers/text/form_reader.h"
#include "core/protocol/channel.h"

namespace camtune {
namespace {

std::span<const Node> oneOrSeveral(const Node& node) {
    return node.type() == Node::Type::List ? std::span(node.items()) : std::span(&node, 1);
}

void requireHoles(const Node& node, const Template& form, const std::set<Hole>& holes) {
    for (const Hole hole : holes)
        if (!form.has(hole))
            node.reject(Text::tr("This request needs %1.").arg(Template::nameOf(hole)));
}

const std::set<Hole> framingHoles{Hole::Length, Hole::Check, Hole::Begin, Hole::End};

void setForm(Dialogue& dialogue, const NumberForm& form) {
    dialogue.numbers = form;
    dialogue.valueWidth = form.characters();
}

} // namespace

Template DialogueReader::readRequest(const Node& node, const std::set<Hole>& holes) const {
    std::set<Hole> allowed = description_.link.framing ? framingHoles : holes;
    allowed.insert(Hole::Command);
    if (holes.contains(Hole::Value))
        allowed.insert(Hole::Value);
    return node.accept(Template::parse(node.text(), allowed));
}

std::vector<Template> DialogueReader::readReplies(const Node& node, bool withValue) const {
    const bool isFramed = description_.link.framing.has_value();
    std::set<Hole> allowed = isFramed ? framingHoles : std::set{Hole::Index, Hole::LastNumber, Hole::Request};
    allowed.insert({Hole::Command, Hole::Code, Hole::Any, Hole::Value});
    std::vector<Template> replies;
    for (const Node& item : oneOrSeveral(node)) {
        const Template& reply = replies.emplace_back(item.accept(Template::parse(item.text(), allowed)));
        if (!isFramed && reply.tail().isEmpty() && !reply.pieces().empty())
            item.reject(Text::tr("A reply must end in fixed text, such as \"\\r\\n\" or a prompt, so that its end can "
                                 "be told."));
        if (item.text().contains("\\r") || item.text().contains("\\n"))
            item.reject(Text::tr("A line end needs double quotes, as in \"\\r\\n\"."));
        if (withValue && !reply.has(Hole::Value) && !reply.has(Hole::LastNumber))
            item.reject(Text::tr("The reply to a read needs {value} or {last_number}."));
    }
    if (replies.empty())
        node.reject(Text::tr("The list must not be empty."));
    return replies;
}

Dialogue DialogueReader::withCommand(Dialogue dialogue, const Node& command) const {
    QString text = command.text();
    if (commandForm_) {
        bool isNumber = false;
        const Raw address = text.toLongLong(&isNumber, 16);
        if (!isNumber || !commandForm_->canHold(address))
            command.reject(Text::tr("\"%1\" is no hexadecimal address that fits command_form.").arg(text));
        text = commandForm_->format(address);
    }
    dialogue.request = dialogue.request.with(Hole::Command, text);
    for (Template& reply : dialogue.replies)
        reply = reply.with(Hole::Command, text);
    return dialogue;
}

void requireBoth(const Node& node, const char* one, const char* other) {
    if (node.find(one) || node.find(other)) {
        node.at(one);
        node.at(other);
    }
}

Duration readMilliseconds(const Node& node) {
    return std::chrono::milliseconds(node.integer(1, 60'000));
}

DialogueReader::DialogueReader(TextDescription& description, const Node& root, Envelope envelope)
    : description_(description) {
    for (const Node& node : root.itemsOf("forbidden")) {
        const QRegularExpression pattern(node.at("match").text(), QRegularExpression::CaseInsensitiveOption);
        if (!pattern.isValid())
            node.at("match").reject(Text::tr("This is no regular expression: %1.").arg(pattern.errorString()));
        description.forbidden.push_back({pattern, node.at("message").text()});
    }
    readLink(root.at("link"), envelope);
}

void DialogueReader::readLink(const Node& node, Envelope envelope) {
    TextLink& link = description_.link;
    link.bauds = readBauds(description_, node);
    if (envelope == Envelope::Frames) {
        link.framing = readFraming(node);
    } else {
        link.prefix = node.textOr("prefix");
        link.terminator = node.at("terminator").text();
        if (link.terminator.isEmpty())
            node.at("terminator").reject(Text::tr("For requests without a line end, give protocol = \"frames\"."));
        if (link.terminator.contains('\\'))
            node.at("terminator").reject(Text::tr("A line end needs double quotes, as in \"\\r\\n\"."));
    }
    if (node.find("command_form"))
        commandForm_ = readForm(node, "command_form", {});
    if (const Node* silence = node.find("drops_after"))
        link.dropsAfter = readMilliseconds(*silence);
    link.onConnect = node.textOr("on_connect");
    link.connectWarning = node.textOr("warning");
    const Node* longest = node.find("longest_reply");
    link.longestReply = longest ? longest->integer(16, 16'384) : 2048;

    Dialogue common;
    common.patience = std::max(Channel::lateness, node.find("timeout") ? readMilliseconds(node.at("timeout")) : 0ms);
    common.numbers.separator = node.textOr("separator", link.framing ? "" : ",");
    setForm(common, readForm(node, "form", common.numbers));
    link.isBinary = common.numbers.kind != NumberForm::Kind::Digits ||
                    (commandForm_ && commandForm_->kind != NumberForm::Kind::Digits);
    if (link.isBinary && !link.framing)
        node.at("protocol").reject(Text::tr("Numbers as bytes need protocol = \"frames\"."));
    link.anyRead = link.anyWrite = common;
    link.anyRead.request = readRequest(node.at("read"), {});
    link.anyRead.replies = readReplies(node.at("read_reply"), true);
    link.anyWrite.request = readRequest(node.at("write"), {Hole::Value});
    requireHoles(node.at("write"), link.anyWrite.request, {Hole::Value});
    link.anyWrite.replies = readReplies(node.at("write_reply"), false);
    for (const char* key : {"read", "write"})
        node.at(key).check(link.framing ? Result<>() : description_.requireOneRequest(node.at(key).text()));
    description_.queries.push_back(link.anyRead.request);

    if (const Node* errors = node.find("error_reply"))
        link.errorReplies = readReplies(*errors, false);
    std::erase_if(link.errorReplies, [](const Template& reply) { return reply.pieces().empty(); });
    link.successCodes = QStringList{"0"};
    if (const Node* success = node.find("success")) {
        link.successCodes.clear();
        for (const Node& code : oneOrSeveral(*success))
            link.successCodes << plainCode(code.asTyped());
    }
    for (const Node& error : node.entriesOf("errors"))
        link.errors[plainCode(error.key())] = error.text();
    link.verdict = findRead(node, "verdict");
}

void DialogueReader::requireSendable(const Node& node, const Template& request) const {
    if (request.has(Hole::Command))
        node.reject(Text::tr("The key \"%1\" is missing.").arg("command"));
    if (description_.link.framing)
        return;
    const QString sample =
        request.fill({{Hole::Value, "1"}, {Hole::Index, "1"}, {Hole::Set, "1"}, {Hole::X, "1"}, {Hole::Y, "1"}});
    node.check(description_.requireOneRequest(sample));
    for (const ForbiddenCommand& forbidden : description_.forbidden)
        if (forbidden.pattern.match(sample).hasMatch())
            node.reject(Text::tr("\"%1\" is forbidden by the pattern %2. Change the one or the other.")
                            .arg(sample, forbidden.pattern.pattern()));
}

void DialogueReader::requireDelimitedValue(const Node& node, const Dialogue& dialogue) const {
    if (!description_.link.framing && dialogue.numbers.kind != NumberForm::Kind::Digits)
        node.reject(Text::tr("Numbers as bytes need protocol = \"frames\"."));
    if (description_.link.framing && dialogue.valueWidth == 0 &&
        !(Framing::delimitsValue(dialogue.request) && std::ranges::all_of(dialogue.replies, Framing::delimitsValue)))
        node.reject(Text::tr("The end of this value cannot be told. Give it a form with its digits or bytes, or put "
                             "{length} before it or fixed bytes after it."));
}

std::optional<Dialogue> DialogueReader::find(const Node& owner, const QString& key, const std::set<Hole>& holes,
                                             bool reads) const {
    const Node* request = owner.find(key);
    const Node* command = owner.find("command");
    if (!request && !(command && (key == "read" || key == "write")))
        return std::nullopt;
    if (request && request->type() == Node::Type::Table)
        return find(*request, reads ? "read" : "write", holes, reads);
    Dialogue dialogue = reads ? description_.link.anyRead : description_.link.anyWrite;
    setForm(dialogue, readForm(owner, reads && owner.find("read_form") ? "read_form" : "form", dialogue.numbers));
    if (request)
        dialogue.request = readRequest(*request, holes);
    const Node& place = request ? *request : *command;
    requireHoles(place, dialogue.request, holes);
    if (const Node* replies = owner.find(reads ? "read_reply" : "write_reply"))
        dialogue.replies = readReplies(*replies, reads);
    if (const Node* timeout = owner.find("timeout"))
        dialogue.patience = std::max(Channel::lateness, readMilliseconds(*timeout));
    // Only these two are the command's own. A selector has a name of its own.
    if (command && (key == "read" || key == "write"))
        dialogue = withCommand(dialogue, *command);
    requireDelimitedValue(place, dialogue);
    requireSendable(place, dialogue.request);
    return dialogue;
}

std::optional<Dialogue> DialogueReader::findRead(const Node& owner, const QString& key, const std::set<Hole>& holes) {
    std::optional<Dialogue> dialogue = find(owner, key, holes, true);
    if (dialogue)
        description_.queries.push_back(dialogue->request);
    return dialogue;
}

std::optional<Dialogue> DialogueReader::findWrite(const Node& owner, const QString& key,
                                                  const std::set<Hole>& holes) const {
    return find(owner, key, holes, false);
}

Dialogue DialogueReader::read(const Node& owner, const QString& key, const std::set<Hole>& holes) {
    if (std::optional<Dialogue> dialogue = findRead(owner, key, holes))
        return std::move(*dialogue);
    owner.reject(Text::tr("The key \"%1\" is missing.").arg(key == "read" ? "command" : key));
}

Dialogue DialogueReader::write(const Node& owner, const QString& key, const std::set<Hole>& holes) const {
    if (std::optional<Dialogue> dialogue = findWrite(owner, key, holes))
        return std::move(*dialogue);
    owner.reject(Text::tr("The key \"%1\" is missing.").arg(key));
}

Step DialogueReader::readStep(const Node& node) {
    const std::set<Hole> set{Hole::Set};
    if (node.type() != Node::Type::Table) {
        Step step{description_.link.anyWrite};
        step.write.request = readRequest(node, set);
        requireSendable(node, step.write.request);
        return step;
    }
    const Node* value = node.find("value");
    const bool namesSet = !description_.link.framing && node.textOr("write").contains(Template::nameOf(Hole::Set));
    Step step{write(node, "write", value ? std::set{Hole::Value} : namesSet ? set : std::set<Hole>())};
    if (const Node* settle = node.find("settle"))
        step.write.settle = readMilliseconds(*settle);
    if (!value)
        return step;
    step.value = value->accept(Template::parse(value->asTyped(), set));
    if (node.flag("verify"))
        step.check = read(node, "read");
    return step;
}

Steps DialogueReader::findSteps(const Node& owner, const QString& key, const std::set<Hole>& holes) {
    Steps steps;
    const Node* node = owner.find(key);
    for (const Node& item : node ? oneOrSeveral(*node) : std::span<const Node>()) {
        Dialogue& request = steps.emplace_back(readStep(item)).write;
        if (const Node* replies = item.type() == Node::Type::Table ? nullptr : owner.find("write_reply"))
            request.replies = readReplies(*replies, false);
        if (const Node* timeout = owner.find("timeout"))
            request.patience = std::max(request.patience, readMilliseconds(*timeout));
    }
    if (node && holes.contains(Hole::Set) && std::ranges::none_of(steps, &Step::namesSet))
        node->reject(Text::tr("This request needs %1.").arg(Template::nameOf(Hole::Set)));
    if (node && steps.empty())
        node->reject(Text::tr("The list must not be empty."));
    return steps;
}

Dialogue DialogueReader::rewritten(Dialogue usual, const Node& request, const Node& command) const {
    usual.request = readRequest(request, {Hole::Value});
    requireHoles(request, usual.request, {Hole::Value});
    return withCommand(usual, command);
}

Dialogue DialogueReader::readOf(const Node& name, const NumberForm& form) {
    Dialogue dialogue = withCommand(description_.link.anyRead, name);
    setForm(dialogue, form);
    requireDelimitedValue(name, dialogue);
    requireSendable(name, dialogue.request);
    description_.queries.push_back(dialogue.request);
    return dialogue;
}

} // namespace camtune
