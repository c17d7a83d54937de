#include "core/sim/xiimus_device.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace camtune::sim {
namespace {

/// The manual gives no figure for how long the camera waits for an echo.
constexpr Duration echoPatience = 1s;

Reply errorPair(char digit) {
    return {{'e', static_cast<std::uint8_t>(digit)}, {}, {}};
}

} // namespace

XiimusDevice::XiimusDevice(const Options& startOptions) : Device(startOptions) {
    for (int address = 192; address <= 203; ++address)
        live_.at(address - 192) = static_cast<std::uint16_t>(60 + (address * options.unit) % 9);
    std::ranges::fill(std::span(live_).subspan(211 - 192, 6), 31);
    for (const int address : {223, 225, 227})
        live_.at(address - 192) = 28;
    for (std::size_t number = 0; number < 64; ++number)
        std::ranges::copy(live_, bank(number).begin());
}

Bytes XiimusDevice::powerOn() {
    std::ranges::copy(bank(0), live_.begin());
    address_.reset();
    unechoed_.clear();
    return {};
}

Reply XiimusDevice::hear(std::uint8_t byte, TimePoint at) {
    if (at - std::exchange(lastHeard_, at) > echoPatience)
        unechoed_.clear();
    if (!unechoed_.empty())
        return receiveEcho(byte);
    if (!address_) {
        address_ = byte;
        return {};
    }
    return execute(*std::exchange(address_, std::nullopt), byte);
}

Reply XiimusDevice::receiveEcho(std::uint8_t byte) {
    if (byte != unechoed_.front()) {
        unechoed_.clear();
        return errorPair('6');
    }
    unechoed_.pop_front();
    return unechoed_.empty() ? Reply() : Reply{{unechoed_.front()}, {}, {}, 1.0 / 128};
}

Reply XiimusDevice::startLongReply(const Bytes& bytes) {
    if (options.rs232)
        return {bytes, {}, {}};
    unechoed_.assign(bytes.begin(), bytes.end());
    return {{bytes.front()}, {}, {}};
}

Bytes XiimusDevice::dump() const {
    Bytes bytes;
    for (int address = 192; address <= 255; ++address)
        bytes.insert(bytes.end(), {static_cast<std::uint8_t>(address), static_cast<std::uint8_t>(reg(address))});
    return bytes;
}

Reply XiimusDevice::execute(int address, std::uint8_t data) {
    if (dice.roll(options.faults.unheard))
        return {};
    if (dice.roll(options.faults.refused))
        return errorPair('1');
    Reply done = options.echoWrites ? Reply{{static_cast<std::uint8_t>(address), data}, {}, {}} : Reply();
    if (address >= 191 && dice.roll(options.faults.ignored))
        return done;
    if (address >= 192) {
        ++conduct.writeFrames;
        live_.at(address - 192) = dice.roll(options.faults.corrupt) ? dice.spoil(data) : data;
        return done;
    }
    if (address == 191 && data <= 59) {
        std::ranges::copy(live_, bank(data).begin());
        conduct.eepromBytes += registerCount;
        return done;
    }
    if (address == 190 && data <= 63) {
        std::ranges::copy(bank(data), live_.begin());
        return startLongReply(dump());
    }
    if (address == 189 && data == 189)
        return startLongReply(dump());
    if (address == 188 && data == 187) {
        const QByteArray serial = "SIM" + QByteArray::number(options.unit).rightJustified(7, '0');
        return startLongReply({serial.begin(), serial.end()});
    }
    if (address == 188 && data == 194)
        return {{188, 14}, {}, {}};
    return errorPair(address < 188 ? '2' : '3');
}

Readout XiimusDevice::readout() const {
    Readout readout;
    readout.lineScan = true;
    readout.region = {0, 0, 4096, 16};
    readout.sensorColours = Colours::Rgb;
    readout.period = 40ms;
    for (int channel = 0; channel < 3; ++channel) {
        const int shift = 5 - 2 * channel;
        // Normal, never reset, always reset, and reset while the line is sent.
        readout.exposure.at(channel) = goodExposure * std::array{0.85, 1.4, 0.0, 0.4}.at(reg(204) >> shift & 3);
        // From -2 dB at 0 to 10 dB at 63. The light suits the default of 31.
        const auto preamplifier = [&](int address) { return std::pow(10.0, 0.6 * ((reg(address) & 63) - 31) / 63); };
        // The camera counts its pixels from 1, so its odd ones are the even columns.
        readout.gain.at(channel) = preamplifier(211 + 2 * channel) * (1 << (reg(205 + channel) & 7));
        readout.oddColumnGain.at(channel) = preamplifier(212 + 2 * channel) / preamplifier(211 + 2 * channel);
        readout.black.at(channel) = reg(223 + 2 * channel) << 2 | (reg(224 + 2 * channel) & 3);
        readout.pattern.at(channel) =
            std::array{Pattern::Off, Pattern::Ramp, Pattern::Black, Pattern::White}.at(reg(210) >> (shift + 1) & 3);
    }
    return readout;
}

} // namespace camtune::sim
