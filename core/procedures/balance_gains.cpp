#include "core/procedures/balance_gains.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace camtune {
namespace {

/// The factors by which all of these gains can be multiplied.
Range roomOf(const Trial& trial, const Features& gains) {
    Range room{0, std::numeric_limits<double>::infinity()};
    for (const Feature* gain : gains) {
        const Range range = trial.context.camera->settings()[*gain].range;
        const double present = factorOf(*gain, trial.valueOf(*gain));
        room = {std::max(room.min, factorOf(*gain, range.min) / present),
                std::min(room.max, factorOf(*gain, range.max) / present)};
    }
    return gains.empty() ? Range{1, 1} : room;
}

} // namespace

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

Result<> BalanceGains::evenOut(const Trial& trial, const std::array<double, 3>& ratios) const {
    std::array<Range, 3> rooms;
    Range ofGreen{0, std::numeric_limits<double>::infinity()};
    for (std::size_t colour = 0; colour < rooms.size(); ++colour) {
        const Range room = rooms.at(colour) = roomOf(trial, ofColour.at(colour));
        ofGreen = {std::max(ofGreen.min, room.min * ratios.at(colour)),
                   std::min(ofGreen.max, room.max * ratios.at(colour))};
    }
    const double wanted =
        ofGreen.min <= ofGreen.max ? std::clamp(1.0, ofGreen.min, ofGreen.max) : std::sqrt(ofGreen.min * ofGreen.max);
    Assignments values;
    // It gives the factor that the colour's steps make of it.
    const auto scale = [&](std::size_t colour, double wanted) {
        const double factor = std::min(std::max(wanted, rooms.at(colour).min), rooms.at(colour).max);
        double taken = 1;
        for (const Feature* gain : ofColour.at(colour)) {
            values.push_back({gain, trial.context.camera->settings()[*gain].nearestAllowed(
                                        scaled(*gain, trial.valueOf(*gain), factor))});
            taken = factorOf(*gain, values.back().value) / factorOf(*gain, trial.valueOf(*gain));
        }
        return taken;
    };
    const double green = scale(1, wanted);
    scale(0, green / ratios.front());
    scale(2, green / ratios.back());
    return trial.set(values);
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
