#pragma once

#include "core/defects/detection.h"
#include "core/procedures/procedure.h"

namespace camtune {

constexpr int defaultSearchFrames = 16;

enum class SearchArea { Region, WholeSensor };

struct DefectSearch {
    DefectKind kind = DefectKind::Hot;
    Deviations deviations;
    int frames = 0;          ///< Fewer than were asked for, if a file came round again.
    SensorGeometry geometry; ///< Without a camera, the frame is taken for the sensor.
    bool partial = false;    ///< The camera could have read more of its sensor.
    QString warning;         ///< If the light does not suit the search.
    bool showsMarked = true; ///< False if the camera went on mending its marked pixels.

    /// Clusters and bad lines in words, in sensor coordinates.
    QStringList remarksOn(const Findings& findings) const;
    /// Those of `marked` that a dark search has covered, and in which it has seen nothing at the lowest threshold.
    std::vector<SensorPoint> unconfirmed(std::span<const SensorPoint> marked) const;
};

/// Empty if there are none.
QString describeUnconfirmed(std::span<const SensorPoint> points);

/// Whether the camera's region is smaller than it could be, so that a search of it leaves pixels out.
bool regionLeavesPixelsOut(const Settings& camera);
/// A sentence that says so, with the sizes.
QString describeSearchedRegion(QSize region, QSize sensor);

/// Gamma, binning and the trigger are off meanwhile. They and the region are put back however it ends.
Result<DefectSearch> searchDefects(const ProcedureContext& context, DefectKind kind, int frames,
                                   SearchArea area = SearchArea::Region, ChoiceName correction = Known::off);

} // namespace camtune
