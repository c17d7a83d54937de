#include "core/drivers/text/text_connection.h"

#include "core/drivers/described/baud_change.h"

namespace camtune {

Result<> TextConnection::findBaud(std::span<const Baud> rates) {
    const Request probe{description_.identity.front().read, {}, reading(Text::tr("the model"))};
    return channel_.findBaud(rates, [&](Duration patience) -> Result<> {
        if (access_ == Access::ReadWrite)
            RETURN_ON_ERROR(line_.greet(patience));
        // A refusal shows the rate as well as an answer does.
        const Result<> asked =
            line_.attempt(probe, {}, patience < Channel::lateness ? patience : probe.dialogue.patience);
        return !asked && asked.error().kind == ErrorKind::Refused ? Result<>() : asked;
    });
}

Result<QString> TextConnection::objectionTo(const TextIdentity& identity) {
    using Test = TextIdentity::Test;
    const Request request{identity.read, {}, reading(Text::tr("the model"))};
    QString said;
    QString expected = identity.expected;
    if (identity.test == Test::InRange) {
        LET_OR_RETURN(numbers, line_.ask(request));
        if (numbers.front() >= identity.least && numbers.front() <= identity.most)
            return QString();
        said = QString::number(numbers.front());
        expected = Text::tr("%1 to %2").arg(identity.least).arg(identity.most);
    } else {
        LET_OR_RETURN(text, line_.askText(request));
        if (identity.test == Test::Is ? plainCode(text) == plainCode(expected)
                                      : text.contains(expected, Qt::CaseInsensitive))
            return QString();
        said = text;
    }
    return Text::tr("To \"%1\" it answers \"%2\", where \"%3\" is expected.")
        .arg(description_.link.shown(request.text(description_.link)), said.left(80), expected);
}

Result<> TextConnection::requireModel() {
    for (const TextIdentity& identity : description_.identity) {
        const Result<QString> objection = objectionTo(identity);
        if (!objection && objection.error().kind != ErrorKind::Refused)
            return fail(objection.error());
        if (objection != QString())
            return fail(ErrorKind::Mismatch,
                        Text::tr("This is not the %1, so nothing was written.").arg(description_.name) + ' ' +
                            (objection ? *objection : objection.error().message));
    }
    return {};
}

QString TextConnection::doubtAboutModel() const {
    if (description_.tellsModel)
        return {};
    QStringList names;
    for (const TextIdentity& identity : description_.identity) {
        const auto command = std::ranges::find(description_.commands, identity.read.request.text(),
                                               [](const TextCommand& own) { return own.read.request.text(); });
        names << (command != description_.commands.end()
                      ? description_.featuresOf(*command)
                      : description_.link.shown(Request{identity.read}.text(description_.link)));
    }
    return Text::tr("This camera cannot tell its model. CamTune has checked only that these are within the ranges of "
                    "the %1: %2.")
        .arg(description_.name, names.join(", "));
}

Baud TextConnection::fastestBaud() const {
    Baud fastest = baud();
    for (const Baud own : description_.bauds)
        if (description_.changesBaud && channel_.supports(own))
            fastest = std::max(fastest, own);
    return fastest;
}

Result<> TextConnection::requestBaud(Baud baud) {
    const TextBaudChange& change = *description_.baudChange;
    const Request request{change.write,
                          {{Hole::Value, change.write.numbers.format(change.codes.at(baud))}},
                          writing(Text::tr("%1 baud").arg(bitsPerSecond(baud)))};
    const std::size_t faults = channel_.faults();
    // Without a confirmation, the reply may come at either rate or not at all.
    Result<> asked =
        line_.attempt(request, {}, change.confirmWithin ? request.dialogue.patience : 3 * Channel::promptness);
    RETURN_ON_ERROR(channel_.pause(change.write.settle));
    if (!change.confirmWithin)
        channel_.forgiveFaultsSince(faults);
    else if (asked)
        asked = channel_.setBaud(baud).and_then([&] { return line_.attempt(request); });
    // Until its deadline the camera may answer at a rate that it is about to leave.
    if (!asked && change.confirmWithin)
        RETURN_ON_ERROR(channel_.pause(*change.confirmWithin + Channel::promptness));
    return asked;
}

Result<> TextConnection::changeBaud(Baud baud) {
    RETURN_ON_ERROR(requireBaudChange(description_, access_, channel_, baud));
    if (baud == channel_.baud())
        return {};
    if (const TextBaudChange& change = *description_.baudChange; change.offered) {
        LET_OR_RETURN(offered, line_.ask({*change.offered, {}, reading(Text::tr("the baud rates"))}));
        if ((offered[0] & change.codes.at(baud)) == 0)
            return badInput(Text::tr("This camera does not offer %1 baud.").arg(bitsPerSecond(baud)));
    }

    const Line::Unstoppable unstoppable(channel_);
    QString refusal;
    for (int attempt = 0; attempt < 4; ++attempt) {
        std::vector<Baud> rates = description_.link.bauds;
        std::ranges::stable_partition(rates, [old = channel_.baud()](Baud rate) { return rate == old; });
        std::ranges::stable_partition(rates, [&](Baud rate) { return rate == baud; });
        Result<> asked = requestBaud(baud);
        if (!asked && asked.error().kind == ErrorKind::Link)
            return asked;
        refusal = !asked && asked.error().kind == ErrorKind::Refused ? ' ' + asked.error().message : QString();
        RETURN_ON_ERROR(findBaud(rates));
        if (channel_.baud() == baud)
            return {};
    }
    return fail(ErrorKind::Mismatch, Text::tr("The camera did not change to %1 baud, and runs at %2.")
                                             .arg(bitsPerSecond(baud))
                                             .arg(bitsPerSecond(channel_.baud())) +
                                         refusal);
}

Result<std::vector<SerialLine::RoundTrip>> TextConnection::timeReads(int count, Duration patience) {
    const Request probe{description_.identity.front().read, {}, reading(Text::tr("the model"))};
    RETURN_ON_ERROR(line_.askText(probe));
    const QString expected = line_.lastValue();
    const auto isExpected = [&](const QString& value, Intent&) {
        return value == expected ? std::nullopt : std::optional(withControlsShown(expected));
    };
    std::vector<RoundTrip> trips;
    for (const TimePoint until = channel_.now() + patience; std::ssize(trips) < count && channel_.now() < until;) {
        const std::size_t faults = channel_.faults();
        const TimePoint start = channel_.now();
        RETURN_ON_ERROR(channel_.retrying([&] { return line_.attempt(probe, isExpected); }));
        trips.push_back({channel_.now() - start, channel_.faults() != faults});
    }
    return trips;
}

} // namespace camtune
