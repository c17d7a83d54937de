#pragma once

#include "core/imaging/pixel_format.h"

#include <QPoint>
#include <QSize>

namespace camtune {

/// What a camera sends, by its registers.
struct CameraOutput {
    QSize size; ///< One row high for a line-scan camera.
    PixelFormat format;
    int taps = 0;      ///< 0 where the camera does not say.
    QPoint bayerShift; ///< From the sensor's first pixel to the frame's, as far as it changes the colours.

    bool operator==(const CameraOutput&) const = default;

    bool isLineScan() const { return size.height() == 1; }
    /// Whether frames of this size and format can be what the camera sends. The Bayer order does not count.
    bool matches(QSize frameSize, const PixelFormat& frameFormat) const {
        return frameSize.width() == size.width() && (isLineScan() || frameSize.height() == size.height()) &&
               frameFormat.depth == format.depth && frameFormat.samplesPerPixel() == format.samplesPerPixel();
    }
    /// Such as "4096 × 2160, Mono12, 2 taps".
    QString toText() const;
};

} // namespace camtune
