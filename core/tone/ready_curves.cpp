#include "core/tone/ready_curves.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace camtune {

GammaTable Levels::table() const {
    const double steepness = std::exp2(1.5 * contrast);
    return GammaTable::sampling([&](double input) {
        const double level =
            std::pow(std::clamp((input - black) / std::max(white - black, leastSpan), 0.0, 1.0), gamma);
        return std::pow(level, steepness) / (std::pow(level, steepness) + std::pow(1 - level, steepness));
    });
}

std::optional<Levels> Levels::ofPower(const GammaTable& table) {
    const double estimate = std::log(std::max<int>(table.steps[15], 1) / 256.0) / std::log(0.5);
    for (const int offset : {0, -1, 1, -2, 2, -3, 3, -4, 4})
        if (const double exponent = (std::round(estimate * 100) + offset) / 100; GammaTable::power(exponent) == table)
            return Levels{.gamma = exponent};
    return std::nullopt;
}

GammaTable tableOf(ReadyCurve curve) {
    switch (curve) {
    case ReadyCurve::Linear: break;
    case ReadyCurve::Factory: return *GammaTable::power(0.45);
    // The straight foot of both standards ends before the first step.
    case ReadyCurve::Srgb:
        return GammaTable::sampling([](double input) { return 1.055 * std::pow(input, 1 / 2.4) - 0.055; });
    case ReadyCurve::Rec709:
        return GammaTable::sampling([](double input) { return 1.099 * std::pow(input, 0.45) - 0.099; });
    case ReadyCurve::Logarithmic:
        return GammaTable::sampling([](double input) { return std::log2(1 + 63 * input) / 6; });
    case ReadyCurve::SCurve: return Levels{.contrast = 0.5}.table();
    case ReadyCurve::Inverse: return GammaTable::sampling([](double input) { return 1 - input; });
    }
    return GammaTable::linear();
}

GammaTable equalising(std::span<const double> histogram, double steepest) {
    std::array<double, GammaTable::size> counts{};
    for (std::size_t bin = 0; bin < histogram.size(); ++bin)
        counts[bin * counts.size() / histogram.size()] += histogram[bin];
    const double total = std::max(1.0, std::accumulate(counts.begin(), counts.end(), 0.0));

    // What is cut off the steep steps is shared among all, so the share is found by halving.
    const auto riseOf = [&](double count, double share) {
        return std::min(count / total + share, steepest / GammaTable::size);
    };
    double share = 0;
    for (int halving = 1; halving < 30; ++halving)
        if (const double more = share + std::exp2(-halving);
            std::accumulate(counts.begin(), counts.end(), 0.0,
                            [&](double sum, double count) { return sum + riseOf(count, more); }) <= 1)
            share = more;

    GammaTable table;
    double level = 0;
    for (std::size_t step = 0; step < counts.size(); ++step)
        table.steps[step] = GammaTable::quantise(level += riseOf(counts[step], share));
    return table;
}

} // namespace camtune
