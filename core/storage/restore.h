#pragma once

#include "core/camera/camera.h"

namespace camtune {

/// What the user should know before a restore.
struct RestorePreview {
    /// Signs that the backup is not of this unit. With any, a restore needs the user's consent.
    QStringList objections;
    /// The calibration and defects that it replaces, a sentence each.
    QStringList replacements;
};

Result<RestorePreview> previewRestore(Camera& camera, const Backup& backup, const Progress& progress = {});

/// What requireSameUnit() needs. For a camera without a serial number, it reads calibration and defects.
Result<UnitSigns> signsOf(Camera& camera, const Progress& progress = {});
/// For after a pause, in which somebody may have connected another unit.
Result<> requireSameUnit(Camera& camera, const UnitSigns& before, const Progress& progress = {});

QString describe(const RestoreReport& report);

} // namespace camtune
