#pragma once

#include "backup.h"

namespace camtune {

/// What is stored only when it is asked for.
struct StoreExtras {
    bool baud = false;
    bool calibration = false;
};

struct StoreReport {
    std::size_t bytes = 0;
    bool verified = true; ///< False for a camera whose memory cannot be read without loading it.
    QStringList warnings;
};

QString describe(const StoreReport& report);

/// The settings and the baud rate that the camera will load at power-on. It must have that page.
Result<Registers> readPowerOn(Camera& camera);

/// What would spoil the picture at every power-on, such as a test pattern.
QStringList storeWarnings(const Description& description, const Registers& live);

/// Makes the present settings and gamma table the power-on ones. It writes only the bytes that differ.
Result<StoreReport> storeSettings(Camera& camera, StoreExtras extras, SafetyBackup& safety);
/// Writes the power-on page, verifies it, and leaves the EEPROM locked.
Result<> storeRegisters(Camera& camera, const Registers& words);

/// Makes the defect table permanent.
Result<> storeDefects(Camera& camera, DefectTable& defects, SafetyBackup& safety, const Progress& progress = {});

/// A load replaces every live setting, calibration included.
Result<> loadMemoryBank(Camera& camera, int number);
Result<> saveMemoryBank(Camera& camera, int number, SafetyBackup& safety);

} // namespace camtune
