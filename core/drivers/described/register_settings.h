#pragma once

#include "core/drivers/described/feature_map.h"

namespace camtune {

/// Works Settings out from registers, and again only as far as those have changed.
class SettingsCache {
public:
    explicit SettingsCache(const FeatureMap& description);

    Settings& update(const Registers& confirmed, const Registers& unconfirmed, const RawValues& powerOn,
                     const Assumptions& assumptions);
    /// As at the last update.
    const std::shared_ptr<const Registers>& confirmed() const { return confirmed_; }
    /// As update(), with the other arguments as they were.
    void setConfirmed(const Registers& confirmed) {
        update(confirmed, {}, RawValues(powerOn_), Assumptions(settings_.assumptions));
    }

private:
    void updateFeatures(const Registers& confirmed, const Registers& powerOn);
    void updateRawValues(const Registers& acknowledged);

    const FeatureMap& description_;
    Settings settings_;
    std::shared_ptr<const Registers> confirmed_ = std::make_shared<Registers>();
    Registers acknowledged_;
    RawValues powerOn_;
    QString wordOfLanguage_;
    /// For each feature, the other registers that its range was worked out from.
    std::map<const RegisterFeature*, Registers> rangeInputs_;
};

/// Nothing unless the steps of the gamma table are registers, and all are known.
std::optional<GammaTable> gammaTableIn(const FeatureMap& description, const Registers& registers);

} // namespace camtune
