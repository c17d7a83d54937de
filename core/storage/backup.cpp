#include "backup.h"

#include "defect_list_file.h"
#include "files.h"
#include "power_on.h"
#include "text.h"

#include <QDir>

namespace camtune {
namespace {

QString newBackupPath(const Description& description, const QString& suffix) {
    const QString stem = userDataFolder("backups") + '/' + description.id +
                         QDateTime::currentDateTime().toString("_yyyy-MM-dd_HH-mm-ss");
    // The backup from before a store that was cut off must outlive the one from the second try.
    QString path = stem + suffix;
    for (int number = 2; QFileInfo::exists(path); ++number)
        path = stem + '_' + QString::number(number) + suffix;
    return path;
}

Result<QString> readSerialNumber(Camera& camera) {
    LET_OR_RETURN(facts, camera.protocol().identify());
    return facts.empty() ? QString() : facts.front().second;
}

} // namespace

Result<Backup> takeBackup(Camera& camera, DefectTable* defects, const QString& label, const Progress& progress) {
    const Description& description = camera.description();
    Backup backup;
    backup.label = label;
    backup.created = QDateTime::currentDateTimeUtc().toString(Qt::ISODate);
    LET_OR_RETURN(serialNumber, readSerialNumber(camera));
    backup.serialNumber = serialNumber;
    LET_OR_RETURN(live, camera.read(description.addressesWith({RegisterRole::Setting, RegisterRole::Calibration,
                                                               RegisterRole::Link, RegisterRole::Action})));
    backup.live = live;
    if (description.hasPowerOnPage()) {
        LET_OR_RETURN(powerOn, camera.protocol().read(addressesOf(live), Page::PowerOn));
        backup.powerOn = powerOn;
    }
    if (defects) {
        RETURN_ON_ERROR(defects->readRest(progress, DefectTable::Care::Full));
        backup.defects = defects->map().defects();
    }
    return backup;
}

Result<> SafetyBackup::ensure(Camera& camera, DefectTable* defects, const Progress& progress) {
    if (hasRegisters_ && (hasDefects_ || !defects))
        return {};
    LET_OR_RETURN(backup, takeBackup(camera, defects, {}, progress));
    const QString path = newBackupPath(camera.description(), ".toml");
    const Result<> written =
        makeFolder(QFileInfo(path).path()).and_then([&] { return writeBackup(camera.description(), backup, path); });
    if (!written)
        return badInput(written.error().message + ' ' + Text::tr("Without a backup, nothing permanent is written."));
    hasRegisters_ = true;
    hasDefects_ = defects != nullptr;
    announce_(path);
    return {};
}

Result<> SafetyBackup::removeDefects(Camera& camera, DefectTable& defects, std::span<const SensorPoint> points) {
    RETURN_ON_ERROR(defects.readRest());
    RETURN_ON_ERROR(defects.map().planRemoving(points));
    const Description& description = camera.description();
    const QString path = newBackupPath(description, ".csv");
    RETURN_ON_ERROR(makeFolder(QFileInfo(path).path()));
    RETURN_ON_ERROR(writeDefectList(path, defects.map().pixels(), description.sensorSize, description.name));
    announce_(path);
    return defects.remove(points);
}

Result<std::optional<QString>> suspectOtherUnit(Camera& camera, DefectTable* defects, const Backup& backup,
                                                const Progress& progress) {
    LET_OR_RETURN(serialNumber, readSerialNumber(camera));
    if (!serialNumber.isEmpty() && !backup.serialNumber.isEmpty()) {
        if (serialNumber == backup.serialNumber)
            return std::nullopt;
        return Text::tr("The backup is of the unit %1, and this is %2.").arg(backup.serialNumber, serialNumber);
    }
    // Either page may have been changed since, so one that agrees is enough.
    const Addresses addresses = camera.description().addressesWith({RegisterRole::Calibration});
    LET_OR_RETURN(live, camera.read(addresses));
    if (live == restricted(backup.live, addresses))
        return std::nullopt;
    if (camera.description().hasPowerOnPage()) {
        LET_OR_RETURN(powerOn, camera.protocol().read(addresses, Page::PowerOn));
        if (powerOn == restricted(backup.powerOn, addresses))
            return std::nullopt;
    }
    if (!defects || !backup.defects)
        return Text::tr("The backup's calibration differs from the camera's, so it may be of another unit.");
    RETURN_ON_ERROR(defects->readRest(progress, DefectTable::Care::Full));
    if (defects->map().defects() == *backup.defects)
        return std::nullopt;
    return Text::tr(
        "The backup's calibration and defects both differ from the camera's, so it may be of another unit.");
}

QString describe(const RestoreReport& report) {
    const QString restored =
        Text::tr("The backup is restored and verified. Power-on bytes written: %1.").arg(report.storedBytes);
    return report.defectsSaved ? restored + ' ' + Text::tr("The camera acknowledged saving the defect table.")
                               : restored;
}

Result<RestoreReport> restoreBackup(Camera& camera, DefectTable* defects, const Backup& backup, SafetyBackup& safety,
                                    const Progress& progress) {
    const Description& description = camera.description();
    RETURN_ON_ERROR(camera.requireWritable());
    const Addresses addresses = description.stateAddresses();
    const Registers wanted = restricted(backup.live, addresses);
    LET_OR_RETURN(current, camera.read(addresses));
    RETURN_ON_ERROR(resolveRegisters(description, current, wanted));

    Registers toStore;
    if (description.hasPowerOnPage()) {
        LET_OR_RETURN(powerOn, readPowerOn(camera));
        LET_OR_RETURN(stored, resolveRegisters(description, restricted(powerOn, addresses),
                                               restricted(backup.powerOn, addresses)));
        toStore = differing(stored.target, powerOn);
    }
    DefectTable* changingDefects = nullptr;
    if (defects && backup.defects) {
        RETURN_ON_ERROR(defects->readRest(progress, DefectTable::Care::Full));
        changingDefects = defects->map().defects() != *backup.defects ? defects : nullptr;
    }
    if (!toStore.empty() || changingDefects)
        RETURN_ON_ERROR(safety.ensure(camera, changingDefects, progress));

    RETURN_ON_ERROR(storeRegisters(camera, toStore));
    // Whether a write to the power-on page reaches the live one too is not documented.
    camera.forgetSettings();
    RETURN_ON_ERROR(camera.setRegisters(wanted));
    if (changingDefects) {
        RETURN_ON_ERROR(defects->replace(*backup.defects));
        RETURN_ON_ERROR(defects->save());
    }
    return RestoreReport{toStore.size(), changingDefects != nullptr};
}

} // namespace camtune
