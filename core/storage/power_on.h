#pragma once

#include "core/device/camera.h"

namespace camtune {

QString describe(const StoreReport& report);

/// What would spoil the picture at every power-on, such as a test pattern.
QStringList storeWarnings(const Settings& settings);

/// Finishes reading the power-on state, where it can be read, so that all that differs from it is known.
Result<> readPowerOnState(Camera& camera);

/// Makes the present settings and gamma table the power-on ones.
Result<StoreReport> storeSettings(Camera& camera, StoreExtras extras, const BackupKeeper& keeper,
                                  const Progress& progress = {});

Result<> loadMemoryBank(Camera& camera, int number);
Result<> saveMemoryBank(Camera& camera, int number, const BackupKeeper& keeper);

} // namespace camtune
