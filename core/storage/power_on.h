#pragma once

#include "core/control/unit_record.h"
#include "core/storage/backup.h"

namespace camtune {

/// What is stored only when it is asked for.
struct StoreExtras {
    bool baud = false;
    bool calibration = false;
    bool defects = false; ///< The defect table, if it has changes that are not stored.
};

struct StoreReport {
    std::size_t bytes = 0;
    bool verified = true; ///< False for a camera whose memory cannot be read without loading it.
    QStringList warnings{};
    bool defectsSaved = false;
};

QString describe(const StoreReport& report);

/// The settings and the baud rate that the camera will load at power-on. It must have that page.
Result<Registers> readPowerOn(Camera& camera);

/// What would spoil the picture at every power-on, such as a test pattern.
QStringList storeWarnings(const Description& description, const Registers& live);

/// Makes the present settings and gamma table the power-on ones. It writes only the bytes that differ.
/// This and storeDefects() make a backup first, and refuse while a job is unfinished.
Result<StoreReport> storeSettings(Camera& camera, DefectTable* defects, StoreExtras extras, const SafetyBackup& safety,
                                  const Progress& progress = {});
/// Makes the defect table permanent.
Result<> storeDefects(Camera& camera, DefectTable& defects, const SafetyBackup& safety, const Progress& progress = {});

// The steps of those, for other jobs that write something permanent. They run within Camera::confirmed().

/// The live settings and the baud rate. It fails if they have been lost since they were last read, or if a job is
/// unfinished.
Result<Registers> readSettingsToStore(Camera& camera, DefectTable* defects);
/// Reads the defect table, if there is one, since the record is found by it.
Result<UnitRecord> recordOf(Camera& camera, DefectTable* defects, const Progress& progress = {},
                            DefectTable::Care care = DefectTable::Care::Quick);
/// Writes the power-on page, verifies it, and leaves the EEPROM locked.
Result<> storeRegisters(Camera& camera, const Registers& words);
/// The same within Camera::run(). It keeps the journal, and notes a change of calibration in the unit's record.
Result<> storeRegisters(Camera& camera, UnitRecord& record, const Registers& words);
/// The table must have been read under a mark.
Result<> saveDefectTable(Camera& camera, DefectTable& defects, const Progress& progress);

} // namespace camtune
