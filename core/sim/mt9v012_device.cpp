#include "core/sim/mt9v012_device.h"

#include <algorithm>
#include <bit>
#include <utility>

namespace camtune::sim {

Mt9v012Device::Mt9v012Device(const Options& startOptions) : Device(startOptions) {
    powerOn();
}

Bytes Mt9v012Device::powerOn() {
    live_ = {0x1222, 18, 38, 480, 640, 244, 29, 564, 29, 509};
    live_[0x24] = 0x4000;
    live_[0x2B] = live_[0x2D] = live_[0x2E] = 0x20;
    live_[0x2C] = 0x40;
    live_[0x30] = 0x042A;
    live_[0xC8] = 0x0003;
    live_[0xFF] = 0x1222;
    command_.clear();
    status_ = 0xF0;
    return {'O', 'K'};
}

/// "S", a bus address, a count, and for a write that many bytes; then "S" again or "P". Or "R", registers and "P".
bool Mt9v012Device::commandIsWhole() const {
    if (command_[0] == 'R')
        return command_.back() == 'P';
    std::size_t next = 0;
    while (next < command_.size() && command_[next] == 'S') {
        if (next + 2 >= command_.size())
            return false;
        next += 3 + ((command_[next + 1] & 1) == 0 ? command_[next + 2] : 0);
    }
    return next < command_.size();
}

Reply Mt9v012Device::hear(std::uint8_t byte, TimePoint /*at*/) {
    if (command_.empty() && byte != 'S' && byte != 'R')
        return {};
    command_.push_back(byte);
    if (!commandIsWhole())
        return {};
    const Bytes command = std::exchange(command_, {});
    if (dice.roll(options.faults.unheard))
        return {};
    if (command[0] == 'S')
        return {runBusCommand(command), {}, {}};
    Reply reply;
    for (std::size_t i = 1; i + 1 < command.size(); ++i)
        reply.bytes.push_back(command[i] == 0x0A ? status_ : 0);
    return reply;
}

Bytes Mt9v012Device::runBusCommand(const Bytes& command) {
    Bytes answer;
    for (ByteView rest = command; rest[0] == 'S';) {
        const bool reads = (rest[1] & 1) != 0;
        const std::size_t count = rest[2];
        const bool there = (rest[1] & 0xFE) == 0xBA && !options.sensorMissing;
        status_ = !there ? 0xF1 : !reads && dice.roll(options.faults.refused) ? 0xF2 : 0xF0;
        if (status_ != 0xF0)
            return {};
        for (std::size_t i = 0; reads && i < count; ++i) {
            const auto address = static_cast<std::uint8_t>(pointer_ + i / 2);
            answer.push_back(
                static_cast<std::uint8_t>(live_.at(address == 0x2F ? 0x2B : address) >> (i % 2 == 0 ? 8 : 0)));
        }
        if (!reads && count > 0)
            pointer_ = rest[3];
        for (std::size_t i = 1; !reads && i + 1 < count; i += 2)
            writeRegister(pointer_++, static_cast<std::uint16_t>(rest[3 + i] << 8 | rest[4 + i]));
        rest = rest.subspan(3 + (reads ? 0 : count));
    }
    return answer;
}

void Mt9v012Device::writeRegister(int address, std::uint16_t value) {
    ++conduct.writeFrames;
    if (dice.roll(options.faults.ignored))
        return;
    const bool spoiled = dice.roll(options.faults.corrupt);
    if (spoiled)
        value ^= dice.spoil(0);
    const bool listed = (address >= 0x01 && address <= 0x09) || (address >= 0x2B && address <= 0x30) ||
                        address == 0x20 || address == 0x24 || address == 0xC8;
    conduct.reservedWrites += listed ? 0 : 1;
    if (address == 0x2F)
        for (int gain = 0x2B; gain <= 0x2E; ++gain)
            live_.at(gain) = static_cast<std::uint16_t>((live_.at(gain) & 0xF000) | (value & 0x0FFF));
    else if (address == 0x24)
        live_[0x24] = value & 0x4000; // The other bits are read-only.
    else if (listed)
        live_.at(address) = value;

    const bool offSensor =
        live_[1] < 18 || live_[2] < 38 || live_[1] + live_[3] > 18 + 480 || live_[2] + live_[4] > 38 + 640;
    disturbed_ = offSensor && (disturbed_ || spoiled);
    conduct.forbiddenStates += offSensor && !disturbed_ ? 1 : 0;
}

Readout Mt9v012Device::readout() const {
    constexpr double clocksPerMicrosecond = 27;
    // The lens and its light suit the default exposure, and the default gain of 2 for blue.
    constexpr std::array aperture{0.55, 0.55, 0.55, 0.275};

    Readout readout;
    const QPoint offset(std::clamp(live_[2] - 38, 0, 638), std::clamp(live_[1] - 18, 0, 478));
    readout.region = {
        offset, QSize(std::clamp<int>(live_[4], 2, 640 - offset.x()), std::clamp<int>(live_[3], 2, 480 - offset.y()))};
    readout.sensorColours = Colours::BayerGR;
    readout.depth = 10;
    readout.reverseY = (live_[0x20] & 1) != 0;
    readout.reverseX = (live_[0x20] & 2) != 0;
    readout.keepBayerOrderWhenFlipped();

    const double rowClocks = 2.0 * (live_[4] + live_.at((live_[0xC8] & 1) != 0 ? 5 : 7));
    const int rows = std::max<int>(live_[3] + live_.at((live_[0xC8] & 2) != 0 ? 6 : 8), live_[9]);
    readout.period = std::max<Duration>(fromSeconds(rows * rowClocks / clocksPerMicrosecond / 1e6), 1ms);
    for (int channel = 0; channel < 4; ++channel) {
        const unsigned code = live_.at(std::array{0x2D, 0x2B, 0x2E, 0x2C}.at(channel));
        readout.gain.at(channel) = (code & 0x7F) * 0.03125 * (1 << std::popcount(code & 0x0F80));
        readout.exposure.at(channel) =
            std::max(0.0, live_[9] * rowClocks - 182) / clocksPerMicrosecond * aperture.at(channel);
    }
    const bool corrected = (live_[0x30] & 0x400) != 0;
    readout.black.fill(4 * (corrected ? live_[0x30] & 0x3FF : 42));
    readout.rowNoise = corrected ? 0 : 16;
    return readout;
}

} // namespace camtune::sim
