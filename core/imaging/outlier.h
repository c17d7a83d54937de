#pragma once

#include "core/imaging/frame.h"
#include "core/imaging/frame_point.h"

#include <functional>
#include <optional>

namespace camtune {

/// The pixel within `radius` that lies farthest outside the range of its eight neighbours of the same colour, if any
/// lies clearly outside. An edge does not count, since some neighbour is like it. Nor does fine detail, whose like
/// comes again around it.
std::optional<FramePoint> outlierNear(const Frame& frame, FramePoint centre, int radius,
                                      const std::function<bool(FramePoint)>& passedOver = {});

/// How far a pixel lies above the median of those neighbours, as a share of full scale.
float deviationAt(const Frame& frame, FramePoint pixel);

} // namespace camtune
