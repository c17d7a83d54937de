#pragma once

#include "core/control/defect_table.h"

namespace camtune {

/// A job that was killed or failed, and whose changes are still in the camera.
struct UnfinishedJob {
    Task task = Task::Settings;
    QStringList leftBehind; ///< As "TriggerMode = Off".

    bool operator==(const UnfinishedJob&) const = default;
};

/// Names the job and what it left.
QString describe(const UnfinishedJob& job);

/// Compares the port's journal with the camera. A job that has left nothing is forgotten.
Result<std::optional<UnfinishedJob>> findUnfinishedJob(Camera& camera, DefectTable* defects,
                                                       Naming naming = Naming::AsTyped);
/// Gives what the job changed its earlier value, and leaves all else as it is.
Result<> takeBackUnfinishedJob(Camera& camera, DefectTable* defects);
/// Accepts the camera as the job left it.
Result<> keepUnfinishedJob(Camera& camera);

} // namespace camtune
