#pragma once

#include "camera_output.h"
#include "conventions.h"
#include "frame_record.h"
#include "sensor_geometry.h"

namespace camtune {

/// What a camera's registers say about its frames. It refers to what it is given.
struct PictureFacts {
    const Description& description;
    const Registers& registers;
    Conventions conventions;

    SensorGeometry geometry() const;
    CameraOutput output() const;
    DefectRule defectRule() const;
    /// The least time from frame to frame, as far as it is known.
    Duration framePeriod() const;
    /// Whether the next frame comes by itself, and soon enough to be waited for.
    bool sendsFramesSoon() const;
    /// For a snapshot taken now.
    Provenance provenance() const;
};

QJsonValue toJson(const Feature& feature, double value);

} // namespace camtune
