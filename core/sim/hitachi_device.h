#pragma once

#include "core/sim/text_device.h"

namespace camtune::sim {

/// A Hitachi KP-F500PCL. Each exchange opens with a handshake, and a flag in a write has it stored.
class HitachiDevice final : public TextDevice {
public:
    explicit HitachiDevice(const Options& startOptions);

    QSize sensorSize() const override { return {2456, 2058}; }
    Readout readout() const override;

private:
    bool isWhole(QString& heard) const override;
    QString answer(const QString& line) override;
    QString misheard() override { return std::exchange(isListening_, false) ? "" : "\x15"; }
    qsizetype startOfValues(const QString& line) const override { return line.mid(5, 2) == "01" ? 9 : -1; }

    bool isListening_ = false;
};

} // namespace camtune::sim
