#pragma once

#include "core/control/assumptions.h"
#include "core/defects/sensor_geometry.h"
#include "core/imaging/camera_output.h"
#include "core/imaging/frame_record.h"

namespace camtune {

/// What a camera's registers say about its frames. It refers to what it is given.
struct PictureFacts {
    const Description& description;
    const Registers& registers;
    Assumptions assumptions;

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
