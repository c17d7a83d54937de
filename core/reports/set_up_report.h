#pragma once

#include "core/device/settings.h"
#include "core/measurement/series_analysis.h"
#include "core/procedures/camera_check.h"

#include <optional>
#include <vector>

namespace camtune {

/// What goes into the record of a job.
struct SetUpReport {
    Settings camera;
    QString unit; ///< The user's name for it.
    Identity identity;
    QString notes;
    bool simulated = false;
    QString survival{}; ///< A sentence on whether the settings were seen to survive a power cycle.
    std::optional<std::vector<Defect>> defects{}; ///< Nothing if there is no table, or it has not been read.
    bool hasUnstoredDefects = false;
    FramePtr picture{};
    CheckReport check{};
    std::optional<CameraOutput> checkedOutput{}; ///< What the camera sent at that check.
    std::optional<SensorAnalysis> sensor{};
};

/// As a PDF, with a last page for a sensor measurement.
Result<> writeSetUpReport(const QString& path, const SetUpReport& report);

/// The model, the unit's label and its serial number, as far as there are any, for the head of a report.
QString subjectOf(const QString& model, const QString& unit, const QString& serialNumber, bool simulated);

} // namespace camtune
