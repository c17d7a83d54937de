#pragma once

#include "core/imaging/frame.h"

namespace camtune {

/// The frame at another size, by the nearest pixel of each colour, so that its values and Bayer order stay.
Frame resampled(const Frame& frame, QSize size);
/// The same, with at most 1280 pixels on a side: enough to know the scene by.
Frame reduced(const Frame& frame);

} // namespace camtune
