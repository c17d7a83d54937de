#pragma once

#include "core/control/change.h"
#include "core/control/picture_facts.h"

#include <QRect>
#include <optional>

namespace camtune {

/// Whether the camera has all four features of a region.
bool hasRegion(const Description& description);

/// A region that the camera can take.
struct RegionChoice {
    QRect onSensor;
    QStringList settings; ///< NAME=VALUE.
    std::optional<double> frameRate;
};

/// The nearest on the camera's grid to a rectangle of the sensor.
RegionChoice chooseRegion(const PictureFacts& camera, QRect onSensor);

} // namespace camtune
