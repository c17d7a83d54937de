#include "core/storage/restore.h"

#include "core/base/text.h"
#include "core/storage/memory_banks.h"
#include "core/storage/power_on.h"

namespace camtune {
namespace {

/// The backup in the terms of a unit's record. What it does not hold is taken from the camera.
UnitState stateIn(const Backup& backup, const UnitState& present) {
    const Registers& page = backup.powerOn.empty() ? backup.live : backup.powerOn;
    return {overlaid(present.registers, restricted(page, addressesOf(present.registers))),
            backup.defects.value_or(present.defects)};
}

/// The pixels of `entries` that `others` lacks.
QStringList pixelsMissing(const std::vector<Defect>& entries, const std::vector<Defect>& others) {
    QStringList pixels;
    for (const Defect& entry : entries)
        if (std::ranges::find(others, entry.point, &Defect::point) == others.end())
            pixels << toText(entry.point);
    return pixels;
}

QStringList replacementsBy(const Camera& camera, const UnitRecord& record, const UnitState& wanted) {
    constexpr qsizetype mostListed = 12;
    const Description& description = camera.description();
    const Addresses calibration = description.addressesWith({RegisterRole::Calibration});
    const UnitState stored = record.stored();
    const auto values = [&](const UnitState& state, const UnitState& other) {
        return shortened(describeDifferences(description, overlaid(camera.known(), state.registers), calibration,
                                             other.registers),
                         mostListed)
            .join(", ");
    };
    QStringList sentences;
    if (!values(stored, wanted).isEmpty())
        sentences << Text::tr("Calibration to be replaced: %1. The backup has: %2.")
                         .arg(values(stored, wanted), values(wanted, stored));
    QStringList removed =
        pixelsMissing(stored.defects, wanted.defects) + pixelsMissing(record.present().defects, wanted.defects);
    removed.removeDuplicates();
    if (!removed.empty())
        sentences << Text::tr("Defect pixels to be removed (%1): %2.")
                         .arg(QString::number(removed.size()), shortened(removed, mostListed).join(' '));
    if (const QStringList added = pixelsMissing(wanted.defects, stored.defects); !added.empty())
        sentences << Text::tr("Defect pixels to be added (%1): %2.")
                         .arg(QString::number(added.size()), shortened(added, mostListed).join(' '));
    return sentences;
}

Result<QStringList> signsOfAnotherUnit(Camera& camera, const UnitRecord& record, const Backup& backup) {
    LET_OR_RETURN(serialNumber, camera.serialNumber());
    if (!serialNumber.isEmpty() && !backup.serialNumber.isEmpty()) {
        if (serialNumber == backup.serialNumber)
            return QStringList();
        return QStringList{
            Text::tr("The backup is of the unit %1, and this is %2.").arg(backup.serialNumber, serialNumber)};
    }
    const UnitState present = record.present();
    const UnitState wanted = stateIn(backup, present);
    const Registers calibration =
        restricted(wanted.registers, camera.description().addressesWith({RegisterRole::Calibration}));
    QStringList signs;
    if (!record.explains({overlaid(present.registers, calibration), present.defects}))
        signs << Text::tr("The backup's calibration differs from the camera's, so it may be of another unit.");
    if (!record.explains({present.registers, wanted.defects}))
        signs << Text::tr("The backup's defect table differs from the camera's, so it may be of another unit.");
    return signs;
}

Result<UnitRecord> recordFor(Camera& camera, DefectTable* defects, const Progress& progress) {
    RETURN_ON_ERROR(camera.read(camera.description().stateAddresses()));
    return recordOf(camera, defects, progress, DefectTable::Care::Full);
}

Result<> putIntoCamera(Camera& camera, DefectTable* defects, const Backup& backup, UnitRecord& record,
                       const Registers& toStore, const Progress& progress) {
    const Description& description = camera.description();
    RETURN_ON_ERROR(storeRegisters(camera, record, toStore));
    // Whether a write to the power-on page reaches the live one too is not documented.
    if (!toStore.empty())
        camera.forgetSettings();
    RETURN_ON_ERROR(camera.setRegisters(restricted(backup.live, description.stateAddresses())));
    if (description.memoryBanks)
        RETURN_ON_ERROR(savePowerOnBank(camera));
    if (defects && backup.defects) {
        RETURN_ON_ERROR(defects->replace(*backup.defects));
        RETURN_ON_ERROR(defects->readUnderMark(progress));
        RETURN_ON_ERROR(saveDefectTable(camera, *defects, progress));
    }
    return {};
}

} // namespace

Result<RestorePreview> previewRestore(Camera& camera, DefectTable* defects, const Backup& backup,
                                      const Progress& progress) {
    return confirmedValue(camera, [&]() -> Result<RestorePreview> {
        LET_OR_RETURN(record, recordFor(camera, defects, progress));
        LET_OR_RETURN(objections, signsOfAnotherUnit(camera, record, backup));
        if (backup.simulated && !camera.isSimulated())
            objections = QStringList{Text::tr("The backup is of the simulator, and this is a real camera.")};
        return RestorePreview{objections, replacementsBy(camera, record, stateIn(backup, record.present()))};
    });
}

QString describe(const RestoreReport& report) {
    if (report.bankSaved)
        return Text::tr("The backup is restored and verified in the live settings.") + ' ' +
               describe(StoreReport{.verified = false});
    const QString restored =
        Text::tr("The backup is restored and verified. Power-on bytes written: %1.").arg(report.storedBytes);
    return report.defectsSaved ? restored + ' ' + Text::tr("The camera acknowledged saving the defect table.")
                               : restored;
}

Result<RestoreReport> restoreBackup(Camera& camera, DefectTable* defects, const Backup& backup,
                                    const SafetyBackup& safety, const Progress& progress) {
    const Description& description = camera.description();
    RETURN_ON_ERROR(camera.requireWritable());
    return runForValue(camera, Task::Restore, [&]() -> Result<RestoreReport> {
        const Addresses addresses = description.stateAddresses();
        LET_OR_RETURN(record, recordFor(camera, defects, progress));
        RETURN_ON_ERROR(
            resolveRegisters(description, restricted(camera.known(), addresses), restricted(backup.live, addresses)));
        Registers toStore;
        if (description.hasPowerOnPage()) {
            LET_OR_RETURN(powerOn, readPowerOn(camera));
            LET_OR_RETURN(stored, resolveRegisters(description, restricted(powerOn, addresses),
                                                   restricted(backup.powerOn, addresses)));
            toStore = differing(stored.target, powerOn);
        }
        const RestoreReport report{toStore.size(), defects && backup.defects, description.memoryBanks.has_value()};
        if (!toStore.empty() || report.defectsSaved || report.bankSaved)
            RETURN_ON_ERROR(safety.make(camera, defects, progress));

        LET_OR_RETURN(signs, signsOfAnotherUnit(camera, record, backup));
        if (!signs.empty() && backup.serialNumber.isEmpty()) {
            record.tieToPort();
            RETURN_ON_ERROR(record.noteComing(record.present()));
        }
        RETURN_ON_ERROR(putIntoCamera(camera, defects, backup, record, toStore, progress).map_error(afterWriting));
        return report;
    });
}

} // namespace camtune
