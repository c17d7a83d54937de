#include "core/gige/stream_channel.h"

#include "core/base/text.h"
#include "core/platform/network.h"
#include "core/platform/outcome.h"

#include <QNetworkDatagram>
#include <QUdpSocket>
#include <cmath>

namespace camtune {
namespace {

// The parts of GigeRegister::PacketSize.
constexpr std::uint32_t packetSizeBits = 0xFFFF;
constexpr std::uint32_t highByteFirstBit = 0x2000'0000;
constexpr std::uint32_t noFragmentsBit = 0x4000'0000;
constexpr std::uint32_t testPacketBit = 0x8000'0000;

/// For a register that a camera may lack.
Result<std::uint32_t> readOrZero(GigeRegisters& registers, GigeRegister which) {
    const Result<std::uint32_t> word = registers.read(which);
    return !word && word.error().kind == ErrorKind::Refused ? 0U : word;
}

/// A camera may round the size, so this gives the one that has arrived.
Result<std::optional<int>> fireTestPacket(GigeRegisters& registers, QUdpSocket& socket, std::uint32_t word) {
    constexpr int ipAndUdpBytes = 28;
    for (int attempt = 0; attempt < 3; ++attempt) {
        const Result<> fired = registers.write(GigeRegister::PacketSize, word | noFragmentsBit | testPacketBit);
        if (!fired && fired.error().kind == ErrorKind::Refused)
            break;
        LET_OR_RETURN(held, fired.and_then([&] { return registers.read(GigeRegister::PacketSize); }));
        const auto size = static_cast<int>(held & packetSizeBits);
        for (const TimePoint until = Clock::now() + 1s;
             (socket.hasPendingDatagrams() || socket.waitForReadyRead(30)) && Clock::now() < until;)
            if (socket.receiveDatagram().data().size() == size - ipAndUdpBytes)
                return size;
    }
    return std::nullopt;
}

} // namespace

StreamChannel::StreamChannel(GigeRegisters& registers, Ipv4 own, PacketLimits limits)
    : registers_(registers), own_(own), limits_(limits), adapter_(adapterWith(own).value_or(Adapter())) {}

LinkSpeeds StreamChannel::speeds() {
    const std::uint32_t told = registers_.read(GigeRegister::LinkSpeed).value_or(0);
    const int camera = told >= 10 && told <= 400'000 ? static_cast<int>(told) : LinkSpeeds().camera;
    return {camera, std::min(camera, platform::linkSpeedOf(adapter_.index).value_or(camera))};
}

Result<double> StreamChannel::ticksPerSecond() {
    double ticks = 0;
    for (const GigeRegister part : {GigeRegister::TicksPerSecondHigh, GigeRegister::TicksPerSecondLow}) {
        LET_OR_RETURN(word, readOrZero(registers_, part));
        ticks = std::ldexp(ticks, 32) + word;
    }
    return ticks;
}

Result<PacketSettings> StreamChannel::settings() {
    LET_OR_RETURN(word, registers_.read(GigeRegister::PacketSize));
    LET_OR_RETURN(rate, ticksPerSecond());
    LET_OR_RETURN(ticks, rate > 0 ? readOrZero(registers_, GigeRegister::PacketDelay) : 0U);
    return PacketSettings{static_cast<int>(word & packetSizeBits),
                          std::chrono::nanoseconds(rate > 0 ? std::llround(ticks * 1e9 / rate) : 0)};
}

Result<bool> StreamChannel::sendsHighByteFirst() {
    return registers_.read(GigeRegister::PacketSize).map([](std::uint32_t word) {
        return (word & highByteFirstBit) != 0;
    });
}

int StreamChannel::sizeUpTo(int atMost) const {
    return limits_.least + std::max(0, atMost - limits_.least) / limits_.step * limits_.step;
}

Result<> StreamChannel::learnStep() {
    for (int step = limits_.step; step <= 64; step *= 2) {
        const Result<> taken = setSize(limits_.least + step);
        if (taken)
            limits_.step = step;
        if (taken || taken.error().kind != ErrorKind::Mismatch)
            return taken;
    }
    return {};
}

Result<PacketFit> StreamChannel::search(int atMost, std::uint32_t flags) {
    QUdpSocket socket;
    if (!socket.bind(QHostAddress(bitsOf(own_))))
        return fail(ErrorKind::Source,
                    Text::tr("Cannot receive from the camera: %1.").arg(platform::asCause(socket.errorString())));
    RETURN_ON_ERROR(registers_.write(GigeRegister::StreamAddress, bitsOf(own_)));
    RETURN_ON_ERROR(registers_.write(GigeRegister::StreamPort, socket.localPort()));
    const auto fire = [&](int size) { return fireTestPacket(registers_, socket, flags | size); };

    const int bound = std::min(limits_.most, adapter_.largestPacket > 0 ? adapter_.largestPacket : limits_.most);
    const int top = atMost <= bound ? atMost : sizeUpTo(bound);
    LET_OR_RETURN(largest, fire(top));
    if (largest)
        return PacketFit{*largest, true};
    RETURN_ON_ERROR(learnStep());
    LET_OR_RETURN(smallest, fire(limits_.least));
    if (!smallest)
        return PacketFit{top == atMost && top <= usualPacketSize ? top : sizeUpTo(std::min(top, usualPacketSize)),
                         false};
    int best = *smallest;
    for (int good = limits_.least, bad = top; bad - good > limits_.step;) {
        const int middle = sizeUpTo(std::max(good + limits_.step, (good + bad) / 2));
        LET_OR_RETURN(arrived, fire(middle));
        (arrived ? good : bad) = middle;
        best = arrived.value_or(best);
    }
    return PacketFit{best, true};
}

Result<PacketFit> StreamChannel::largestPacket(int atMost) {
    LET_OR_RETURN(word, registers_.read(GigeRegister::PacketSize));
    LET_OR_RETURN(address, registers_.read(GigeRegister::StreamAddress));
    Result<PacketFit> fit = search(atMost, word & highByteFirstBit);
    if (!fit && isOutOfReach(fit.error()))
        return fit;
    // A camera may refuse to be given the address 0, which does no harm while the port is closed.
    std::ignore = registers_.write(GigeRegister::StreamAddress, address);
    const Result<> putBack = registers_.write(GigeRegister::StreamPort, 0).and_then([&] {
        return word == 0 ? Result<>() : registers_.write(GigeRegister::PacketSize, word & ~testPacketBit);
    });
    return fit && !putBack ? fail(putBack.error()) : fit;
}

Result<> StreamChannel::setSize(int size) {
    LET_OR_RETURN(word, registers_.read(GigeRegister::PacketSize));
    Result<> written = registers_.write(GigeRegister::PacketSize, (word & ~packetSizeBits & ~testPacketBit) | size);
    if (!written && written.error().kind != ErrorKind::Refused)
        return written;
    LET_OR_RETURN(held, settings());
    if (held.size == size)
        return {};
    return fail(ErrorKind::Mismatch,
                Text::tr("The camera does not take a packet size of %1 bytes. It has %2.").arg(size).arg(held.size));
}

Result<> StreamChannel::setDelay(std::chrono::nanoseconds delay) {
    LET_OR_RETURN(rate, ticksPerSecond());
    if (rate == 0 && delay > 0ns)
        return fail(ErrorKind::Mismatch,
                    Text::tr("The camera does not tell the rate of its clock, so CamTune cannot set a packet delay."));
    const auto ticks =
        static_cast<std::uint32_t>(std::round(std::min(4e9, toSeconds(delay) * rate) / limits_.delayStep)) *
        limits_.delayStep;
    Result<> written = registers_.write(GigeRegister::PacketDelay, ticks);
    if (!written && written.error().kind != ErrorKind::Refused)
        return written;
    LET_OR_RETURN(held, settings());
    // A camera may count the delay in steps of several ticks, or have a least one.
    if (std::chrono::abs(held.delay - delay) <= std::max<std::chrono::nanoseconds>(delay / 50, 1us))
        return {};
    return fail(ErrorKind::Mismatch, Text::tr("The camera does not take a packet delay of %1 ns. It has %2 ns.")
                                         .arg(delay.count())
                                         .arg(held.delay.count()));
}

} // namespace camtune
