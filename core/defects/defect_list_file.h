#pragma once

#include "core/defects/defect_listing.h"
#include "core/defects/defect_map.h"

#include <QSize>
#include <span>
#include <vector>

namespace camtune {

struct LoadedDefects {
    std::vector<SensorPoint> points; ///< Each once, in the file's order.
    QString note;                    ///< What had to be assumed.
};

/// Refuses a list that states another size.
Result<> requireSameSensor(const DefectListing& listing, QSize sensor);
/// It may lie off the sensor.
SensorPoint pixelOf(const DefectListing& listing, const DefectListing::Entry& entry, ListOrigin origin,
                    ListOrder order);

/// `given` fills in what the list does not say, and must not contradict it. Words that leave a doubt which `given` does
/// not settle fail as ErrorKind::Ambiguous. A point off the sensor is refused with its line.
Result<LoadedDefects> placeDefects(const DefectListing& listing, QSize sensor, ListCounting given = {});
Result<LoadedDefects> readDefectList(const QString& path, QSize sensor, ListCounting given = {});

/// As dcraw has it if the name ends in "badpixels", and else as CSV. Both state the sensor's size and the origin.
Result<> writeDefectList(const QString& path, std::span<const Defect> defects, QSize sensor, const QString& cameraName);

} // namespace camtune
