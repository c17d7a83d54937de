#pragma once

#include "core/storage/backup.h"

namespace camtune {

/// A load replaces every live setting, calibration included.
Result<> loadMemoryBank(Camera& camera, int number);
/// As the user's own command: it makes a backup first, and refuses while a job is unfinished.
Result<> saveMemoryBank(Camera& camera, int number, const SafetyBackup& safety);

/// Saves the live settings, calibration included, as the power-on ones. The caller has made the backup.
Result<> savePowerOnBank(Camera& camera);

} // namespace camtune
