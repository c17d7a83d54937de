#include "core/storage/backup.h"

#include "core/base/files.h"
#include "core/base/text.h"
#include "core/defects/defect_list_file.h"

#include "core/storage/backup_history.h"
#include <QFile>
#include <QRegularExpression>

namespace camtune {
namespace {

/// Has `write` fill a new file in a backup folder, and gives its path.
Result<QString> writeNewBackupFile(const Description& description, bool simulated, const QString& suffix,
                                   const std::function<Result<>(const QString&)>& write,
                                   KeptBackup::Moment moment = KeptBackup::Moment::Before) {
    LET_OR_RETURN(path, createNewFile(backupFolder(moment),
                                      description.id + (simulated ? "_simulated" : "") + timeInFileName(), suffix));
    if (const Result<> written = write(path); !written) {
        std::ignore = removeFile(path);
        return fail(written.error());
    }
    return path;
}

Error withoutBackup(const Error& error) {
    return {ErrorKind::BadInput, error.message + ' ' + Text::tr("Without a backup, nothing permanent is written.")};
}

Result<> writeAndReadBack(const Description& description, const Backup& backup, const QString& path) {
    RETURN_ON_ERROR(writeBackup(description, backup, path));
    LET_OR_RETURN(written, readBackup(description, path));
    return written == backup ? Result<>() : badInput(Text::tr("%1 does not hold what was written to it.").arg(path));
}

} // namespace

SafetyBackup SafetyBackup::forUnit(const QString& label, const FramePtr& picture) const {
    SafetyBackup copy = *this;
    copy.label_ = label;
    copy.picture_ = picture;
    return copy;
}

Backup SafetyBackup::labelled(Backup backup) const {
    if (!label_.isEmpty())
        backup.label = label_;
    return backup;
}

Result<> SafetyBackup::keepStored(const Description& description, const Backup& backup) const {
    const auto write = [&](const QString& path) { return writeAndReadBack(description, labelled(backup), path); };
    return writeNewBackupFile(description, backup.simulated, ".toml", write, KeptBackup::Moment::After)
        .and_then([this](const QString& path) { return picture_ ? keepReferencePicture(path, *picture_) : Result<>(); })
        .map_error([](const Error& error) {
            return Error{error.kind, error.message + ' ' + Text::tr("So the history lacks what is stored now.")};
        });
}

Result<QString> SafetyBackup::keep(const Description& description, const Backup& backup) const {
    const auto write = [&](const QString& path) { return writeAndReadBack(description, labelled(backup), path); };
    LET_OR_RETURN(path, writeNewBackupFile(description, backup.simulated, ".toml", write).map_error(withoutBackup));
    announce_(path);
    return path;
}

Result<> SafetyBackup::replace(const QString& path, const Description& description, const Backup& backup) const {
    return writeAndReadBack(description, labelled(backup), path).map_error(withoutBackup);
}

Result<QString> SafetyBackup::keepFile(const Description& description, bool simulated, const QString& name,
                                       const QByteArray& bytes) const {
    const auto write = [&](const QString& path) -> Result<> {
        LET_OR_RETURN(written, writeFile(path, bytes).and_then([&] { return readFile(path, FilePort::largestFile); }));
        return written == bytes ? Result<>() : badInput(Text::tr("%1 does not hold what was written to it.").arg(path));
    };
    const QString suffix = '_' + QString(name).replace(QRegularExpression("[^A-Za-z0-9_]"), "_").left(60) + ".bin";
    LET_OR_RETURN(path, writeNewBackupFile(description, simulated, suffix, write).map_error(withoutBackup));
    announce_(path);
    return path;
}

Result<> SafetyBackup::removeDefects(Camera& camera, std::span<const SensorPoint> points) const {
    DefectList& defects = *camera.defects();
    RETURN_ON_ERROR(defects.readRest());
    RETURN_ON_ERROR(defects.requireListed(points));
    const Description& description = camera.description();
    LET_OR_RETURN(path, writeNewBackupFile(description, camera.isSimulated(), ".csv", [&](const QString& name) {
                      return writeDefectList(name, defects.map().pixels(), description.sensorSize, description.name);
                  }));
    announce_(path);
    return defects.remove(points);
}

} // namespace camtune
