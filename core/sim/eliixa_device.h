#pragma once

#include "core/sim/text_device.h"

namespace camtune::sim {

/// The e2v ELiiXA+ 8k, mono. Its scene passes it as a web would. No source gives its defaults, so these are chosen.
class EliixaDevice final : public TextDevice {
public:
    explicit EliixaDevice(const Options& startOptions);

    Bytes powerOn() override;
    QSize sensorSize() const override { return {8192, 1024}; }
    Readout readout() const override;
    std::vector<BadPixel> badPixels() const override { return {}; }

private:
    QString answer(const QString& line) override;
    QString misheard() override { return ">33\r"; }
    qsizetype startOfValues(const QString& line) const override {
        return line.startsWith("w ") ? line.indexOf(' ', 2) + 1 : -1;
    }
    QString ask(const QString& name, const QStringList& arguments);
    /// These give the code of the status line.
    int put(const QString& name, const QStringList& arguments);
    int putBlock(const QStringList& arguments);
    /// These two are for the names of the flat field, and give nothing for others.
    std::optional<QString> askFlat(const QString& name, const QStringList& arguments);
    std::optional<int> putFlat(const QString& name, const QStringList& arguments);
    void calibrate(const QString& name);
    void loadBank(int number);
    int bank() const { return flat.contains("bank") ? flat.at("bank").front() : 1; }
    Correction correction() const;
    QString status(int code) const;
};

} // namespace camtune::sim
