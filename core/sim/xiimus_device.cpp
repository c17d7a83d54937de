#include "core/sim/xiimus_device.h"
#include "core/sim/self_calibration.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace camtune::sim {
namespace {

/// The manual gives no figure for how long the camera waits for an echo.
constexpr Duration echoPatience = 1s;

constexpr int tablePixels = 4096;
constexpr int tableBytes = 9 * tablePixels;

Reply errorPair(char digit) {
    return {{'e', static_cast<std::uint8_t>(digit)}, {}, {}};
}

} // namespace

XiimusDevice::XiimusDevice(const Options& startOptions) : Device(startOptions) {
    ownFlaws = {.stripes = 0.01, .darkStripes = 10};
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
    copyCodes(*this, "stored", "live");
    flat.erase("upload");
    return {};
}

std::vector<int> XiimusDevice::table(const QString& name) const {
    if (flat.contains(name))
        return flat.at(name);
    const int unity = std::min(1 << (14 - options.tableShift), 16'383) << 10;
    std::vector<int> bytes;
    while (bytes.size() < tableBytes)
        bytes.insert(bytes.end(), {unity >> 16, unity >> 8 & 0xFF, 0});
    return bytes;
}

Correction XiimusDevice::correction() const {
    Correction made;
    if (!options.usesTable || !flat.contains("live"))
        return made;
    const std::vector<int>& bytes = flat.at("live");
    for (int colour = 0; colour < 3; ++colour) {
        for (int at = 3 * colour; at < tableBytes; at += 9) {
            made.gains.push_back(static_cast<float>((bytes[at] << 6 | bytes[at + 1] >> 2) << options.tableShift) /
                                 16'384);
            made.offsets.push_back(-static_cast<float>((bytes[at + 1] & 3) << 8 | bytes[at + 2]));
        }
    }
    return made;
}

Reply XiimusDevice::useTable(std::uint8_t action) {
    const Reply repeated{{181, action}, {}, {}};
    if (action == 184) {
        const std::vector<int> stored = table("stored");
        return startLongReply({stored.begin(), stored.end()});
    }
    if (action == 183) {
        copyCodes(*this, "stored", "live");
        return options.echoWrites ? repeated : Reply();
    }
    const QString name = action == 181 ? "live" : "stored";
    flat[name] = table(name);
    flat["upload"] = {action, 0};
    return options.rs232 ? Reply() : repeated;
}

Reply XiimusDevice::receiveTableByte(std::uint8_t byte) {
    // A table has the chance of a fault that one command has. Each byte takes effect as it comes.
    constexpr double share = 1.0 / tableBytes;
    if (dice.roll(share * options.faults.unheard))
        return {};
    const std::uint8_t heard = dice.roll(share * options.faults.corrupt) ? dice.spoil(byte) : byte;
    const auto action = static_cast<std::uint8_t>(flat["upload"].front());
    int& done = flat["upload"].back();
    flat[action == 181 ? "live" : "stored"][done] = heard;
    conduct.eepromBytes += action == 182 ? 1 : 0;
    const bool isLast = ++done == tableBytes;
    if (isLast)
        flat.erase("upload");
    return !options.rs232 ? Reply{{heard}, {}, {}, share} : isLast ? Reply{{181, action}, {}, {}} : Reply();
}

Reply XiimusDevice::hear(std::uint8_t byte, TimePoint at) {
    if (at - std::exchange(lastHeard_, at) > echoPatience)
        unechoed_.clear();
    if (!flat.empty() && flat.contains("upload"))
        return receiveTableByte(byte);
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
    return unechoed_.empty() ? Reply() : Reply{{unechoed_.front()}, {}, {}, shareOfByte_};
}

Reply XiimusDevice::startLongReply(const Bytes& bytes) {
    if (options.rs232)
        return {bytes, {}, {}};
    shareOfByte_ = 1.0 / static_cast<double>(std::max<std::size_t>(128, bytes.size()));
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
    if (address == 181 && data >= 181 && data <= 184)
        return useTable(data);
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
    return errorPair(address < 188 && address != 181 ? '2' : '3');
}

Readout XiimusDevice::readout() const {
    Readout readout;
    readout.lineScan = true;
    readout.region = {0, 0, 4096, 16};
    readout.sensorColours = Colours::Rgb;
    readout.period = 40ms;
    readout.correction = correction();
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
