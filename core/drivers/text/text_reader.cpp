#include "core/drivers/text/text_reader.h"

#include "core/base/text.h"
#include "core/drivers/described/description_reader.h"
#include "core/drivers/text/dialogue_reader.h"
#include "core/drivers/text/form_reader.h"
#include "core/drivers/text/set_readers.h"
#include "core/drivers/text/table_readers.h"

#include <cmath>

namespace camtune {
namespace {

constexpr int mostValuesOfACommand = 16;
/// The keys of a backup match in any letter case, so the later of two commands that differ only in that gets this.
constexpr char otherCaseMark = '^';

class TextReader {
public:
    TextReader(TextDescription& description, const Node& root, Envelope envelope)
        : description_(description), root_(root), dialogues_(description, root, envelope) {}

    void read() {
        if (root_.at("identity").type() == Node::Type::Table)
            root_.at("identity").reject(Text::tr("Write [[identity]], with two brackets."));
        for (const Node& node : root_.at("identity").items())
            description_.identity.push_back(readIdentity(node));
        if (description_.identity.empty())
            root_.at("identity").reject(Text::tr("The list must not be empty."));
        readFeaturesAndRules(description_, root_,
                             [this](RegisterFeature& feature, const Node& node) { place(feature, node); });
        for (const RegisterFeature& feature : description_.features)
            relate(feature, root_.at("features").at(feature.name));
        for (TextCommand& command : description_.commands) {
            command.read.numbers.ignoresMore = !command.write;
            if (!command.read.numbers.pick)
                command.read.valueWidth = widthOf(command.read.numbers, command.values);
            if (command.write)
                command.write->valueWidth = widthOf(command.write->numbers, command.values);
        }
        if (const Node* node = root_.find("user_sets")) {
            readUserSets(description_, dialogues_, *node);
            if (const Node* request = node->find("save_each"))
                readStoringWrites(*request);
        }
        const Node* flatField = readFlatField(description_, root_);
        for (const Node* table :
             {root_.find("gamma_table"), root_.find("defect_table"), flatField ? flatField->find("table") : nullptr})
            if (table && description_.link.framing)
                table->reject(Text::tr("This camera's protocol has no %1.").arg(table->key()));
        if (const Node* node = root_.find("gamma_table"))
            readGammaTable(description_, dialogues_, *node);
        if (const Node* node = root_.find("defect_table"))
            readDefectTable(description_, dialogues_, *node);
        if (flatField && flatField->find("table"))
            readFlatTable(description_, dialogues_, *flatField);
        if (const Node* node = root_.find("baud_change"))
            readBaudChange(*node);
    }

private:
    static qsizetype widthOf(const NumberForm& form, std::size_t values) {
        const auto count = static_cast<qsizetype>(values);
        return form.characters() == 0 ? 0 : count * form.characters() + (count - 1) * form.separator.size();
    }

    TextIdentity readIdentity(const Node& node) {
        using Test = TextIdentity::Test;
        TextIdentity identity{dialogues_.read(node, "read")};
        if (const Node* range = node.find("range")) {
            if (range->items().size() != 2)
                range->reject(Text::tr("A range is a list of the lowest and the highest code."));
            readReport(node, identity.read);
            identity.test = Test::InRange;
            identity.least = range->items()[0].integer(INT32_MIN, INT32_MAX);
            identity.most = range->items()[1].integer(identity.least, INT32_MAX);
            return identity;
        }
        const Node* whole = node.find("is");
        if ((whole != nullptr) == (node.find("contains") != nullptr))
            node.reject(Text::tr("Give either %1 or %2.").arg("is", "contains"));
        const Node& expected = whole ? *whole : node.at("contains");
        identity.test = whole ? Test::Is : Test::Contains;
        identity.expected = expected.asTyped();
        if (identity.expected.trimmed().isEmpty())
            expected.reject(Text::tr("The text must not be empty."));
        if (!NumberForm().parse(identity.expected))
            requireWholeValue(node, identity.read);
        return identity;
    }

