#include "core/protocol/sentech_framing.h"

#include "core/base/text.h"
#include "core/protocol/channel.h"

namespace camtune::sentech {
namespace {

constexpr std::uint8_t frameStart = 0x02;
constexpr std::uint8_t frameEnd = 0x03;
constexpr std::uint8_t acknowledged = 0x01;

enum class Direction { Read, Write };

Bytes request(Address address, Direction direction, Page page, std::span<const Word> data) {
    const int head = address.device << 2 | (direction == Direction::Write ? 2 : 0) | (page == Page::PowerOn ? 1 : 0);
    Bytes frame{frameStart, static_cast<std::uint8_t>(head), address.offset, static_cast<std::uint8_t>(data.size())};
    for (const Word word : data)
        frame.push_back(static_cast<std::uint8_t>(word));
    frame.push_back(frameEnd);
    return frame;
}

bool isFrame(ByteView reply, std::uint8_t length) {
    return reply.size() == replySize && reply[0] == frameStart && reply[1] == length && reply[3] == frameEnd;
}

tl::unexpected<Error> refusal(std::uint8_t code) {
    const auto refused = [](const QString& message) { return fail(ErrorKind::Refused, message); };
    switch (code) {
    case 0x07: return refused(Text::tr("The camera is busy (07H). Try again in a moment."));
    case 0x10: return refused(Text::tr("The camera refused the command (10H). Check that the right model is chosen."));
    case 0x11: return refused(Text::tr("The camera reports a line error (11H). Check the cable."));
    case 0x17: return refused(Text::tr("The camera could not write its EEPROM (17H)."));
    default: return refused(Text::tr("The camera answered with the unknown code %1H.").arg(hex(code)));
    }
}

} // namespace

Bytes readRequest(Address address, Page page) {
    constexpr Word placeholder = 0;
    return request(address, Direction::Read, page, {&placeholder, 1});
}

Bytes writeRequest(const RegisterRun& run, Page page) {
    return request(run.first, Direction::Write, page, run.words);
}

bool isWriteRequest(ByteView frame) {
    return frame.size() > 1 && frame[0] == frameStart && (frame[1] & 2) != 0;
}

Result<Word> parseReadReply(ByteView reply) {
    if (isFrame(reply, 1))
        return reply[2];
    // An acknowledgement here belongs to some earlier write.
    if (isFrame(reply, 0) && reply[2] != acknowledged)
        return refusal(reply[2]);
    return garbledReply();
}

Result<> parseWriteReply(ByteView reply) {
    if (!isFrame(reply, 0))
        return garbledReply();
    if (reply[2] != acknowledged)
        return refusal(reply[2]);
    return {};
}

} // namespace camtune::sentech
