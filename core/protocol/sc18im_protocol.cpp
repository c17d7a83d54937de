#include "core/protocol/sc18im_protocol.h"

#include "core/base/text.h"

namespace camtune {
namespace {

constexpr std::uint8_t busStart = 'S';
constexpr std::uint8_t busStop = 'P';
constexpr std::uint8_t statusOk = 0xF0;

} // namespace

Bytes sc18im::writeRequest(std::uint8_t busAddress, std::uint8_t offset, Word word) {
    return {busStart, busAddress, 3, offset, static_cast<std::uint8_t>(word >> 8), static_cast<std::uint8_t>(word),
            busStop};
}

Bytes sc18im::readRequest(std::uint8_t busAddress, std::uint8_t offset) {
    return {busStart, busAddress, 1, offset, busStart, static_cast<std::uint8_t>(busAddress | 1), 2, busStop};
}

Bytes sc18im::statusRequest() {
    return {'R', 0x0A, busStop};
}

Result<> sc18im::parseStatus(std::uint8_t status) {
    switch (status) {
    case statusOk: return {};
    case 0xF1:
    case 0xF2:
        return fail(ErrorKind::Refused, Text::tr("The bridge answers, but the sensor does not acknowledge (%1H). Check "
                                                 "the sensor's power, clock and two-wire bus.")
                                            .arg(hex(status)));
    case 0xF8:
        return fail(ErrorKind::Refused,
                    Text::tr("The two-wire bus timed out (F8H). Check its wiring and pull-up resistors."));
    default: return garbledReply();
    }
}

Result<> Sc18imProtocol::askStatus(Bytes before, Duration patience) {
    const Bytes request = sc18im::statusRequest();
    before.insert(before.end(), request.begin(), request.end());
    RETURN_ON_ERROR(channel().send(before, 1, patience));
    LET_OR_RETURN(status, channel().receive(1));
    if (status[0] == 'O') {
        // The bridge says "OK" when it comes out of reset.
        LET_OR_RETURN(rest, channel().receive(2));
        return rest[0] == 'K' ? sc18im::parseStatus(rest[1]) : garbledReply();
    }
    return sc18im::parseStatus(status[0]);
}

Result<> Sc18imProtocol::probe(Duration patience) {
    Result<> result = channel().exchange({Intent::Kind::Other, Page::Live, {}, Text::tr("read the bridge's status")},
                                         [&](Intent&) { return askStatus({}, patience); });
    // Any status shows that the bridge is there, even that of an earlier failure.
    return !result && result.error().kind == ErrorKind::Refused ? Result<>() : result;
}

Result<Word> Sc18imProtocol::readRegister(Address address) {
    Word word = 0;
    Result<> result =
        channel().exchange({Intent::Kind::Read, Page::Live, {address, {}}, {}}, [&](Intent& intent) -> Result<> {
            RETURN_ON_ERROR(channel().send(sc18im::readRequest(settings().busAddress, address.offset), 2));
            LET_OR_RETURN(bytes, channel().receive(2));
            // The bridge says "OK" when it comes out of reset. Taken for the reply, it would shift all later ones.
            LET_OR_RETURN(more, bytes == Bytes{'O', 'K'} ? channel().hears(Channel::lateness) : false);
            if (more)
                return garbledReply();
            word = static_cast<Word>(bytes[0] << 8 | bytes[1]);
            intent.run.words = {word};
            return {};
        });
    // A sensor that is not there gives silence or an idle bus, all ones. The status tells which end is missing.
    if (result ? word == 0xFFFF : result.error().kind == ErrorKind::NoAnswer)
        RETURN_ON_ERROR(channel().exchange({Intent::Kind::Other, Page::Live, {}, Text::tr("read the bridge's status")},
                                           [&](Intent&) { return askStatus({}, Channel::lateness); }));
    return result.map([&] { return word; });
}

Result<Registers> Sc18imProtocol::readOnce(const Addresses& addresses, Page /*page*/) {
    Registers values;
    for (const Address address : addresses)
        RETURN_ON_ERROR(
            channel().retrying([&] { return readRegister(address).map([&](Word word) { values[address] = word; }); }));
    return values;
}

Result<> Sc18imProtocol::write(const RegisterRun& run) {
    for (std::size_t i = 0; i < run.words.size(); ++i) {
        const RegisterRun single{run.first.plus(i), {run.words[i]}};
        RETURN_ON_ERROR(channel().retrying([&] {
            // A write has no reply: a failure shows only in the status.
            return channel().exchange({Intent::Kind::Write, Page::Live, single, {}}, [&](Intent&) {
                return askStatus(sc18im::writeRequest(settings().busAddress, single.first.offset, single.words[0]),
                                 Channel::lateness);
            });
        }));
    }
    return {};
}

} // namespace camtune
