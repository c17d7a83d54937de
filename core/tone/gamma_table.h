#pragma once

#include "core/base/result.h"

#include <functional>
#include <vector>

namespace camtune {

/// The output for an input, both from 0 to 1.
using Curve = std::function<double(double)>;

/// What a table holds of a curve: its outputs at evenly spaced inputs.
struct TableShape {
    std::size_t size = 0;
    int top = 0;           ///< The highest value of a step. An output of 1 would be one more.
    double firstInput = 0; ///< Below it, the curve is a straight line from (0, 0).
    double lastInput = 1;

    bool operator==(const TableShape&) const = default;

    double spacing() const { return (lastInput - firstInput) / static_cast<double>(size - 1); }
    double inputOf(std::size_t step) const { return firstInput + static_cast<double>(step) * spacing(); }
    std::size_t stepNear(double input) const;
    double outputOf(int value) const { return value / (top + 1.0); }
    int valueFor(double output) const;
};

/// For a camera that has no table of its own.
constexpr TableShape displayShape{32, 255, 1.0 / 32};

struct GammaTable {
    TableShape shape;
    std::vector<int> steps = std::vector<int>(shape.size);

    bool operator==(const GammaTable&) const = default;

    QString toText(const QString& separator) const;

    static GammaTable sampling(const TableShape& shape, const Curve& curve);
    static GammaTable linear(const TableShape& shape);
    /// Output = input ^ gamma.
    static Result<GammaTable> power(const TableShape& shape, double gamma);
};

constexpr double leastGamma = 0.05;
constexpr double mostGamma = 20;

/// The table with the settings that decide what the camera makes of it.
struct ToneResponse {
    GammaTable table = GammaTable::linear(displayShape);
    bool enabled = false;
    double level = 1; ///< Scales the output.
    bool interpolated = true;

    bool operator==(const ToneResponse&) const = default;

    /// Both from 0 to 1.
    double output(double input) const;
};

/// Whether an edit keeps the curve rising, by pushing the neighbours along.
enum class Slope { Rising, Free };

GammaTable withStepMoved(GammaTable table, std::size_t step, int value, Slope slope);

} // namespace camtune
