#pragma once

#include "core/sim/text_device.h"

namespace camtune::sim {

/// A Basler sprint, with its binary read and write frames.
class BaslerDevice final : public TextDevice {
public:
    explicit BaslerDevice(const Options& startOptions);

    QSize sensorSize() const override { return {4096, 1024}; }
    Readout readout() const override;
    Duration commandPatience() const override { return 500ms; }

private:
    bool isWhole(QString& heard) const override;
    QString answer(const QString& line) override;
    QString misheard() override { return "\x15"; }
    qsizetype startOfValues(const QString& line) const override;

    /// Nothing for an unknown address.
    std::optional<QByteArray> read(int address) const;
    void write(int address, const QByteArray& data);

    std::map<int, bool> isOutOfRange_; ///< By the address of the status.
    int chosenSet_ = 1;
};

} // namespace camtune::sim
