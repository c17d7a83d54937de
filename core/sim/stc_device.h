#pragma once

#include "core/sim/sentech_device.h"

namespace camtune::sim {

/// The Omron Sentech STC-SPB881PCL and STC-SPC881PCL.
class StcDevice final : public SentechDevice {
public:
    enum class Model { Mono, Colour };

    StcDevice(Model model, const Options& startOptions);

    Bytes powerOn() override;
    Baud baud() const override;
    Memories memories() override;
    QSize sensorSize() const override { return {4096, 2160}; }
    Readout readout() const override;
    std::vector<BadPixel> badPixels() const override;

private:
    static constexpr std::size_t slotCount = 256;

    std::optional<Cell> cellAt(int deviceCode, int offset) const override;
    std::optional<int> writableBits(Cell cell) const override;
    bool isReadOnly(Cell cell) const override { return cell >= 0xD6 && cell <= 0xD9; }
    bool isCommand(Cell cell) const override { return cell == 0xD0; }
    void react(Cell cell, TimePoint at, Reply& reply) override;
    bool isForbidden() const override;

    void fillDefectTable();
    void runDefectCommand(TimePoint at, Reply& reply);
    bool bit(Cell cell, int index) const { return (live.at(cell) >> index & 1) != 0; }
    int taps() const { return live[0xEE] == 2 ? 3 : 2; }
    double linePeriod() const;
    std::vector<Sample> toneTable() const;
    std::vector<QPoint> tablePixels() const;

    bool colour_;
    int lastBank_ = 0;
    std::array<std::uint16_t, 2 * slotCount> defects_{}; ///< X and Y of each slot.
    std::array<std::uint16_t, 2 * slotCount> savedDefects_{};
};

} // namespace camtune::sim
