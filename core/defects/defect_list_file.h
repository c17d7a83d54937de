#pragma once

#include "defect_map.h"

#include <QSize>
#include <span>
#include <vector>

namespace camtune {

constexpr int defectListFormat = 1;

struct LoadedDefects {
    std::vector<SensorPoint> points; ///< Each once, in the file's order.
    QString note;                    ///< What had to be assumed.
};

/// Our own CSV, any with columns headed x and y, or a dcraw .badpixels. A point off the sensor is refused with its
/// line.
Result<LoadedDefects> readDefectList(const QString& path, QSize sensor);

/// As dcraw has it if the name ends in "badpixels", and else as CSV. Both state the sensor's size and the origin.
Result<> writeDefectList(const QString& path, std::span<const Defect> defects, QSize sensor, const QString& cameraName);

} // namespace camtune
