#pragma once

#include "core/imaging/frame.h"
#include "core/optics/colour_checker.h"

#include <QPointF>
#include <QRect>

namespace camtune {

/// The centres of the patches 1, 6, 24 and 19.
using ChartCorners = std::array<QPointF, 4>;
using ChartBoxes = std::array<QRect, ColourChecker::patches>;

/// The side of a sampling box, as a share of the distance between patches.
constexpr double usualBoxShare = 0.36;

/// It follows the perspective, and refuses corners that make no convex shape.
Result<ChartBoxes> boxesOfChart(const ChartCorners& corners, double share = usualBoxShare);

struct PatchReading {
    LinearRgb mean{};   ///< In counts.
    double clipped = 0; ///< The share of its samples at full scale.
    double spread = 0;  ///< Between the greens of its brightest and its darkest quarter, in counts.
};

using ChartReading = std::array<PatchReading, ColourChecker::patches>;

/// The frames have one layout. It refuses mono ones, and a box that leaves them.
Result<ChartReading> readChart(std::span<const FramePtr> frames, const ChartBoxes& boxes);

} // namespace camtune
