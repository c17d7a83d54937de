#include "core/procedures/balance_gains.h"

#include <algorithm>
#include <cmath>

namespace camtune {

double factorOf(const Feature& gain, double value) {
    return gain.unit == "dB" ? std::pow(10.0, value / 20) : value;
}

double scaled(const Feature& gain, double value, double factor) {
    return gain.unit == "dB" ? value + 20 * std::log10(factor) : value * factor;
}

Features BalanceGains::all() const {
    Features features;
    for (const Assignment& on : enabling)
        features.push_back(on.feature);
    for (const Features& gains : ofColour)
        features.insert(features.end(), gains.begin(), gains.end());
    return features;
}

Result<> BalanceGains::enable(const Trial& trial) const {
    RETURN_ON_ERROR(trial.set(enabling));
    // A gain near 0 leaves nothing to measure.
    for (const Features& gains : ofColour)
        for (const Feature* gain : gains)
            RETURN_ON_ERROR(trial.set(*gain, std::max(trial.valueOf(*gain), gain->unit == "dB" ? -12 : 0.25)));
    return {};
}

BalanceGains balanceGains(const Description& description) {
    const auto one = [&](FeatureName name) {
        return description.find(name) ? Features{description.find(name)} : Features();
    };
    const Features greens = description.find(Known::balanceRatiosGreen);
    for (const std::array<Features, 3>& ofColour :
         {std::array{one(Known::balanceRatioRed), greens, one(Known::balanceRatioBlue)},
          std::array{description.find(Known::balanceRatiosRed), greens, description.find(Known::balanceRatiosBlue)},
          std::array{one(Known::gainRed), one(Known::gainGreen), one(Known::gainBlue)}})
        if (BalanceGains gains{ofColour, description.resolve({{Known::balanceWhiteEnable, Known::on}})}; gains.exist())
            return gains;
    return {};
}

} // namespace camtune
