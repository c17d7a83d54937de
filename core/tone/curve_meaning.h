#pragma once

#include "core/tone/curve_file.h"
#include "core/tone/curve_numbers.h"

namespace camtune {

/// Decides which columns are input and output and what their scales are, and samples the curve at the camera's steps.
Result<LoadedCurve> interpretCurve(const CurveNumbers& numbers, const TableShape& shape,
                                   std::optional<double> fullScale);

} // namespace camtune
