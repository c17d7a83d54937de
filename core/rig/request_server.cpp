#include "core/rig/request_server.h"

#include "core/base/maps.h"

namespace camtune {

void RequestServer::serve(const std::optional<Dialogue>& dialogue, const Service& service) {
    if (dialogue)
        services_.emplace_back(*dialogue, service);
}

void RequestServer::serveAction(const std::optional<Dialogue>& dialogue, const std::function<void(Fields&)>& act) {
    serve(dialogue, [act](Fields& fields) {
        act(fields);
        return QString();
    });
}

QString RequestServer::requestIn(const QString& line) const {
    QString request = QString(line).remove(link_.onConnect.trimmed());
    if (request.endsWith(link_.terminator.chopped(1)))
        request.chop(link_.terminator.size() - 1);
    return description_.requestIn(request);
}

bool RequestServer::isWrittenLine(const QString& line) const {
    return !link_.framing && !description_.isQuery(requestIn(line));
}

bool RequestServer::isWholeFrame(QString& heard) const {
    using State = Framing::Match::State;
    const Framing& framing = *link_.framing;
    if (heard == framing.closing || heard == link_.onConnect)
        heard.clear();
    const auto isIn = [&](State state) {
        return std::ranges::any_of(services_, [&](const auto& own) {
            return framing.match(own.first.request, heard, own.first.valueWidth).state == state;
        });
    };
    const auto isPartOf = [&](const QString& bytes) { return bytes != heard && bytes.startsWith(heard); };
    return !heard.isEmpty() && (isIn(State::Whole) || !(isIn(State::Begun) || isPartOf(framing.opening) ||
                                                        isPartOf(framing.closing) || isPartOf(link_.onConnect)));
}

QString RequestServer::answer(const QString& request) {
    return link_.framing ? answerFrame(request) : answerLine(requestIn(request));
}

QString RequestServer::answerFrame(const QString& frame) {
    const Framing& framing = *link_.framing;
    if (frame == framing.opening)
        return framing.openingReply.text();
    for (const auto& [dialogue, service] : services_) {
        Framing::Match found = framing.match(dialogue.request, frame, dialogue.valueWidth);
        if (const std::optional<QString> value =
                found.state == Framing::Match::State::Whole ? service(found.fields) : std::nullopt)
            return framing.fill(
                dialogue.replies.front(),
                overlaid({{Hole::Value, *value}, {Hole::Code, link_.successCodes.value(0)}}, found.fields),
                dialogue.valueWidth);
    }
    return refuse();
}

QString RequestServer::answerLine(const QString& request) {
    const QString success = link_.successCodes.value(0);
    if (link_.verdict && link_.verdict->request.match(request))
        return link_.verdict->replies.front().fill(
            {{Hole::Value, std::exchange(verdict_, success)}, {Hole::Code, success}, {Hole::Command, "E"}});
    // Any letter case will do, unless that is what tells two commands apart.
    const auto beginsExactly = [&](const auto& own) { return request.startsWith(own.first.request.head()); };
    const bool mindsCase = std::ranges::any_of(
        services_, [&](const auto& own) { return beginsExactly(own) && own.first.request.match(request); });
    std::optional<QString> reply;
    std::set<QString> forms;
    for (const auto& own : services_) {
        const auto& [dialogue, service] = own;
        // Several values may be lines of one listing. Any other request has one service.
        const Template& form = dialogue.replies.front();
        const bool wanted =
            (!reply || (form.has(Hole::Any) && !forms.contains(form.fill({})))) && (!mindsCase || beginsExactly(own));
        std::optional<Fields> fields = wanted ? dialogue.request.match(request) : std::nullopt;
        const std::optional<QString> value = fields ? service(*fields) : std::nullopt;
        if (!value)
            continue;
        verdict_ = success;
        forms.insert(form.fill({}));
        const QString command = dialogue.request.head().remove(QRegularExpression("\\W"));
        reply = (reply ? reply->left(reply->size() - form.tail().size()) : QString()) +
                form.fill(overlaid(
                    {{Hole::Value, *value}, {Hole::Code, success}, {Hole::Command, command}, {Hole::Request, request}},
                    *fields));
    }
    return reply ? *reply : refuse();
}

QString RequestServer::refuse() {
    verdict_ = link_.errors.empty() ? "1" : link_.errors.begin()->first;
    const Template& form =
        link_.errorReplies.empty() || link_.verdict ? link_.anyWrite.replies.front() : link_.errorReplies.front();
    return link_.framing ? link_.framing->fill(form, {{Hole::Code, verdict_}}, 0) : form.fill({{Hole::Code, verdict_}});
}

QString valueInReply(const TextDescription& description, const TextCommand& command, const Registers& live) {
    const Dialogue& read = command.read;
    if (!read.numbers.pick)
        return read.numbers.format(numbersIn(runsOf(restricted(live, command.addresses())).front()));

    // Values that share a place have its bits between them.
    std::map<qsizetype, std::pair<const NumberForm*, Raw>> places;
    const bool isByWidth =
        read.numbers.separator.isEmpty() || read.numbers.pick->counts == NumberForm::Pick::Counts::Characters;
    for (const TextCommand& other : description.commands) {
        const NumberForm& form = other.read.numbers;
        if (!form.pick || other.read.request.text() != read.request.text() ||
            other.read.replies.front().text() != read.replies.front().text())
            continue;
        const bool isCounted = isByWidth && form.pick->counts == NumberForm::Pick::Counts::Numbers;
        auto& [placed, number] = places[form.pick->before * (isCounted ? form.characters() : 1)];
        placed = &form;
        number |= numberIn(live.at(other.first)) << (form.pick->bits ? form.pick->bits->low : 0);
    }
    const QChar filler = read.numbers.kind == NumberForm::Kind::Digits ? QChar('0') : QChar::Null;
    QString packed;
    QStringList listed(places.rbegin()->first + 1, "0");
    for (const auto& [place, value] : places) {
        listed[place] = value.first->format(value.second);
        packed = packed.leftJustified(place, filler, true) + listed[place];
    }
    return isByWidth ? packed.leftJustified(read.valueWidth, filler) : listed.join(read.numbers.separator);
}

} // namespace camtune