    void readReport(const Node& owner, Dialogue& read) const {
        const Node* report = owner.find("report");
        if (!report)
            return;
        read.numbers.pick = readPick(*report, read.numbers);
        const Node* length = description_.link.framing && !std::ranges::all_of(read.replies, Framing::delimitsValue)
                                 ? &report->at("length")
                                 : report->find("length");
        read.valueWidth = length ? length->integer(1, longestReport) : 0;
    }

    static void requireWholeValue(const Node& node, const Dialogue& read) {
        if (read.replies.front().has(Hole::LastNumber))
            node.reject(Text::tr("This reads a text, so it needs a read_reply of its own, with {value}."));
    }

    /// Format 2 has taken a command in any letter case, but some cameras tell `h` from `H`.
    TextCommand* commandNamed(const Node& name) const {
        const bool minds = root_.at("format").number() >= 3;
        const auto found = std::ranges::find_if(description_.commands, [&](const TextCommand& own) {
            return minds ? own.name == name.text() || own.name == name.text() + otherCaseMark
                         : sameName(own.name, name.text());
        });
        return found == description_.commands.end() ? nullptr : &*found;
    }

    TextCommand& addCommand(const Node& name, const Dialogue& read) {
        const Address first = TextDescription::addressOfCommand(description_.commands.size());
        description_.registers[first].role = RegisterRole::Status;
        const bool isTaken = std::ranges::any_of(
            description_.commands, [&](const TextCommand& own) { return sameName(own.name, name.text()); });
        return description_.commands.emplace_back(
            TextCommand{isTaken ? name.text() + otherCaseMark : name.text(), first, 1, read, {}});
    }

    static void readPlacesAndWords(const Node& node, const char* wordsKey, NumberForm& form) {
        if (const Node* places = node.find("places")) {
            if (form.kind != NumberForm::Kind::Float && !form.isDecimal())
                places->reject(Text::tr("Only a decimal number or a float has places. Use a formula in value."));
            form.places = static_cast<int>(places->integer(0, 6));
        }
        form.words = node.textsOf(wordsKey);
    }

    TextCommand& addCommandOf(const Node& node) {
        TextCommand& command = addCommand(node.at("command"), dialogues_.read(node, "read"));
        command.isReadable = !node.flag("write_only");
        NumberForm& form = command.read.numbers;
        readPlacesAndWords(node, node.find("read_words") ? "read_words" : "words", form);
        readReport(node, command.read);
        if (const Node* tolerance = node.find("tolerance"))
            command.tolerance =
                std::llround(std::clamp(tolerance->number() * std::pow(10, form.places), 0.0, double{INT32_MAX}));
        if (const Node* status = node.find("status"))
            command.status = dialogues_.readOf(*status, description_.link.anyRead.numbers);
        return command;
    }

    TextCommand& commandOf(const RegisterFeature& feature, const Node& node) {
        const Node& name = node.at("command");
        TextCommand* command = commandNamed(name);
        for (const char* key : {"read", "read_reply", "places", "form", "read_form", "words", "read_words", "report",
                                "tolerance", "status", "write_only"})
            if (command && node.find(key))
                node.at(key).reject(
                    Text::tr("Only the first feature of the command %1 can have this key.").arg(name.text()));
        if (command && !node.find("position") && !node.find("bits") && !feature.view &&
            feature.type != FeatureType::Choice)
            name.reject(Text::tr("Another feature has the command %1 too. Give each its position or its bits.")
                            .arg(name.text()));
        const bool isFirst = !command;
        if (isFirst)
            command = &addCommandOf(node);
        if (!command->write && !feature.readOnly) {
            command->write = dialogues_.write(node, "write", {Hole::Value});
            NumberForm& written = command->write->numbers;
            if (isFirst) {
                readPlacesAndWords(node, "words", written);
            } else {
                written = command->read.numbers;
                written.pick.reset();
            }
            for (const QString& word : description_.link.framing ? QStringList() : written.words)
                node.check(description_.requireOneRequest(word));
        }
        return *command;
    }

