#include "core/storage/backup.h"

#include "core/base/files.h"
#include "core/base/text.h"
#include "core/control/unit_record.h"
#include "core/defects/defect_list_file.h"

#include <QDateTime>
#include <QFile>

namespace camtune {
namespace {

/// Has `write` fill a new file in the backup folder, and gives its path.
Result<QString> writeNewBackupFile(const Camera& camera, const QString& suffix,
                                   const std::function<Result<>(const QString&)>& write) {
    RETURN_ON_ERROR(makeFolder(userDataFolder("backups")));
    const QString stem = userDataFolder("backups") + '/' + camera.description().id +
                         (camera.isSimulated() ? "_simulated" : "") +
                         QDateTime::currentDateTime().toString("_yyyy-MM-dd_HH-mm-ss");
    // Creating the file takes its name, also from a CamTune that stores into another camera in the same second.
    QFile file(stem + suffix);
    for (int number = 2; !file.open(QIODevice::NewOnly) && file.exists(); ++number)
        file.setFileName(stem + '_' + QString::number(number) + suffix);
    file.close();
    if (const Result<> written = write(file.fileName()); !written) {
        file.remove();
        return fail(written.error());
    }
    return file.fileName();
}

Result<> writeAndReadBack(const Description& description, const Backup& backup, const QString& path) {
    RETURN_ON_ERROR(writeBackup(description, backup, path));
    LET_OR_RETURN(written, readBackup(description, path));
    return written == backup ? Result<>() : badInput(Text::tr("%1 does not hold what was written to it.").arg(path));
}

} // namespace

Result<Backup> takeBackup(Camera& camera, DefectTable* defects, const QString& label, const Progress& progress) {
    const Description& description = camera.description();
    Backup backup;
    backup.label = label;
    backup.created = QDateTime::currentDateTimeUtc().toString(Qt::ISODate);
    backup.simulated = camera.isSimulated();
    RETURN_ON_ERROR(camera.confirmed([&]() -> Result<> {
        LET_OR_RETURN(live, camera.read(description.addressesWith({RegisterRole::Setting, RegisterRole::Calibration,
                                                                   RegisterRole::Link, RegisterRole::Action})));
        backup.live = live;
        LET_OR_RETURN(serialNumber, camera.serialNumber());
        backup.serialNumber = serialNumber;
        if (description.hasPowerOnPage()) {
            LET_OR_RETURN(powerOn, camera.protocol().read(addressesOf(live), Page::PowerOn));
            backup.powerOn = powerOn;
        }
        if (defects) {
            RETURN_ON_ERROR(defects->readRest(progress, DefectTable::Care::Full));
            backup.defects = defects->map().defects();
        }
        return {};
    }));
    return backup;
}

Result<> SafetyBackup::make(Camera& camera, DefectTable* defects, const Progress& progress) const {
    const Description& description = camera.description();
    LET_OR_RETURN(backup, takeBackup(camera, defects, {}, progress));
    LET_OR_RETURN(record, UnitRecord::of(camera, backup.defects.value_or(std::vector<Defect>())));
    if (defects)
        backup.defects = record.stored().defects;
    if (description.memoryBanks)
        backup.live = overlaid(backup.live, record.stored().registers);
    // Live settings that a restore would refuse must not stand in the way of the stored ones.
    if (const Addresses settings = description.stateAddresses();
        description.hasPowerOnPage() &&
        !resolveRegisters(description, restricted(backup.powerOn, settings), restricted(backup.live, settings)))
        backup.live = backup.powerOn;

    const Result<QString> path = writeNewBackupFile(
        camera, ".toml", [&](const QString& name) { return writeAndReadBack(description, backup, name); });
    if (!path)
        return badInput(path.error().message + ' ' + Text::tr("Without a backup, nothing permanent is written."));
    announce_(*path);
    return {};
}

Result<> SafetyBackup::removeDefects(Camera& camera, DefectTable& defects, std::span<const SensorPoint> points) const {
    RETURN_ON_ERROR(defects.readRest());
    RETURN_ON_ERROR(defects.map().planRemoving(points));
    const Description& description = camera.description();
    LET_OR_RETURN(path, writeNewBackupFile(camera, ".csv", [&](const QString& name) {
                      return writeDefectList(name, defects.map().pixels(), description.sensorSize, description.name);
                  }));
    announce_(path);
    return defects.remove(points);
}

} // namespace camtune
