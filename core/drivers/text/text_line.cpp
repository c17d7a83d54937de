#include "core/drivers/text/text_line.h"

namespace camtune {

Intent reading(const QString& what) {
    return {.kind = Intent::Kind::Read, .run = {}, .label = Text::tr("read %1").arg(what)};
}

Intent writing(const QString& what) {
    return {.kind = Intent::Kind::Write, .run = {}, .label = Text::tr("write %1").arg(what)};
}

Result<> TextLine::greet(Duration patience) {
    const QByteArray bytes = description_.link.onConnect.toLatin1();
    if (bytes.isEmpty())
        return {};
    unansweredAtGreeting_ = channel_.unanswered();
    return channel_.exchange({.run = {}, .label = Text::tr("start the text protocol")}, [&](Intent&) {
        return channel_.send(Bytes(bytes.begin(), bytes.end()), 0).and_then([&] { return channel_.pause(patience); });
    });
}

Result<> TextLine::attempt(const Request& request, const Accept& accept, std::optional<Duration> patience) {
    const TextLink& link = description_.link;
    if (unansweredAtGreeting_.value_or(channel_.unanswered()) != channel_.unanswered())
        RETURN_ON_ERROR(greet(3 * Channel::promptness));
    Result<> result = channel_.exchange(request.intent, [&](Intent& intent) -> Result<> {
        LET_OR_RETURN(value,
                      sendAndReceive(channel_, description_, request, patience.value_or(request.dialogue.patience)));
        lastValue_ = value;
        const std::optional<QString> expected = accept ? accept(value, intent) : std::nullopt;
        return expected ? fail(link.misunderstood(request.text(link), lastReply(), *expected)) : Result<>();
    });
    // The camera may have taken the end of a spoilt request for the start of another, which the next would complete.
    if (!result && result.error().kind == ErrorKind::Refused && link.dropsAfter > Duration())
        RETURN_ON_ERROR(channel_.pause(link.dropsAfter + Channel::promptness));
    return result;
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
    return asked.and_then([&] { return description_.link.judge(about, code); });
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
        if (verdict == Verdict::Skip)
            return {};
        // A camera that is off objects to nothing either.
        if (request.dialogue.isUnanswered() && !description_.link.verdict)
            return attempt({description_.identity.front().read, {}, reading(Text::tr("the model"))});
        return askVerdict(request.text(description_.link));
    });
}

Result<> TextLine::query(const Request& request, const Accept& accept) {
    return persist(3, Repeat::Freely, [&]() -> Result<> {
        Result<> result = attempt(request, accept);
        // A camera that has a verdict acknowledges a query that it cannot answer, and says no more.
        const TextLink& link = description_.link;
        const auto isAcknowledgement = [&](const Template& form) {
            return form.match(withoutEcho(link, lastReply(), request.text(link))).has_value();
        };
        const bool onlyAcknowledged = !result && result.error().kind == ErrorKind::Garbled && !link.framing &&
                                      std::ranges::any_of(link.anyWrite.replies, isAcknowledgement);
        return onlyAcknowledged ? askVerdict(request.text(link)).and_then([&] { return result; }) : result;
    });
}

Result<Numbers> TextLine::askOnce(const Request& request, std::size_t count) {
    Numbers numbers;
    RETURN_ON_ERROR(query(request, [&](const QString& value, Intent& intent) -> std::optional<QString> {
        const NumberForm& form = request.dialogue.numbers;
        numbers = form.parse(value).value_or(Numbers());
        if (numbers.empty() && !form.words.empty())
            return form.words.join(", ");
        if (numbers.empty() && form.isDecimal() &&
            NumberForm{.base = 16, .separator = form.separator, .pick = form.pick}.parse(value))
            return Text::tr("a decimal number. For a hexadecimal one, give form = { base = 16 }");
        if (numbers.empty() && (!form.isDecimal() || form.pick))
            return Text::tr("a number of the form and at the place that the description gives");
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
            text = withControlsShown(plainText(description_.link.framing ? value.section(QChar::Null, 0, 0) : value));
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
        RETURN_ON_ERROR(sendLine(channel_, description_, text, usual.patience));
        // The user judges the reply, whatever its form. More of it may follow what looks like its end.
        if (const Result<QString> reply = receiveLine(channel_, description_, text, usual);
            !reply && channel_.received().empty() && !usual.isUnanswered())
            return fail(reply.error());
        for (const TimePoint until = channel_.now() + usual.patience;
             channel_.received().size() < link.longestReply && channel_.now() < until &&
             channel_.hears(Channel::promptness).value_or(false);)
            RETURN_ON_ERROR(channel_.receive(1));
        return {};
    }));
    channel_.forgiveFaultsSince(faults);
    return withoutEcho(link, lastReply(), text).left(static_cast<qsizetype>(link.longestReply));
}

} // namespace camtune
