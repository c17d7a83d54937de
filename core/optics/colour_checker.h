#pragma once

#include <array>

namespace camtune {

/// Linear sRGB, in which white is 1. A colour outside that gamut has a negative part.
using LinearRgb = std::array<double, 3>;

/// The ColorChecker Classic. Its patches count row by row, from dark skin to black.
struct ColourChecker {
    static constexpr int columns = 6;
    static constexpr int rows = 4;
    static constexpr int patches = columns * rows;
    static constexpr int white = 18;
    static constexpr int black = 23;

    /// X-Rite's values for charts made since November 2014.
    static const std::array<LinearRgb, patches>& colours();
};

/// CIEDE2000, in Lab under D50.
double deltaE2000(const LinearRgb& one, const LinearRgb& other);
/// From 0 to 255, for a screen.
int encodedAsSrgb(double linear);

} // namespace camtune
