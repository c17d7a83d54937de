#pragma once

#include "core/sim/text_device.h"

namespace camtune::sim {

/// What JAI's Camera Link cameras have in common.
class JaiDevice : public TextDevice {
protected:
    JaiDevice(const Options& startOptions, QString model);

    /// These give nothing for a name that the model does not know.
    virtual std::optional<QString> ask(const QString& name, const QString& index) = 0;
    /// False if it refuses the values.
    virtual std::optional<bool> put(const QString& name, const std::vector<int>& values) = 0;
    /// Whether the live settings go together. It may move one that follows the others.
    virtual bool settle(const QString& changed) = 0;

private:
    QString answer(const QString& line) override;
    QString misheard() override { return "01 Unknown Command!!\r\n"; }
    qsizetype startOfValues(const QString& line) const override {
        return line.contains('=') ? line.indexOf('=') + 1 : -1;
    }
    std::optional<QString> askCommon(const QString& name, const QString& index);
    std::optional<bool> putCommon(const QString& name, const std::vector<int>& values);

    QString model_;
};

/// The JAI SW-4000M-PMCL. Its scene passes it as a web would.
class JaiSwDevice final : public JaiDevice {
public:
    explicit JaiSwDevice(const Options& startOptions);

    QSize sensorSize() const override { return {4096, 2160}; }
    Readout readout() const override;
    std::vector<BadPixel> badPixels() const override { return {}; }

private:
    std::optional<QString> ask(const QString& name, const QString& index) override;
    std::optional<bool> put(const QString& name, const std::vector<int>& values) override;
    bool settle(const QString& changed) override;
    int taps() const { return std::array{2, 3, 4, 8, 10}.at(value("TAGM")); }
    int shortestPeriod() const;
    /// Gives the status.
    int calibrate(const QString& command);
    /// With the first `stages` of dark, pixel gain and shading, as far as each is set to the user's.
    Correction correction(int stages) const;
    int longestExposure() const { return value("LR") / 100 - 3; }
};

/// The JAI GO-5000M-PMCL.
class JaiGoDevice final : public JaiDevice {
public:
    explicit JaiGoDevice(const Options& startOptions);

    QSize sensorSize() const override { return {2560, 2048}; }
    Readout readout() const override;
    std::vector<BadPixel> badPixels() const override { return allBadPixels(); }
    void adapt(Scene& scene) override;

private:
    std::optional<QString> ask(const QString& name, const QString& index) override;
    std::optional<bool> put(const QString& name, const std::vector<int>& values) override;
    bool settle(const QString& changed) override;
    int calibrate();
    /// Null for another name, or an index beyond it.
    int* entry(const QString& name, int index);
};

} // namespace camtune::sim
