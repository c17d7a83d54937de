#pragma once

#include "core/base/result.h"

#include <array>
#include <cstdint>
#include <functional>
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

    /// `curve` goes from 0 to 1 both ways.
    static GammaTable sampling(const std::function<double(double)>& curve);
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

/// Whether an edit keeps the curve rising, by pushing the neighbours along.
enum class Slope { Rising, Free };

GammaTable withStepMoved(GammaTable table, std::size_t step, int value, Slope slope);

} // namespace camtune
