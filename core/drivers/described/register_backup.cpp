// Backing up and restoring a camera of registers.

#include "core/drivers/described/register_camera.h"

#include <QDateTime>

namespace camtune {
namespace {

Result<UnitRecord> readWholeUnit(RegisterCamera& camera, const Progress& progress) {
    RETURN_ON_ERROR(camera.read(camera.description().stateAddresses()));
    return recordOf(camera, progress, DefectList::Reading::Thorough);
}

Result<> putIntoCamera(RegisterCamera& camera, const Backup& backup, UnitRecord& record, const Registers& toStore,
                       const Progress& progress) {
    const RegisterMap& description = camera.description();
    RETURN_ON_ERROR(storeRegisters(camera, record, toStore));
    // Whether a write to the power-on page reaches the live one too is not documented.
    if (!toStore.empty())
        camera.forgetSettings();
    RETURN_ON_ERROR(camera.setRegisters(restricted(description.fromRaw(backup.live), description.stateAddresses())));
    // A bank and the defect table are saved even if the live ones match, since the saved ones cannot be read.
    if (description.memoryBanks)
        RETURN_ON_ERROR(savePowerOnBank(camera));
    if (DefectTable* defects = camera.defects(); defects && backup.defects) {
        RETURN_ON_ERROR(defects->replace(*backup.defects));
        RETURN_ON_ERROR(defects->readUnderMark(progress));
        RETURN_ON_ERROR(saveDefectTable(camera, progress));
    }
    return {};
}

} // namespace

Result<Backup> RegisterCamera::takeBackup(const Progress& progress) {
    return confirmedValue(*this, [&]() -> Result<Backup> {
        Backup backup;
        backup.created = QDateTime::currentDateTimeUtc().toString(Qt::ISODate);
        backup.simulated = isSimulated();
        LET_OR_RETURN(live, read(description_->addressesWith({RegisterRole::Setting, RegisterRole::Calibration,
                                                              RegisterRole::Link, RegisterRole::Action})));
        backup.live = description_->toRaw(live);
        LET_OR_RETURN(number, serialNumber());
        backup.serialNumber = number;
        if (description_->hasPowerOnPage()) {
            LET_OR_RETURN(powerOn, protocol_->read(keysOf(live), Page::PowerOn));
            backup.powerOn = description_->toRaw(powerOn);
        }
        if (defects_) {
            RETURN_ON_ERROR(defects_->readRest(progress, DefectList::Reading::Thorough));
            backup.defects = defects_->map().entries();
        }
        return backup;
    });
}

Result<> RegisterCamera::backUpStoredState(const BackupKeeper& keeper, const Progress& progress) {
    const RegisterMap& description = *description_;
    LET_OR_RETURN(backup, takeBackup(progress));
    LET_OR_RETURN(record, UnitRecord::of(*this, backup.defects.value_or(DefectEntries())));
    if (defects_)
        backup.defects = record.stored().defects;
    if (description.memoryBanks)
        backup.live = overlaid(backup.live, description.toRaw(record.stored().registers));
    // Live settings that a restore would refuse must not stand in the way of the stored ones.
    const auto settingsIn = [&](const RawValues& page) {
        return restricted(description.fromRaw(page), description.stateAddresses());
    };
    if (description.hasPowerOnPage() &&
        !resolveRegisters(description, settingsIn(backup.powerOn), settingsIn(backup.live)))
        backup.live = backup.powerOn;
    return keeper.keep(description, backup);
}

Result<UnitHistory> RegisterCamera::readHistory(const Progress& progress) {
    return confirmedValue(*this, [&] { return readWholeUnit(*this, progress).map(&UnitRecord::history); });
}

Result<RestoreReport> RegisterCamera::restore(const Backup& backup, const BackupKeeper& keeper,
                                              const Progress& progress) {
    const RegisterMap& description = *description_;
    RETURN_ON_ERROR(requireWritable());
    return runForValue(*this, Task::Restore, [&]() -> Result<RestoreReport> {
        const Addresses addresses = description.stateAddresses();
        LET_OR_RETURN(record, readWholeUnit(*this, progress));
        RETURN_ON_ERROR(resolveRegisters(description, restricted(known_, addresses),
                                         restricted(description.fromRaw(backup.live), addresses)));
        Registers toStore;
        if (description.hasPowerOnPage()) {
            LET_OR_RETURN(powerOn, readPowerOn(*this));
            LET_OR_RETURN(change, resolveRegisters(description, restricted(powerOn, addresses),
                                                   restricted(description.fromRaw(backup.powerOn), addresses)));
            toStore = differing(change.target, powerOn);
        }
        RestoreReport report{toStore.size(), defects_ && backup.defects, description.memoryBanks.has_value()};
        if (!toStore.empty() || report.defectsSaved || report.bankSaved)
            RETURN_ON_ERROR(backUpStoredState(keeper, progress));

        if (const UnitHistory history = record.history();
            backup.serialNumber.isEmpty() &&
            !doubtsAboutUnit(backup.signs(description), history.present, history.hasHad).empty()) {
            record.tieToPort();
            RETURN_ON_ERROR(record.noteComing(record.present()));
        }
        RETURN_ON_ERROR(putIntoCamera(*this, backup, record, toStore, progress).map_error(afterWriting));
        return report;
    });
}

} // namespace camtune
