#pragma once

#include "core/procedures/even_picture.h"

namespace camtune {

/// Both are measured on frames that did not make the correction.
struct FlatOutcome {
    FlatStep step = FlatStep::White;
    Evenness before;
    Evenness after;
    bool isFlatter = false;             ///< Otherwise the earlier correction is back, where the camera allows that.
    std::optional<int> measuredUnity{}; ///< The code for a gain of 1, for a camera that does not tell it.
};

/// In percent: of the mean for a white picture, and of full scale for a dark one.
double unevennessOf(const Evenness& evenness, FlatStep step,
                    double ChannelEvenness::*figure = &ChannelEvenness::columnDeviation);

Result<> requireFlatStep(const Description& description, FlatStep step);

/// Checks the light, calibrates the camera's own correction, and switches it on. It changes no other setting.
Result<FlatOutcome> calibrateFlat(const ProcedureContext& context, FlatStep step);

} // namespace camtune
