#include "core/protocol/gencp.h"

#include "core/base/text.h"

#include <algorithm>

namespace camtune {
namespace {

constexpr std::size_t gencpHeader = 16;
constexpr std::size_t largestGencpPacket = 1024;
constexpr std::uint64_t responseTimeRegister = 0x01CC;

void appendBigEndian(Bytes& bytes, std::uint64_t number, int count) {
    while (count-- > 0)
        bytes.push_back(static_cast<std::uint8_t>(number >> (8 * count)));
}

std::uint64_t bigEndianIn(ByteView bytes, std::size_t offset, std::size_t count) {
    std::uint64_t number = 0;
    for (const std::uint8_t byte : bytes.subspan(offset, count))
        number = number << 8 | byte;
    return number;
}

std::uint16_t gencpChecksum(ByteView bytes) {
    std::uint32_t sum = 0;
    for (std::size_t i = 0; i < bytes.size(); ++i)
        sum += i % 2 == 0 ? bytes[i] << 8 : bytes[i];
    while (sum > 0xFFFF)
        sum = (sum & 0xFFFF) + (sum >> 16);
    return static_cast<std::uint16_t>(~sum);
}

QString phraseForStatus(std::uint16_t status) {
    switch (status) {
    case 0x8001: return Text::tr("the camera does not implement it");
    case 0x8002: return Text::tr("the camera refuses the value");
    case 0x8003: return Text::tr("the camera has no such address");
    case 0x8004: return Text::tr("it is write-protected");
    case 0x8007: return Text::tr("the camera is busy");
    default: return Text::tr("the camera refuses the access (%1)").arg(hex(status, 4) + 'H');
    }
}

} // namespace

std::vector<Baud> Gencp::rates() {
    return {Baud{9600}, Baud{19200}, Baud{38400}, Baud{57600}, Baud{115200}, Baud{230400}, Baud{460800}, Baud{921600}};
}

Result<Bytes> Gencp::receivePacket() {
    // A length counts only behind a preamble and a sound header checksum.
    LET_OR_RETURN(packet, channel_.receive(gencpHeader));
    while (bigEndianIn(packet, 0, 2) != 0x0100 ||
           bigEndianIn(packet, 2, 2) != gencpChecksum(std::span(packet).subspan(6))) {
        LET_OR_RETURN(next, channel_.receive(1));
        packet.erase(packet.begin());
        packet.push_back(next[0]);
    }
    const std::size_t length = bigEndianIn(packet, 12, 2);
    if (gencpHeader + length > largestGencpPacket)
        return garbledReply();
    LET_OR_RETURN(body, channel_.receive(length));
    packet.insert(packet.end(), body.begin(), body.end());
    if (bigEndianIn(packet, 4, 2) != gencpChecksum(std::span(packet).subspan(6)))
        return garbledReply();
    return packet;
}

Result<Bytes> Gencp::attempt(Command command, const Bytes& body, std::size_t replyBytes, bool again,
                             Duration patience) {
    Bytes rest;
    for (const std::size_t field : {std::size_t{0}, std::size_t{again ? 0xC000U : 0x4000U},
                                    static_cast<std::size_t>(command), body.size(), std::size_t{id_}})
        appendBigEndian(rest, field, 2);
    Bytes packet{1, 0};
    appendBigEndian(packet, gencpChecksum(rest), 2);
    rest.insert(rest.end(), body.begin(), body.end());
    appendBigEndian(packet, gencpChecksum(rest), 2);
    packet.insert(packet.end(), rest.begin(), rest.end());

    Bytes data;
    status_ = 0;
    const bool writing = command == Command::Write;
    const QString label = (writing ? Text::tr("write %1") : Text::tr("read %1"))
                              .arg(QString::number(bigEndianIn(body, 0, 8), 16).toUpper() + 'H');
    RETURN_ON_ERROR(channel_.exchange(
        {writing ? Intent::Kind::Write : Intent::Kind::Read, Page::Live, {}, label}, [&](Intent&) -> Result<> {
            RETURN_ON_ERROR(channel_.send(packet, gencpHeader + replyBytes, patience));
            // A camera may put its reply off, but not for ever.
            for (const TimePoint giveUpAt = channel_.now() + 60s; channel_.now() < giveUpAt;) {
                LET_OR_RETURN(reply, receivePacket());
                const std::uint64_t kind = bigEndianIn(reply, 10, 2);
                if (bigEndianIn(reply, 14, 2) != id_)
                    continue;
                if (kind == 0x0805 && reply.size() >= gencpHeader + 4) {
                    channel_.expect(gencpHeader + replyBytes,
                                    1ms * bigEndianIn(reply, gencpHeader + 2, 2) + Channel::promptness);
                    continue;
                }
                // A status is the camera's answer, and no fault of the line.
                status_ = static_cast<std::uint16_t>(bigEndianIn(reply, 8, 2));
                data.assign(reply.begin() + gencpHeader, reply.end());
                const bool whole =
                    writing ? data.empty() || (data.size() == 4 && bigEndianIn(data, 2, 2) == body.size() - 8)
                            : data.size() == replyBytes;
                return (status_ & 0x8000) != 0 || (kind == static_cast<std::uint64_t>(command) + 1 && whole)
                           ? Result<>()
                           : garbledReply();
            }
            return fail(ErrorKind::NoAnswer, Text::tr("The camera does not answer. Check its power and cable."));
        }));
    return data;
}

Result<Bytes> Gencp::request(Command command, const Bytes& body, std::size_t replyBytes, Resend resend) {
    constexpr std::uint16_t busy = 0x8007;
    // What is sent only once is a save, which may take longer than the camera's stated time.
    const Duration patience = resend == Resend::Never ? std::max<Duration>(responseTime_, 5s) : responseTime_;
    Result<Bytes> data;
    bool again = false;
    RETURN_ON_ERROR(channel_.retrying([&]() -> Result<> {
        // The same id and the resend flag let the camera see that it has done a write already.
        if (!again)
            ++id_;
        data = attempt(command, body, replyBytes, again, patience);
        again = !data;
        if (!data)
            return resend == Resend::Never ? Result<>() : fail(data.error());
        return status_ == busy ? fail(ErrorKind::Refused, phraseForStatus(status_)) : Result<>();
    }));
    if ((status_ & 0x8000) != 0)
        return fail(ErrorKind::Refused, phraseForStatus(status_));
    return data;
}

std::size_t Gencp::pieceSize() const {
    // A third of a second on the wire, so that a stop is soon obeyed.
    return std::min<std::size_t>(largestPiece_, static_cast<std::size_t>(bitsPerSecond(channel_.baud())) / 30 / 4 * 4);
}

Result<> Gencp::read(std::uint64_t address, std::span<std::uint8_t> bytes) {
    constexpr std::size_t smallPiece = 64;
    while (!bytes.empty()) {
        const std::size_t count = std::min(bytes.size(), pieceSize());
        Bytes body;
        appendBigEndian(body, address, 8);
        appendBigEndian(body, count, 4);
        const Result<Bytes> data = request(Command::Read, body, count);
        if (!data && status_ == 0x8002 && count > smallPiece) {
            largestPiece_ = smallPiece;
            continue;
        }
        if (!data)
            return fail(data.error());
        std::ranges::copy(*data, bytes.begin());
        address += count;
        bytes = bytes.subspan(count);
    }
    return {};
}

Result<> Gencp::write(std::uint64_t address, ByteView bytes, Resend resend) {
    for (std::size_t done = 0; done < bytes.size(); done += pieceSize()) {
        const ByteView piece = bytes.subspan(done, std::min(bytes.size() - done, pieceSize()));
        Bytes body;
        appendBigEndian(body, address + done, 8);
        body.insert(body.end(), piece.begin(), piece.end());
        RETURN_ON_ERROR(request(Command::Write, body, 4, resend));
    }
    return {};
}

Result<std::uint64_t> Gencp::readNumber(std::uint64_t address, std::size_t bytes) {
    Bytes data(bytes);
    return read(address, data).map([&] { return bigEndianIn(data, 0, bytes); });
}

Result<> Gencp::open(std::optional<Baud> baud) {
    Bytes probe;
    appendBigEndian(probe, responseTimeRegister, 8);
    appendBigEndian(probe, 4, 4);
    RETURN_ON_ERROR(channel_.findBaud(baud ? std::vector{*baud} : rates(), [&](Duration patience) {
        ++id_;
        return withoutValue(attempt(Command::Read, probe, 4, false, patience));
    }));
    LET_OR_RETURN(milliseconds, readNumber(responseTimeRegister, 4));
    responseTime_ = std::clamp<Duration>(1ms * milliseconds + Channel::promptness, Channel::lateness, 10s);
    LET_OR_RETURN(capabilities, readNumber(0x01C4, 8));
    if ((capabilities >> 9 & 1) == 0)
        return {};
    LET_OR_RETURN(block, readNumber(0x01D8, 8));
    LET_OR_RETURN(bits, readNumber(block, 4));
    serialBlock_ = block;
    rateBits_ = static_cast<std::uint32_t>(bits);
    return {};
}

Result<Gencp::File> Gencp::findDescription() {
    constexpr std::uint64_t mostEntries = 64;
    LET_OR_RETURN(manifest, readNumber(0x01D0, 8));
    LET_OR_RETURN(count, readNumber(manifest, 8));
    std::optional<File> newest;
    std::uint64_t newestVersion = 0;
    for (std::uint64_t index = 0; index < std::min(count, mostEntries); ++index) {
        Bytes entry(44);
        RETURN_ON_ERROR(read(manifest + 8 + 64 * index, entry));
        const bool isCamerasOwn = (entry[7] & 7) == 0;
        if (const std::uint64_t version = bigEndianIn(entry, 0, 4);
            isCamerasOwn && (!newest || version > newestVersion)) {
            const QByteArray hash(reinterpret_cast<const char*>(&entry[24]), 20);
            newest = {bigEndianIn(entry, 8, 8), bigEndianIn(entry, 16, 8),
                      hash.count('\0') == hash.size() ? QByteArray() : hash};
            newestVersion = version;
        }
    }
    if (!newest)
        return fail(ErrorKind::Mismatch, Text::tr("The camera speaks GenCP, but lists no description of itself."));
    return *newest;
}

std::vector<Baud> Gencp::sharedRates() const {
    std::vector<Baud> shared;
    for (int bit = 0; const Baud rate : rates())
        if ((rateBits_ >> bit++ & 1) != 0 && channel_.supports(rate))
            shared.push_back(rate);
    return shared;
}

Result<> Gencp::changeBaud(Baud baud) {
    const Line::Unstoppable unstoppable(channel_);
    const std::vector<Baud> all = rates();
    Bytes body;
    appendBigEndian(body, serialBlock_ + 4, 8);
    appendBigEndian(body, 1U << (std::ranges::find(all, baud) - all.begin()), 4);
    // The reply comes at the old rate. Unless the same is written at the new one within 250 ms, the camera goes back.
    const auto writeRate = [&] {
        ++id_;
        return attempt(Command::Write, body, 4, false, responseTime_).has_value() && status_ == 0;
    };
    constexpr int mostAttempts = 2;
    for (int tries = 0; tries < mostAttempts && channel_.baud() != baud; ++tries) {
        const Baud before = channel_.baud();
        if (writeRate() && channel_.setBaud(baud) && writeRate())
            return {};
        RETURN_ON_ERROR(channel_.pause(500ms));
        if (!open(before))
            RETURN_ON_ERROR(open(std::nullopt));
    }
    return channel_.baud() == baud
               ? Result<>()
               : fail(ErrorKind::Mismatch, Text::tr("The link does not work at %1 baud, so it stays at %2.")
                                               .arg(bitsPerSecond(baud))
                                               .arg(bitsPerSecond(channel_.baud())));
}

} // namespace camtune
