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

    /// Clusters and bad lines in words, in sensor coordinates.
    QStringList remarksOn(const Findings& findings) const;
};

/// Whether the camera's region is smaller than it could be, so that a search of it leaves pixels out.
bool regionLeavesPixelsOut(const Settings& camera);
/// A sentence that says so, with the sizes.
QString describeSearchedRegion(QSize region, QSize sensor);

/// Gamma, binning and the trigger are off meanwhile. They and the region are put back however it ends.
Result<DefectSearch> searchDefects(const ProcedureContext& context, DefectKind kind, int frames,
                                   SearchArea area = SearchArea::Region, ChoiceName correction = Known::off);

} // namespace camtune
