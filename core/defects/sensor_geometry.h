#pragma once

#include "core/defects/defect_map.h"
#include "core/imaging/frame_point.h"

#include <QRect>

namespace camtune {

/// How the pixels of a frame lie on the sensor. The region is cut first, then binned or decimated, then flipped.
struct SensorGeometry {
    QRect region; ///< In pixels of the unflipped sensor.
    bool reverseX = false;
    bool reverseY = false;
    int binningY = 1;   ///< Sensor rows that are summed into one.
    int decimation = 1; ///< Of so many rows and columns, one is read.
    int binningX = 1;

    bool operator==(const SensorGeometry&) const = default;

    QSize frameSize() const;
    /// With binning, the upper of the pixels that were summed.
    SensorPoint toSensor(FramePoint framePixel) const;
    /// It may reach beyond the frame.
    QRectF areaInFrame(const QRectF& onSensor) const;
    /// Nothing for a pixel that is outside the region, or skipped by decimation.
    std::optional<FramePoint> toFrame(SensorPoint point) const;
};

} // namespace camtune
