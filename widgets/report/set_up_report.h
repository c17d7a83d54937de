#pragma once

#include "core/device/settings.h"
#include "core/imaging/histogram.h"
#include "core/measurement/series_analysis.h"
#include "core/procedures/camera_check.h"

#include <QImage>
#include <optional>
#include <vector>

namespace camtune {

/// What goes into the record of a job.
struct SetUpReport {
    Settings camera;
    QString unit; ///< The user's name for it.
    QString notes;
    bool simulated = false;
    bool hasUnstoredChanges = false;
    std::optional<std::vector<Defect>> defects{}; ///< Nothing if there is no table, or it has not been read.
    QImage picture{};
    Histogram histogram{};
    CheckReport check{};
    std::optional<SensorAnalysis> sensor{};
};

constexpr int longestReportNotes = 900;

/// One A4 page, and a second for a sensor measurement. All of the user's text is drawn as plain text.
Result<> writeSetUpReport(const QString& path, const SetUpReport& report);

} // namespace camtune
