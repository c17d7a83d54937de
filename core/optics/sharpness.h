#pragma once

#include "core/imaging/frame.h"

#include <QRect>
#include <optional>

namespace camtune {

/// How much of the contrast in a box is reached within two pixels, in percent: 100 for perfect edges, and more for
/// fine texture. Neither noise nor brightness moves it. Nothing if the box has no detail.
/// For a line-scan camera only Qt::Horizontal counts.
std::optional<double> sharpnessOf(const Frame& frame, QRect box,
                                  Qt::Orientations directions = Qt::Horizontal | Qt::Vertical);

} // namespace camtune
