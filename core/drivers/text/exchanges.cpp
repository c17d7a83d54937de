#include "core/drivers/text/exchanges.h"

#include "core/base/maps.h"
#include "core/base/text.h"

namespace camtune {
namespace {

/// The fields of the first of `forms` that the whole reply has.
std::optional<Fields> firstMatch(std::span<const Template> forms, const QString& reply) {
    for (const Template& form : forms)
        if (std::optional<Fields> fields = form.match(reply))
            return fields;
    return std::nullopt;
}

std::optional<QString> codeIn(const Fields& fields) {
    const auto code = fields.find(Hole::Code);
    return code == fields.end() ? std::nullopt : std::optional(plainCode(code->second));
}

/// What a reply says that has the form of a success. Its code may still be that of an error.
Result<QString> valueIn(const TextLink& link, const QString& request, const Fields& fields) {
    return link.judge(request, codeIn(fields).value_or(link.successCodes.value(0))).map([&] {
        return lookUp(fields, Hole::Value).value_or(QString());
    });
}

/// Whether the camera acknowledges by repeating the request, which is then no echo.
bool repeatsRequest(const TextLink& link, const QString& request, const Dialogue& dialogue) {
    return std::ranges::any_of(dialogue.replies, [&](const Template& form) {
        return form.has(Hole::Request) || (dialogue.request.has(Hole::Value) && !form.head().isEmpty() &&
                                           form.match(link.prefix + request + link.terminator));
    });
}

Result<> sendBytes(Channel& channel, const QString& bytes, Duration patience) {
    const QByteArray own = bytes.toLatin1();
    return channel.send(Bytes(own.begin(), own.end()), 1, patience);
}

Result<QString> receiveFrame(Channel& channel, const TextLink& link, const QString& request,
                             std::span<const Template> replies, qsizetype valueWidth) {
    using State = Framing::Match::State;
    std::optional<Result<QString>> outcome;
    const auto isDecided = [&](ByteView bytes) {
        bool mayGoOn = false;
        for (const bool isError : {true, false}) {
            for (const Template& form : isError ? std::span(link.errorReplies) : replies) {
                const Framing::Match found = link.framing->match(form, latin1Of(bytes), valueWidth);
                mayGoOn |= found.state == State::Begun;
                if (found.state != State::Whole || outcome)
                    continue;
                if (!isError)
                    outcome = valueIn(link, request, found.fields);
                else if (const Result<> judged = link.judge(request, codeIn(found.fields)); !judged)
                    outcome = fail(judged.error());
            }
        }
        return outcome || !mayGoOn;
    };
    const Result<> received = channel.receiveUntil(isDecided, link.longestReply);
    if (outcome)
        return *outcome;
    if (!received && received.error().kind != ErrorKind::Garbled)
        return fail(received.error());
    // The rest of a frame that went wrong early tells the user more than its first byte does.
    RETURN_ON_ERROR(channel.pause(Channel::promptness));
    return fail(link.misunderstood(request, latin1Of(channel.received()), replies.front().source(link.isBinary)));
}

} // namespace

QString Request::text(const TextLink& link) const {
    return link.framing ? link.framing->fill(dialogue.request, fields, dialogue.valueWidth)
                        : dialogue.request.fill(fields);
}

QString latin1Of(ByteView bytes) {
    return QString::fromLatin1(QByteArrayView(bytes));
}

QString withoutEcho(const TextLink& link, const QString& reply, const QString& request) {
    const QString echo = link.prefix + request + link.terminator.left(1);
    const qsizetype start = reply.indexOf(echo);
    return start >= 0 && reply.left(start).trimmed().isEmpty() ? reply.mid(start + echo.size()) : reply;
}

Result<> sendLine(Channel& channel, const TextDescription& description, const QString& text, Duration patience) {
    RETURN_ON_ERROR(description.requireOneRequest(text));
    return sendBytes(channel, description.link.prefix + text + description.link.terminator, patience);
}

Result<QString> receiveLine(Channel& channel, const TextDescription& description, const QString& request,
                            const Dialogue& dialogue) {
    const TextLink& link = description.link;
    QString lastLetters;
    for (const auto forms : {std::span(dialogue.replies), std::span(link.errorReplies)})
        for (const Template& form : forms)
            lastLetters += form.tail().right(1);

    const bool repeats = repeatsRequest(link, request, dialogue);
    const auto isForRequest = [&](const Fields& fields) {
        return sameName(description.requestIn(lookUp(fields, Hole::Request).value_or(request)),
                        description.requestIn(request));
    };
    std::optional<Result<QString>> outcome;
    const auto isWhole = [&](ByteView bytes) {
        if (!lastLetters.contains(QChar::fromLatin1(static_cast<char>(bytes.back())), Qt::CaseInsensitive))
            return false;
        const QString reply = repeats ? latin1Of(bytes) : withoutEcho(link, latin1Of(bytes), request);
        // An error comes first, since a loose form of success, such as any line, would take it in.
        if (const auto error = firstMatch(link.errorReplies, reply))
            if (const Result<> judged = link.judge(request, codeIn(*error)); !judged)
                outcome = fail(judged.error());
        if (const auto fields = outcome ? std::nullopt : firstMatch(dialogue.replies, reply);
            fields && isForRequest(*fields))
            outcome = valueIn(link, request, *fields);
        return outcome.has_value();
    };
    const Result<> received = channel.receiveUntil(isWhole, link.longestReply);
    if (received)
        return *outcome;
    const bool cutShort = received.error().kind == ErrorKind::Garbled && channel.received().size() < link.longestReply;
    return fail(cutShort
                    ? link.misunderstood(request, latin1Of(channel.received()), dialogue.replies.front().source(false))
                    : received.error());
}

Result<QString> sendAndReceive(Channel& channel, const TextDescription& description, const Request& request,
                               Duration patience) {
    const TextLink& link = description.link;
    const Dialogue& dialogue = request.dialogue;
    const QString text = request.text(link);
    if (link.framing && !link.framing->opening.isEmpty()) {
        RETURN_ON_ERROR(sendBytes(channel, link.framing->opening, std::min(patience, Channel::lateness)));
        RETURN_ON_ERROR(receiveFrame(channel, link, link.framing->opening, {&link.framing->openingReply, 1}, 0));
    }
    RETURN_ON_ERROR(link.framing ? sendBytes(channel, text, patience) : sendLine(channel, description, text, patience));
    if (dialogue.isUnanswered()) {
        LET_OR_RETURN(objects, channel.hears(Channel::promptness + wireTime(text.size() + 2, channel.baud())));
        if (!objects)
            return QString();
    }
    if (!link.framing)
        return receiveLine(channel, description, text, dialogue);
    LET_OR_RETURN(value, receiveFrame(channel, link, text, dialogue.replies, dialogue.valueWidth));
    if (!value.isEmpty() && !link.framing->closing.isEmpty())
        RETURN_ON_ERROR(sendBytes(channel, link.framing->closing, patience));
    return value;
}

} // namespace camtune
