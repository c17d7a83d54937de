#pragma once

#include "core/camera/camera.h"

namespace camtune {

QString describe(const StoreReport& report);

/// What would spoil the picture at every power-on, such as a test pattern.
QStringList storeWarnings(const Settings& settings);

/// What the camera's selected user set holds, or else the one that a store would take by itself.
Result<UserSetContents> readSelectedUserSet(Camera& camera, const Progress& progress);

/// Makes the present settings and gamma table the power-on ones.
Result<StoreReport> storeSettings(Camera& camera, const StoreExtras& extras, const BackupKeeper& keeper,
                                  const Progress& progress = {});

Result<> loadMemoryBank(Camera& camera, int number);
Result<> saveMemoryBank(Camera& camera, int number, const BackupKeeper& keeper);

} // namespace camtune
