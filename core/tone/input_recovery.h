#pragma once

#include "core/tone/gamma_table.h"

#include <span>
#include <vector>

namespace camtune {

/// The histogram before the table, worked out from the one after it.
struct RecoveredInput {
    /// Where several inputs give one output, they share its count.
    std::vector<double> counts;
    /// For each bin, whether inputs far from it give the same output, so that its count is only a guess.
    std::vector<bool> unknown;
};

/// It has as many bins as `output`, which should have one for each code.
RecoveredInput recoverInput(std::span<const double> output, const ToneResponse& response);

/// The input, from 0 to 1, that gives the output nearest to this one. Of several, the middle one.
double inputFor(double output, const ToneResponse& response);

} // namespace camtune
