#include "core/procedures/balance_gains.h"

#include <algorithm>

namespace camtune {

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
            RETURN_ON_ERROR(trial.set(*gain, std::max(trial.valueOf(*gain), 0.25)));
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
          std::array{one(Known::gainRed), Features(), one(Known::gainBlue)}})
        // The search divides a gain by a ratio, which is wrong for decibels.
        if (BalanceGains gains{ofColour, description.resolve({{Known::balanceWhiteEnable, Known::on}})};
            gains.exist() && gains.red().front()->unit != "dB")
            return gains;
    return {};
}

} // namespace camtune
