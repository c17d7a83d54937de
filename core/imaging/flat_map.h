#pragma once

#include "core/imaging/frame.h"

namespace camtune {

/// A flat-field correction for the display, with a number for each sample. With one row, that serves for every row.
struct FlatMap {
    static constexpr int gainBits = 13; ///< After the point.

    int width = 0;
    int rows = 0;
    PixelFormat format;
    std::vector<std::uint16_t> gains;
    std::vector<std::uint8_t> darks; ///< Shifted left by `darkShift`, they are on a scale of 16 bits.
    int darkShift = 0;

    bool fits(const FrameLayout& layout) const {
        return layout.size.width() == width && (rows == 1 || layout.size.height() == rows) &&
               layout.format.colours == format.colours && layout.format.depth == format.depth;
    }
};

} // namespace camtune
