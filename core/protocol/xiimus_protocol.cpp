#include "core/protocol/xiimus_protocol.h"

#include "core/base/text.h"

#include <algorithm>

namespace camtune {
namespace {

constexpr std::uint8_t infoCommand = 188;
constexpr std::uint8_t dumpCommand = 189;
constexpr std::uint8_t loadCommand = 190;
constexpr std::uint8_t saveCommand = 191;
constexpr std::uint8_t serialNumberItem = 187;
constexpr std::uint8_t versionItem = 194;
constexpr std::uint8_t firstRegister = 192;
constexpr std::size_t serialNumberSize = 10;

Intent labelled(const QString& label) {
    return {Intent::Kind::Other, Page::Live, {}, label};
}

} // namespace

std::optional<Error> xiimus::parseError(ByteView pair) {
    if (pair.size() != 2 || pair[0] != 'e')
        return std::nullopt;
    const auto refused = [](const QString& message) { return Error{ErrorKind::Refused, message}; };
    switch (pair[1]) {
    case '1': return refused(Text::tr("The camera reports a framing error (e1). Check the cable and the baud rate."));
    case '2': return refused(Text::tr("The camera does not know the command (e2). Check the camera model."));
    case '3': return refused(Text::tr("The camera refused the value (e3)."));
    case '4': return refused(Text::tr("The camera could not load the memory bank (e4)."));
    case '5': return refused(Text::tr("The camera could not save the memory bank (e5)."));
    case '6': return refused(Text::tr("The camera got a wrong echo of its reply (e6). Check the cable."));
    case '7': return refused(Text::tr("The camera gave up waiting for a byte (e7). Check the cable."));
    default: return std::nullopt;
    }
}

Result<Registers> xiimus::parseDump(ByteView dump) {
    if (dump.size() != dumpSize)
        return garbledReply();
    Registers registers;
    for (std::size_t i = 0; i < dumpSize; i += 2) {
        if (dump[i] != firstRegister + i / 2)
            return garbledReply();
        registers[{0, 0, dump[i]}] = dump[i + 1];
    }
    return registers;
}

Result<> XiimusProtocol::talk(Intent intent, const std::function<Result<>()>& exchange) {
    Result<> result = channel().exchange(std::move(intent), [&](Intent&) { return exchange(); });
    // The camera may hold half a command, which the next byte would complete as a write. Silence makes it drop that.
    if (!result)
        channel().keepQuiet();
    return result;
}

Result<> XiimusProtocol::echoThrough(Bytes& reply, std::size_t count) {
    // A camera that has left its reply takes an echo for a command, so only a byte that belongs to the reply is echoed.
    const bool isDump = count == xiimus::dumpSize;
    while (true) {
        const bool isAddress = isDump && reply.size() % 2 == 1;
        LET_OR_RETURN(ahead, channel().hears(isDump ? 0ms : Channel::promptness));
        if (ahead || (isAddress && reply.back() != firstRegister + reply.size() / 2))
            return garbledReply();
        RETURN_ON_ERROR(channel().send({&reply.back(), 1}, 1));
        if (reply.size() == count)
            return {};
        const TimePoint asked = channel().now();
        LET_OR_RETURN(next, channel().receive(1));
        reply.push_back(next[0]);
        // After a late byte the camera may have stopped waiting for the echo.
        if (channel().now() - asked > Channel::lateness / 2)
            channel().keepQuiet();
    }
}

Result<Bytes> XiimusProtocol::receiveLong(std::size_t count) {
    LET_OR_RETURN(reply, channel().receive(1));
    if (reply[0] == 'e') {
        // An error pair streams on either port. A serial number that begins with "e" waits for its echo.
        LET_OR_RETURN(more, channel().hears(port_ == Port::CameraLink ? Channel::promptness : Channel::lateness));
        if (more) {
            LET_OR_RETURN(second, channel().receive(1));
            reply.push_back(second[0]);
            if (const auto error = xiimus::parseError(reply))
                return fail(*error);
        }
    }
    Port port = port_;
    if (port == Port::Unknown) {
        // Nothing is echoed to a device that has not begun as a dump does.
        if (reply != Bytes{firstRegister})
            return garbledReply();
        LET_OR_RETURN(streams, channel().hears(400ms));
        port = streams ? Port::Rs232 : Port::CameraLink;
    }
    if (port == Port::Rs232) {
        LET_OR_RETURN(rest, channel().receive(count - reply.size()));
        reply.insert(reply.end(), rest.begin(), rest.end());
    }
    if (port == Port::CameraLink)
        RETURN_ON_ERROR(echoThrough(reply, count));
    if (port_ == Port::Unknown && xiimus::parseDump(reply))
        port_ = port;
    return reply;
}

Result<Registers> XiimusProtocol::askForDump(const Bytes& request, const QString& label, Duration patience) {
    Registers registers;
    RETURN_ON_ERROR(talk(labelled(label), [&]() -> Result<> {
        RETURN_ON_ERROR(channel().send(request, xiimus::dumpSize, patience));
        return receiveLong(xiimus::dumpSize).and_then(xiimus::parseDump).map([&](Registers dump) {
            registers = std::move(dump);
        });
    }));
    return registers;
}

Result<> XiimusProtocol::probe(Duration patience) {
    port_ = Port::Unknown;
    RETURN_ON_ERROR(askForDump({dumpCommand, dumpCommand}, Text::tr("read all registers"), patience));
    return {};
}

Result<Registers> XiimusProtocol::readOnce(const Addresses& addresses, Page /*page*/) {
    Registers values;
    RETURN_ON_ERROR(channel().retrying([&] {
        return askForDump({dumpCommand, dumpCommand}, Text::tr("read all registers")).map([&](const Registers& dump) {
            values = restricted(dump, addresses);
        });
    }));
    return values;
}

Result<bool> XiimusProtocol::tell(const Bytes& request, Intent intent, Duration patience) {
    bool echoed = false;
    RETURN_ON_ERROR(talk(std::move(intent), [&]() -> Result<> {
        RETURN_ON_ERROR(channel().send(request, request.size()));
        LET_OR_RETURN(answers, channel().hears(echoesWrites_ ? Channel::lateness : patience));
        if (!answers)
            return {};
        LET_OR_RETURN(reply, channel().receive(2));
        if (const auto error = xiimus::parseError(reply))
            return fail(*error);
        if (reply != request)
            return garbledReply();
        echoed = true;
        return {};
    }));
    return echoed;
}

Result<> XiimusProtocol::write(const RegisterRun& run) {
    for (std::size_t i = 0; i < run.words.size(); ++i) {
        const RegisterRun single{run.first.plus(i), {run.words[i]}};
        RETURN_ON_ERROR(channel().retrying([&] {
            // Whether a write is echoed is not documented. The dump verifies it either way.
            return tell({single.first.offset, static_cast<std::uint8_t>(single.words[0])},
                        {Intent::Kind::Write, Page::Live, single, {}}, Channel::promptness)
                .map([&](bool echoed) { echoesWrites_ |= echoed; });
        }));
    }
    return {};
}

Result<Registers> XiimusProtocol::loadMemory(int number) {
    return askForDump({loadCommand, static_cast<std::uint8_t>(number)}, Text::tr("load memory bank %1").arg(number));
}

Result<> XiimusProtocol::saveMemory(int number) {
    // Only silence for the whole time shows that no error is coming.
    LET_OR_RETURN(echoed, tell({saveCommand, static_cast<std::uint8_t>(number)},
                               labelled(Text::tr("save memory bank %1").arg(number)), Channel::lateness));
    if (echoesWrites_ && !echoed)
        return fail(ErrorKind::NoAnswer, Text::tr("The camera did not acknowledge the save. Save again."));
    return {};
}

Result<std::vector<std::pair<QString, QString>>> XiimusProtocol::identify() {
    const auto ask = [&](std::uint8_t item, const QString& label) -> Result<Bytes> {
        Bytes previous;
        RETURN_ON_ERROR(channel().retrying([&]() -> Result<> {
            for (int seen = 0; seen < channel().agreementsNeeded(); ++seen) {
                RETURN_ON_ERROR(talk(labelled(label), [&]() -> Result<> {
                    RETURN_ON_ERROR(channel().send(Bytes{infoCommand, item}, serialNumberSize));
                    LET_OR_RETURN(reply,
                                  item == serialNumberItem ? receiveLong(serialNumberSize) : channel().receive(2));
                    if (const auto error = xiimus::parseError(reply))
                        return fail(*error);
                    if ((item == versionItem && reply[0] != infoCommand) || (seen > 0 && reply != previous))
                        return garbledReply();
                    previous = reply;
                    return {};
                }));
            }
            return {};
        }));
        return previous;
    };
    LET_OR_RETURN(serial, ask(serialNumberItem, Text::tr("read the serial number")));
    LET_OR_RETURN(version, ask(versionItem, Text::tr("read the firmware version")));
    std::ranges::replace_if(
        serial, [](std::uint8_t letter) { return letter < ' '; }, ' ');
    const QString serialText = QString::fromLatin1(reinterpret_cast<const char*>(serial.data()), std::ssize(serial));
    const QStringList names = identityNames(ProtocolKind::Xiimus);
    return std::vector<std::pair<QString, QString>>{{names[0], serialText.trimmed()},
                                                    {names[1], QString::number(version[1])}};
}

} // namespace camtune
