#pragma once

#include "core/sim/text_device.h"

namespace camtune::sim {

/// An Imperx Cheetah C1921. Its frames have no checksum, and any W starts a write.
class ImperxDevice final : public TextDevice {
public:
    explicit ImperxDevice(const Options& startOptions);

    QSize sensorSize() const override { return {1944, 1472}; }
    Readout readout() const override;
    Duration commandPatience() const override { return 100ms; }

private:
    bool isWhole(QString& heard) const override;
    QString answer(const QString& line) override;
    QString misheard() override { return "\x15\x02"; }
    qsizetype startOfValues(const QString& line) const override { return line.front() == 'W' ? 3 : -1; }

    bool isSkipping_ = false; ///< To the next R or W, after a bad command.
};

} // namespace camtune::sim
