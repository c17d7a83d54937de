#pragma once

#include "core/sim/device.h"

namespace camtune::sim {

/// The serial side that the Sentech and Ricoh cameras share: frames, two spaces of registers, and the EEPROM.
class SentechDevice : public Device {
public:
    using Device::Device;

    Bytes powerOn() override;
    Reply hear(std::uint8_t byte, TimePoint at) override;
    void dropCommand() override { command_.clear(); }
    Memories memories() override { return {{"live", live}, {"eeprom", eeprom}}; }

protected:
    /// An index into the registers: the offset, plus `secondSpace` in the other bank or device.
    using Cell = int;
    static constexpr Cell secondSpace = 256;
    static constexpr Cell unlockCell = 0x80;

    /// Nothing for a device code that the camera does not have.
    virtual std::optional<Cell> cellAt(int deviceCode, int offset) const = 0;
    /// The bits that may be set. Nothing for a reserved address.
    virtual std::optional<int> writableBits(Cell cell) const = 0;
    virtual bool isReadOnly(Cell /*cell*/) const { return false; }
    /// Whether a write makes something happen. A corrupt one then does nothing, since no host could guard against more.
    virtual bool isCommand(Cell cell) const = 0;
    /// Called for each byte written to a live register. It may change the reply.
    virtual void react(Cell cell, TimePoint at, Reply& reply) = 0;
    virtual bool isForbidden() const = 0;

    /// Low byte first.
    int number(Cell first, int bytes) const;
    void setFactory(Cell first, int bytes, int value);

    std::array<std::uint16_t, 512> live{};
    std::array<std::uint16_t, 512> eeprom{};
    TimePoint busyUntil;

private:
    Reply execute(const Bytes& frame, TimePoint at);
    Reply write(int deviceCode, int offset, bool toEeprom, Bytes data, TimePoint at);

    Bytes command_;
    bool disturbed_ = false; ///< The line, not the host, has put the registers into their state.
};

} // namespace camtune::sim
