#include "core/sim/sentech_device.h"

#include <utility>

namespace camtune::sim {
namespace {

constexpr std::uint8_t stx = 0x02;
constexpr std::uint8_t etx = 0x03;

enum ReceivingCode : std::uint8_t { Acknowledged = 0x01, NotAcknowledged = 0x10, LineError = 0x11 };

Reply codeReply(ReceivingCode code) {
    return {{stx, 0x00, code, etx}, {}, {}};
}

} // namespace

Bytes SentechDevice::powerOn() {
    live = eeprom;
    live[unlockCell] = 0;
    busyUntil = {};
    command_.clear();
    return {};
}

int SentechDevice::number(Cell first, int bytes) const {
    int value = 0;
    for (int i = 0; i < bytes; ++i)
        value |= live.at(first + i) << (8 * i);
    return value;
}

void SentechDevice::setFactory(Cell first, int bytes, int value) {
    for (int i = 0; i < bytes; ++i)
        eeprom.at(first + i) = static_cast<std::uint16_t>(value >> (8 * i) & 0xFF);
}

Reply SentechDevice::hear(std::uint8_t byte, TimePoint at) {
    if (command_.empty() && byte != stx)
        return {};
    command_.push_back(byte);
    // Start, device code with direction and page, address, length, data, end.
    if (command_.size() < 4 || command_.size() < 5U + command_[3])
        return {};
    return execute(std::exchange(command_, {}), at);
}

Reply SentechDevice::execute(const Bytes& frame, TimePoint at) {
    if (dice.roll(options.faults.unheard) || (at < busyUntil && options.silentWhileBusy))
        return {};
    if (frame.back() != etx)
        return codeReply(LineError);
    if (dice.roll(options.faults.refused))
        return codeReply(dice.roll(0.5) ? NotAcknowledged : LineError);
    const int deviceCode = frame[1] >> 2;
    const bool toEeprom = (frame[1] & 1) != 0;
    const auto cell = cellAt(deviceCode, frame[2]);
    if (at < busyUntil || !cell)
        return codeReply(NotAcknowledged);
    if ((frame[1] & 2) != 0)
        return write(deviceCode, frame[2], toEeprom, {frame.begin() + 4, frame.end() - 1}, at);
    if (options.refusesReservedReads && !writableBits(*cell) && !isReadOnly(*cell))
        return codeReply(NotAcknowledged);
    return {{stx, 0x01, static_cast<std::uint8_t>((toEeprom ? eeprom : live).at(*cell)), etx}, {}, {}};
}

Reply SentechDevice::write(int deviceCode, int offset, bool toEeprom, Bytes data, TimePoint at) {
    if (data.empty() || offset + data.size() > 256 || (data.size() > 1 && !options.multiByteWrites))
        return codeReply(NotAcknowledged);
    ++conduct.writeFrames;
    if (dice.roll(options.faults.ignored))
        return codeReply(Acknowledged);
    const std::size_t spoiled = dice.roll(options.faults.corrupt) ? dice.below(data.size()) : data.size();
    const bool unlocked = (live[unlockCell] & 1) != 0;
    Reply reply = codeReply(Acknowledged);
    for (std::size_t i = 0; i < data.size(); ++i) {
        const Cell cell = *cellAt(deviceCode, offset + static_cast<int>(i));
        const auto bits = writableBits(cell);
        conduct.reservedWrites += bits ? 0 : 1;
        conduct.alwaysZeroBitsSet += (data[i] & ~bits.value_or(0xFF)) != 0 ? 1 : 0;
        if (i == spoiled)
            data[i] = isCommand(cell) ? 0 : static_cast<std::uint8_t>(dice.spoil(data[i]) & bits.value_or(0xFF));
        if (!toEeprom) {
            live.at(cell) = data[i];
            react(cell, at, reply);
        } else if (unlocked) {
            eeprom.at(cell) = data[i];
            ++conduct.eepromBytes;
        }
    }
    if (toEeprom && unlocked) {
        live[unlockCell] = 0;
        busyUntil = at + 5ms * std::ssize(data);
    }
    disturbed_ = isForbidden() && (disturbed_ || spoiled < data.size());
    // A camera that takes single bytes cannot help holding half a value.
    conduct.forbiddenStates += isForbidden() && !disturbed_ && options.multiByteWrites ? 1 : 0;
    return reply;
}

} // namespace camtune::sim
