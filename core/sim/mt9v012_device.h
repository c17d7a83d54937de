#pragma once

#include "core/sim/device.h"

namespace camtune::sim {

/// A Micron MT9V012 behind an SC18IM bridge, on a master clock of 27 MHz.
class Mt9v012Device final : public Device {
public:
    explicit Mt9v012Device(const Options& startOptions);

    Bytes powerOn() override;
    Baud baud() const override { return Baud{9600}; }
    Reply hear(std::uint8_t byte, TimePoint at) override;
    void dropCommand() override { command_.clear(); }
    Memories memories() override { return {{"live", live_}}; }
    QSize sensorSize() const override { return {640, 480}; }
    Readout readout() const override;

private:
    bool commandIsWhole() const;
    Bytes runBusCommand(const Bytes& command);
    void writeRegister(int address, std::uint16_t value);

    std::array<std::uint16_t, 256> live_{};
    Bytes command_;
    std::uint8_t pointer_ = 0;
    std::uint8_t status_ = 0xF0;
    bool disturbed_ = false; ///< The line, not the host, has put the registers into their state.
};

} // namespace camtune::sim
