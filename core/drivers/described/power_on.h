#pragma once

#include "core/device/abilities.h"
#include "core/drivers/described/unit_record.h"

namespace camtune {

/// Stores into the power-on page or a memory bank. The banks' part is in memory_banks.cpp.
class RegisterStore final : public PowerOnStore, public BankStore {
public:
    explicit RegisterStore(RegisterCamera& camera) : camera_(camera) {}

    /// It writes only the bytes that differ.
    Result<StoreReport> store(StoreExtras extras, const BackupKeeper& keeper, const Progress& progress) override;
    Result<> load(int number) override;
    Result<> save(int number, const BackupKeeper& keeper) override;

private:
    RegisterCamera& camera_;
};

// The steps of every job that writes something permanent. They run within RegisterCamera::confirmed().

/// The settings and the baud rate that the camera will load at power-on. It must have that page.
Result<Registers> readPowerOn(RegisterCamera& camera);
/// The live settings and the baud rate. It fails if they have been lost since they were last read, or if a job is
/// unfinished.
Result<Registers> readSettingsToStore(RegisterCamera& camera);
/// Reads the defect table, if there is one, since the record is found by it.
Result<UnitRecord> recordOf(RegisterCamera& camera, const Progress& progress = {},
                            DefectList::Reading how = DefectList::Reading::Quick);
/// Writes the power-on page, verifies it, and leaves the EEPROM locked.
Result<> storeRegisters(RegisterCamera& camera, const Registers& words);
/// The same within RegisterCamera::run(). It keeps the journal, and notes a change of calibration in the unit's record.
Result<> storeRegisters(RegisterCamera& camera, UnitRecord& record, const Registers& words);
/// The table must have been read under a mark.
Result<> saveDefectTable(RegisterCamera& camera, const Progress& progress);
/// Saves the live settings, calibration included, as the power-on ones. The caller has made the backup.
Result<> savePowerOnBank(RegisterCamera& camera);

} // namespace camtune