    void place(RegisterFeature& feature, const Node& node) {
        TextDetail& detail = description_.details[&feature];
        if (const Node* settle = node.find("settle"))
            detail.settle = readMilliseconds(*settle);
        if (feature.type == FeatureType::Text || feature.type == FeatureType::Command)
            return placeWithoutValue(feature, detail, node);
        if (!node.find("command") && node.find("value"))
            return;

        TextCommand& command = commandOf(feature, node);
        const Node* position = node.find("position");
        const auto offset = static_cast<std::size_t>(position ? position->integer(1, mostValuesOfACommand) - 1 : 0);
        command.values = std::max(command.values, offset + 1);
        for (const Address address : command.addresses())
            description_.registers[address].role =
                command.write && command.isReadable ? RegisterRole::Setting : RegisterRole::Status;
        feature.writeOnly = !command.isReadable;
        if ((feature.writeOnly && (node.find("bits") || position || feature.readOnly)) ||
            (command.read.numbers.pick && position))
            node.reject(
                Text::tr("A setting that cannot be read, or only from a report, must have its command to itself."));
        feature.codesPerUnit = static_cast<int>(std::lround(std::pow(10, command.read.numbers.places)));
        feature.field = readBits(command.first.plus(offset), node.find("bits"));
        if (feature.isNumber() && !feature.readOnly && feature.field.isSigned)
            node.at("range");
        if (const Node* given = node.find("default")) {
            std::optional<Word>& factory = description_.registers[command.first.plus(offset)].factory;
            Registers words{{command.first.plus(offset), factory.value_or(0)}};
            feature.field.write(words,
                                given->type() == Node::Type::Boolean
                                    ? static_cast<Raw>(given->boolean())
                                    : readCode(feature, *given, feature.field.smallest(), feature.field.largest()));
            factory = words.begin()->second;
        }
    }

    void placeWithoutValue(RegisterFeature& feature, TextDetail& detail, const Node& node) {
        feature.copied = false;
        if (feature.type == FeatureType::Text) {
            feature.readOnly = true;
            detail.own = dialogues_.read(node, "read");
            requireWholeValue(node, *detail.own);
            detail.sample = node.textOr("default");
        } else {
            detail.own = dialogues_.write(node, "run");
            detail.own->settle = detail.settle;
            feature.danger = node.textOr("danger");
        }
        feature.registers = node.textOr("command", detail.own->request.head());
    }

    static Field readBits(Address address, const Node* bits) {
        if (!bits)
            return {{{address, 0, 32}}, true};
        BitRange range = readBitRange(*bits);
        range.address = address;
        return {{range}};
    }

    /// For what names other features, or needs their commands to be complete.
    void relate(const RegisterFeature& feature, const Node& node) {
        if (feature.host)
            node.at("host_default").reject(Text::tr("This camera's protocol has no %1.").arg("host_default"));
        if (feature.field.parts.empty())
            return;
        TextDetail& detail = description_.details[&feature];
        own(feature).registers = description_.nameOf(feature.field);
        requireWritableCodes(feature, node);
        for (const Node& name : node.itemsOf("affects")) {
            const RegisterFeature* other = description_.featureNamed(name.text());
            if (!other)
                name.reject(Text::tr("Unknown feature \"%1\".").arg(name.text()));
            detail.affects.insert(other->inputs.begin(), other->inputs.end());
        }
        for (const RegisterFeature& other : description_.features)
            if (const auto used = other.automatic ? other.automatic->features() : std::vector<const RegisterFeature*>();
                std::ranges::find(used, &feature) != used.end())
                detail.affects.merge(other.field.addresses());
        for (const auto& [key, limit] : {std::pair{"min_query", &detail.least}, {"max_query", &detail.most}}) {
            const Node* name = node.find(key);
            if (!name)
                continue;
            NumberForm form = description_.commandAt(feature.field.parts.front().address).read.numbers;
            form.pick.reset();
            const Dialogue read = dialogues_.readOf(*name, form);
            *limit = (commandNamed(*name) ? *commandNamed(*name) : addCommand(*name, read)).first;
        }
    }

