#pragma once

#include "core/storage/backup.h"

namespace camtune {

/// What the user should know before a restore.
struct RestorePreview {
    /// Signs that the backup is not of this unit. With any, a restore needs the user's consent.
    QStringList objections;
    /// The calibration and defects that it replaces, a sentence each.
    QStringList replacements;
};

Result<RestorePreview> previewRestore(Camera& camera, DefectTable* defects, const Backup& backup,
                                      const Progress& progress = {});

struct RestoreReport {
    std::size_t storedBytes = 0;
    bool defectsSaved = false;
    bool bankSaved = false;
};

QString describe(const RestoreReport& report);

/// Makes the backup both the live and the stored state, and leaves the baud rate alone. The defect table and the
/// power-on memory bank are saved even if the live ones match, since the saved ones cannot be read.
Result<RestoreReport> restoreBackup(Camera& camera, DefectTable* defects, const Backup& backup,
                                    const SafetyBackup& safety, const Progress& progress = {});

} // namespace camtune
