#pragma once

#include "core/defects/detection.h"
#include "core/procedures/procedure.h"

namespace camtune {

constexpr int defaultSearchFrames = 16;

struct DefectSearch {
    DefectKind kind = DefectKind::Hot;
    Deviations deviations;
    int frames = 0;          ///< Fewer than were asked for, if a file came round again.
    SensorGeometry geometry; ///< Without a camera, the frame is taken for the sensor.
    QString warning;         ///< If the light does not suit the search.

    /// Clusters and bad lines in words, in sensor coordinates.
    QStringList remarksOn(const Findings& findings) const;
};

/// Searches the camera's present region. Gamma, binning and the trigger are off meanwhile.
Result<DefectSearch> searchDefects(const ProcedureContext& context, DefectKind kind, int frames,
                                   ChoiceName correction = Known::off);

} // namespace camtune
