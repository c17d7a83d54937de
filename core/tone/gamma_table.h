#pragma once

#include "result.h"

#include <array>
#include <cstdint>
#include <span>
#include <vector>

namespace camtune {

/// The camera's table. Step i is the 8-bit output for the input (i + 1) / 32, and the curve starts from (0, 0).
struct GammaTable {
    static constexpr std::size_t size = 32;
    static constexpr int top = 255;

    std::array<std::uint8_t, size> steps{};

    bool operator==(const GammaTable&) const = default;

    /// From 0 to 1.
    static constexpr double inputOf(std::size_t step) { return static_cast<double>(step + 1) / size; }
    /// The step for an output from 0 to 1. The camera counts in 256ths, and cannot hold the last.
    static std::uint8_t quantise(double output);

    QString toText(const QString& separator) const;

    static GammaTable linear();
    /// Output = input ^ gamma.
    static Result<GammaTable> power(double gamma);
};

constexpr double leastGamma = 0.05;
constexpr double mostGamma = 20;

/// The table with the settings that decide what the camera makes of it.
struct ToneResponse {
    static constexpr int fullLevel = 15;

    GammaTable table = GammaTable::linear();
    bool enabled = false;
    int level = fullLevel;
    bool interpolated = true;

    bool operator==(const ToneResponse&) const = default;

    /// Both from 0 to 1.
    double output(double input) const;
};

/// Moves one step, and the rest of the curve with it, the less the nearer to either end.
GammaTable withCurveBent(GammaTable table, std::size_t step, int value);

/// The histogram before the table, from the one after it. Where several inputs give one output, they share its count.
/// Both have the same number of bins.
std::vector<double> recoverInput(std::span<const double> output, const ToneResponse& response);

/// Moves one step, and pushes its neighbours along as far as is needed to keep the curve rising.
GammaTable withStepMoved(GammaTable table, std::size_t step, int value);

} // namespace camtune
