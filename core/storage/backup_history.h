#pragma once

#include "core/device/description.h"
#include "core/imaging/frame.h"

#include <QDateTime>

namespace camtune {

/// A backup that CamTune has kept by itself, as far as the start of its file tells.
struct KeptBackup {
    enum class Moment { Before, After }; ///< Of a permanent write.

    QString path;
    QString camera;
    QString serialNumber;
    QString label; ///< If it has none, that of the newest other backup with its serial number.
    QString created;
    QDateTime time;
    Moment moment = Moment::Before;
    bool simulated = false;

    QString shownState() const;
};

struct BackupHistory {
    std::vector<KeptBackup> entries; ///< The newest first.
    QStringList mistakes;            ///< Of each file that cannot be read.
};

/// Those of one model, or of all. A description that waits for its camera stands for its whole family.
BackupHistory readBackupHistory(const Description* model);

/// The states after a write lie apart, so that the newest file in the other folder is still the one to go back to.
QString backupFolder(KeptBackup::Moment moment);
/// Whether that is one of CamTune's own backups from before a write.
bool wasKeptBeforeWriting(const QString& path);
/// Where the reference picture of a backup lies, if it has one.
QString referencePicturePath(const QString& backupPath);
/// Saves a smaller copy of the frame's own values there.
Result<> keepReferencePicture(const QString& backupPath, const Frame& frame);

} // namespace camtune
