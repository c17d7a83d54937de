#include "core/tone/ready_curves.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace camtune {

Curve Levels::curve() const {
    return [*this, steepness = std::exp2(1.5 * contrast)](double input) {
        const double level =
            std::pow(std::clamp((input - black) / std::max(white - black, leastSpan), 0.0, 1.0), gamma);
        return std::pow(level, steepness) / (std::pow(level, steepness) + std::pow(1 - level, steepness));
    };
}

std::optional<Levels> Levels::ofPower(const GammaTable& table) {
    const TableShape& shape = table.shape;
    const std::size_t middle = shape.stepNear(0.5);
    const double estimate =
        std::log(shape.outputOf(std::max(table.steps[middle], 1))) / std::log(shape.inputOf(middle));
    for (const int offset : {0, -1, 1, -2, 2, -3, 3, -4, 4})
        if (const double exponent = (std::round(estimate * 100) + offset) / 100;
            GammaTable::power(shape, exponent) == table)
            return Levels{.gamma = exponent};
    return std::nullopt;
}

Curve curveOf(ReadyCurve curve) {
    switch (curve) {
    case ReadyCurve::Linear: break;
    case ReadyCurve::Factory: return [](double input) { return std::pow(input, 0.45); };
    case ReadyCurve::Srgb:
        return
            [](double input) { return input <= 0.0031308 ? 12.92 * input : 1.055 * std::pow(input, 1 / 2.4) - 0.055; };
    case ReadyCurve::Rec709:
        return [](double input) { return input < 0.018 ? 4.5 * input : 1.099 * std::pow(input, 0.45) - 0.099; };
    case ReadyCurve::Logarithmic: return [](double input) { return std::log2(1 + 63 * input) / 6; };
    case ReadyCurve::SCurve: return Levels{.contrast = 0.5}.curve();
    case ReadyCurve::Inverse: return [](double input) { return 1 - input; };
    }
    return [](double input) { return input; };
}

Curve equalising(std::span<const double> histogram, double steepest) {
    // Narrower bands would follow the noise of the histogram.
    constexpr std::size_t bands = 32;
    std::array<double, bands> counts{};
    for (std::size_t bin = 0; bin < histogram.size(); ++bin)
        counts[bin * bands / histogram.size()] += histogram[bin];
    const double total = std::max(1.0, std::accumulate(counts.begin(), counts.end(), 0.0));

    // What is cut off the steep bands is shared among all, so the share is found by halving.
    const auto riseOf = [&](double count, double share) { return std::min(count / total + share, steepest / bands); };
    double share = 0;
    for (int halving = 1; halving < 30; ++halving)
        if (const double more = share + std::exp2(-halving);
            std::accumulate(counts.begin(), counts.end(), 0.0,
                            [&](double sum, double count) { return sum + riseOf(count, more); }) <= 1)
            share = more;

    std::array<double, bands + 1> levels{};
    for (std::size_t band = 0; band < bands; ++band)
        levels[band + 1] = levels[band] + riseOf(counts[band], share);
    return [levels](double input) {
        const std::size_t band = std::min(static_cast<std::size_t>(input * bands), bands - 1);
        return std::lerp(levels[band], levels[band + 1], input * bands - static_cast<double>(band));
    };
}

} // namespace camtune
