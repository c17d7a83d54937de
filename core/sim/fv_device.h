#pragma once

#include "core/sim/sentech_device.h"

namespace camtune::sim {

/// The Ricoh FV-G200B1 and its colour variant.
class FvDevice final : public SentechDevice {
public:
    enum class Model { Mono, Colour };

    FvDevice(Model model, const Options& startOptions);

    Baud baud() const override { return Baud{115200}; }
    QSize sensorSize() const override { return {1624, 1236}; }
    Readout readout() const override;
    void adapt(Scene& scene) override;

private:
    std::optional<Cell> cellAt(int deviceCode, int offset) const override;
    std::optional<int> writableBits(Cell cell) const override;
    bool isCommand(Cell cell) const override { return cell == 0x16 || cell == 0x17; }
    void react(Cell cell, TimePoint at, Reply& reply) override;
    bool isForbidden() const override;

    /// A register of device 100000.
    int automatic(int offset, int bytes = 1) const { return number(secondSpace + offset, bytes); }
    bool controls(int bit) const { return (automatic(0x20) >> bit & 1) != 0; }
    /// The weighted 8-bit level of the zones.
    std::optional<double> meter(Scene& scene) const;

    bool colour_;
    // What the automatic controls have chosen. The manual does not say that they write the registers.
    double autoExposure_ = 10'000;
    double autoGainCode_ = 0;
    double iris_ = 1;
};

} // namespace camtune::sim
