#pragma once

#include "core/device/settings.h"

#include <QRect>
#include <optional>

namespace camtune {

/// Whether the camera has all four features of a region.
bool hasRegion(const Description& description);

/// A region that the camera can take.
struct RegionChoice {
    QRect onSensor;
    Assignments assignments;
    std::optional<double> frameRate;
};

/// The nearest on the camera's grid to a rectangle of the sensor.
RegionChoice chooseRegion(const Settings& camera, QRect onSensor);

} // namespace camtune