    /// A code that the form cannot hold would be sent as another.
    void requireWritableCodes(const RegisterFeature& feature, const Node& node) const {
        const Address address = feature.field.parts.front().address;
        const std::optional<Dialogue>& write = description_.commandAt(address).write;
        Numbers codes = feature.choices.empty() ? Numbers{feature.rawMin, feature.rawMax} : Numbers();
        for (const Choice& choice : feature.choices)
            codes.push_back(choice.codes.front());
        if (feature.type == FeatureType::Boolean)
            codes = {0, 1};
        for (const Raw code : feature.writable() ? codes : Numbers()) {
            Registers words{{address, 0}};
            feature.field.write(words, code);
            if (!write->numbers.canHold(numberIn(words.at(address))))
                node.reject(Text::tr("The code %1 cannot be written in this form, or has no word.").arg(code));
        }
    }

    RegisterFeature& own(const RegisterFeature& feature) const {
        return *std::ranges::find(description_.features, feature.name, &Feature::name);
    }

    void readStoringWrites(const Node& request) {
        for (const RegisterFeature& feature : description_.features) {
            const Node* name = root_.at("features").at(feature.name).find("command");
            if (TextCommand* command = name ? commandNamed(*name) : nullptr; command && command->write)
                command->store = dialogues_.rewritten(*command->write, request, *name);
        }
    }

    void readBaudChange(const Node& node) {
        TextBaudChange& change = description_.baudChange.emplace();
        const std::vector<Baud>& bauds = description_.link.bauds;
        const Node* codes = node.find("codes");
        if (codes && codes->items().size() != bauds.size())
            codes->reject(Text::tr("The list must have one code for each baud rate."));
        for (std::size_t i = 0; i < bauds.size(); ++i)
            change.codes[bauds[i]] = codes ? codes->items()[i].integer(0, INT32_MAX) : bitsPerSecond(bauds[i]);
        change.write = dialogues_.write(node, "write", {Hole::Value});
        for (const auto& entry : change.codes)
            if (!change.write.numbers.canHold(entry.second))
                node.reject(Text::tr("The code %1 cannot be written in this form, or has no word.").arg(entry.second));
        if (const Node* settle = node.find("settle"))
            change.write.settle = readMilliseconds(*settle);
        change.offered = dialogues_.findRead(node, "offered");
        if (const Node* within = node.find("confirm_within"))
            change.confirmWithin = readMilliseconds(*within);
        description_.changesBaud = true;
    }

    TextDescription& description_;
    const Node& root_;
    DialogueReader dialogues_;
};

std::shared_ptr<Description> readWith(Envelope envelope, const Node& root) {
    if (const Node& format = root.at("format"); format.number() < 2)
        format.reject(Text::tr("The text protocol needs format = 2."));
    auto description = std::make_shared<TextDescription>();
    readHead(*description, root);
    TextReader(*description, root, envelope).read();
    root.rejectUnknownKeys();
    description->hasConsole = envelope == Envelope::Lines;
    if (const Template& write = description->link.anyWrite.request;
        envelope == Envelope::Frames && !write.has(Hole::Check) && write.tail().isEmpty() && !write.head().isEmpty())
        description->bareWriteStart = write.head().front().cell();
    description->tellsModel = std::ranges::any_of(description->identity, [](const TextIdentity& identity) {
        return identity.test != TextIdentity::Test::InRange;
    });
    description->resetLoadsSet =
        description->sets && description->sets->factory &&
        !std::ranges::includes(keysOf(description->factoryState()), description->stateAddresses());
    if (const Feature* number = description->find(Known::deviceSerialNumber);
        number && number->type == FeatureType::Text)
        description->identityNames << number->name;
    return description;
}

} // namespace

std::shared_ptr<Description> readTextDescription(const Node& root) {
    return readWith(Envelope::Lines, root);
}

std::shared_ptr<Description> readFramesDescription(const Node& root) {
    return readWith(Envelope::Frames, root);
}

} // namespace camtune
