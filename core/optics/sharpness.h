#pragma once

#include "core/imaging/frame.h"

#include <QRect>
#include <optional>

namespace camtune {

/// How much of the contrast in a box is reached from one pixel to the next, in percent: about 20 for a few perfect
/// edges, and 100 for stripes of one pixel. Neither noise nor brightness moves it. Nothing if the box has no detail.
/// For a line-scan camera only Qt::Horizontal counts.
std::optional<double> sharpnessOf(const Frame& frame, QRect box,
                                  Qt::Orientations directions = Qt::Horizontal | Qt::Vertical);

} // namespace camtune
