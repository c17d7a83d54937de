#pragma once

#include "core/tone/gamma_table.h"

#include <optional>
#include <span>

namespace camtune {

/// A curve by four figures, applied in this order.
struct Levels {
    double black = 0; ///< The inputs, from 0 to 1, that become black and white.
    double white = 1;
    double gamma = 1;
    double contrast = 0; ///< From -1 to 1. Above 0 it makes an S about the middle.

    bool operator==(const Levels&) const = default;

    /// The black and the white point stay at least this far apart.
    static constexpr double leastSpan = 8.0 / 256;

    Curve curve() const;
    /// For a table that is a pure power, to two places.
    static std::optional<Levels> ofPower(const GammaTable& table);
};

enum class ReadyCurve { Linear, Factory, Srgb, Rec709, Logarithmic, SCurve, Inverse };

Curve curveOf(ReadyCurve curve);

/// Spreads a histogram evenly, but nowhere more steeply than `steepest`, which would bring up the noise.
Curve equalising(std::span<const double> histogram, double steepest);

} // namespace camtune
