#include "core/drivers/text/text_line.h"

namespace camtune {
namespace {

QString latin1Of(ByteView bytes) {
    return QString::fromLatin1(QByteArrayView(bytes));
}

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

QString abridged(const QString& text) {
    constexpr qsizetype longest = 80;
    return withControlsShown(text.left(longest)) + (text.size() > longest ? "…" : "");
}

} // namespace

Intent reading(const QString& what) {
    return {.kind = Intent::Kind::Read, .run = {}, .label = Text::tr("read %1").arg(what)};
}

Intent writing(const QString& what) {
    return {.kind = Intent::Kind::Write, .run = {}, .label = Text::tr("write %1").arg(what)};
}

Result<> TextLine::send(const QString& text, Duration patience) {
    RETURN_ON_ERROR(description_.requireOneRequest(text));
    const QByteArray bytes = (description_.link.prefix + text + description_.link.terminator).toLatin1();
    return channel_.send(Bytes(bytes.begin(), bytes.end()), 1, patience);
}

QString TextLine::withoutEcho(const QString& reply, const QString& request) const {
    const QString echo = description_.link.prefix + request + description_.link.terminator.front();
    const qsizetype start = reply.indexOf(echo);
    return start >= 0 && reply.left(start).trimmed().isEmpty() ? reply.mid(start + echo.size()) : reply;
}

Result<> TextLine::judge(const QString& request, const std::optional<QString>& code) const {
    const TextLink& link = description_.link;
    if (!code)
        return fail(ErrorKind::Refused, Text::tr("The camera did not understand \"%1\".").arg(abridged(request)));
    if (link.successCodes.contains(*code))
        return {};
    const auto meaning = link.errors.find(*code);
    return fail(ErrorKind::Refused,
                Text::tr("The camera refused \"%1\" with the code %2.").arg(abridged(request), *code) +
                    (meaning == link.errors.end() ? QString() : ' ' + translated(meaning->second)));
}

Error TextLine::misunderstood(const QString& request, const QString& expected) const {
    return {ErrorKind::Garbled, Text::tr("The reply to \"%1\" was \"%2\", which is not of the expected form. Check the "
                                         "cable, the camera model and its description.")
                                        .arg(abridged(request), abridged(latin1Of(channel_.received()))) +
                                    ' ' + Text::tr("Expected: %1.").arg(expected)};
}

Result<QString> TextLine::receive(const QString& text, std::span<const Template> replies) {
    const TextLink& link = description_.link;
    QString lastLetters;
    for (const auto forms : {replies, std::span(link.errorReplies)})
        for (const Template& form : forms)
            lastLetters += form.tail().back();

    std::optional<Result<QString>> outcome;
    const auto isWhole = [&](ByteView bytes) {
        if (!lastLetters.contains(QChar::fromLatin1(static_cast<char>(bytes.back())), Qt::CaseInsensitive))
            return false;
        const QString reply = withoutEcho(latin1Of(bytes), text);
        // An error comes first, since a loose form of success, such as any line, would take it in.
        if (const auto error = firstMatch(link.errorReplies, reply))
            if (const Result<> judged = judge(text, codeIn(*error)); !judged)
                outcome = fail(judged.error());
        if (auto fields = outcome ? std::nullopt : firstMatch(replies, reply))
            outcome = judge(text, codeIn(*fields).value_or(link.successCodes.value(0))).map([&] {
                return (*fields)[Hole::Value];
            });
        return outcome.has_value();
    };
    const Result<> received = channel_.receiveUntil(isWhole, link.longestReply);
    if (received)
        return *outcome;
    const bool cutShort = received.error().kind == ErrorKind::Garbled && channel_.received().size() < link.longestReply;
    return fail(cutShort ? misunderstood(text, withControlsShown(replies.front().text())) : received.error());
}

Result<> TextLine::attempt(const Request& request, const Accept& accept, std::optional<Duration> patience) {
    const QString text = request.text();
    return channel_.exchange(request.intent, [&](Intent& intent) -> Result<> {
        RETURN_ON_ERROR(send(text, patience.value_or(request.dialogue.patience)));
        LET_OR_RETURN(value, receive(text, request.dialogue.replies));
        const std::optional<QString> expected = accept ? accept(value, intent) : std::nullopt;
        return expected ? fail(misunderstood(text, *expected)) : Result<>();
    });
}

Result<> TextLine::askVerdict(const QString& about) {
    if (!description_.link.verdict)
        return {};
    QString code;
    const Result<> asked = attempt(
        {*description_.link.verdict, {}, reading(Text::tr("the verdict"))}, [&](const QString& value, Intent& intent) {
            static const QRegularExpression word(R"(\A-?\w+\z)");
            code = plainCode(value);
            intent.label += " = " + code;
            return word.match(code).hasMatch() ? std::nullopt : std::optional(Template::nameOf(Hole::Code));
        });
    // If it is the question that was refused, the request may well have been carried out.
    if (!asked && asked.error().kind == ErrorKind::Refused)
        return garbledReply();
    return asked.and_then([&] { return judge(about, code); });
}

Result<> TextLine::persist(int refusalsToBelieve, Repeat repeat, const std::function<Result<>()>& once) {
    const std::size_t faults = channel_.faults();
    std::optional<Error> final;
    QString lastRefusal;
    int attempts = 0;
    int refusals = 0;
    RETURN_ON_ERROR(channel_.retrying([&]() -> Result<> {
        ++attempts;
        Result<> result = once();
        const bool refused = !result && result.error().kind == ErrorKind::Refused;
        // A fault of the line can look like a refusal, but hardly like the same one again.
        refusals = !refused                                                                       ? 0
                   : std::exchange(lastRefusal, result.error().message) == result.error().message ? refusals + 1
                                                                                                  : 1;
        if (result || (refused ? refusals < refusalsToBelieve : repeat == Repeat::Freely))
            return result;
        final = result.error();
        return {};
    }));
    if (refusals == attempts)
        channel_.forgiveFaultsSince(faults);
    return final ? fail(*final) : Result<>();
}

Result<> TextLine::tell(const Request& request, Repeat repeat, Verdict verdict) {
    RETURN_ON_ERROR(channel_.requireRunning());
    // The next request would replace the verdict.
    const Line::Unstoppable unstoppable(channel_);
    return persist(3, repeat, [&]() -> Result<> {
        RETURN_ON_ERROR(attempt(request));
        RETURN_ON_ERROR(channel_.pause(request.dialogue.settle));
        return verdict == Verdict::Ask ? askVerdict(request.text()) : Result<>();
    });
}

Result<> TextLine::query(const Request& request, const Accept& accept) {
    return persist(3, Repeat::Freely, [&]() -> Result<> {
        Result<> result = attempt(request, accept);
        // A camera that has a verdict acknowledges a query that it cannot answer, and says no more.
        const bool onlyAcknowledged =
            !result && result.error().kind == ErrorKind::Garbled &&
            firstMatch(description_.link.anyWrite.replies, withoutEcho(latin1Of(channel_.received()), request.text()));
        return onlyAcknowledged ? askVerdict(request.text()).and_then([&] { return result; }) : result;
    });
}

Result<Numbers> TextLine::askOnce(const Request& request, std::size_t count) {
    Numbers numbers;
    RETURN_ON_ERROR(query(request, [&](const QString& value, Intent& intent) -> std::optional<QString> {
        const NumberForm& form = request.dialogue.numbers;
        numbers = form.parse(value).value_or(Numbers());
        if (numbers.size() < count || (numbers.size() > count && !form.ignoresMore))
            return Text::tr("as many numbers as the highest position (%1), with places = %2 and separator = \"%3\"")
                .arg(count)
                .arg(form.places)
                .arg(form.separator);
        numbers.resize(count);
        if (intent.label.isEmpty())
            intent.run.words.assign(numbers.begin(), numbers.end());
        else if (count <= 2)
            intent.label += " = " + NumberForm().format(numbers);
        return std::nullopt;
    }));
    return numbers;
}

Result<Numbers> TextLine::ask(const Request& request, std::size_t count, const std::optional<Numbers>& expected) {
    return agreed<Numbers>([&] { return askOnce(request, count); }, expected);
}

Result<QString> TextLine::askText(const Request& request) {
    const auto once = [&]() -> Result<QString> {
        QString text;
        RETURN_ON_ERROR(query(request, [&](const QString& value, Intent&) {
            text = withControlsShown(plainText(value));
            return std::nullopt;
        }));
        return text;
    };
    return agreed<QString>(once, std::nullopt);
}

Result<QString> TextLine::sendTyped(const QString& text) {
    const TextLink& link = description_.link;
    const bool asks = description_.isQuery(text);
    const Dialogue& usual = asks ? link.anyRead : link.anyWrite;
    const std::size_t faults = channel_.faults();
    const Intent intent{.kind = asks ? Intent::Kind::Read : Intent::Kind::Write, .run = {}, .label = Text::tr("typed")};
    RETURN_ON_ERROR(channel_.exchange(intent, [&](Intent&) -> Result<> {
        RETURN_ON_ERROR(send(text, usual.patience));
        // The user judges the reply, whatever its form. More of it may follow what looks like its end.
        if (const Result<QString> reply = receive(text, usual.replies); !reply && channel_.received().empty())
            return fail(reply.error());
        for (const TimePoint until = channel_.now() + usual.patience;
             channel_.received().size() < link.longestReply && channel_.now() < until &&
             channel_.hears(Channel::promptness).value_or(false);)
            RETURN_ON_ERROR(channel_.receive(1));
        return {};
    }));
    channel_.forgiveFaultsSince(faults);
    return withoutEcho(latin1Of(channel_.received()), text).left(static_cast<qsizetype>(link.longestReply));
}

} // namespace camtune
