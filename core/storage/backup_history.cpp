#include "core/storage/backup_history.h"

#include "core/base/document.h"
#include "core/base/files.h"
#include "core/base/text.h"
#include "core/imaging/image_file.h"
#include "core/imaging/resample.h"

#include <QDirIterator>

namespace camtune {
namespace {

/// It reads only what stands before the first table, so that a long history is quick.
Result<KeptBackup> readKeptBackup(const QString& path, KeptBackup::Moment moment) {
    constexpr qint64 longestHead = 8192;
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return badInput(path + ": " + file.errorString());
    const QByteArray head = file.read(longestHead);
    LET_OR_RETURN(root, parseDocument(decodeText(head.left(head.indexOf("\n["))), path));
    return catchMistakes([&] {
        const QString created = root.at("created").text();
        return KeptBackup{path,
                          root.at("camera").text(),
                          root.textOr("serial_number"),
                          root.textOr("label"),
                          created,
                          QDateTime::fromString(created, Qt::ISODate),
                          moment,
                          root.flag("simulated")};
    });
}

} // namespace

QString KeptBackup::shownState() const {
    const QString state = moment == Moment::After ? Text::tr("after storing") : Text::tr("before storing");
    return simulated ? Text::tr("%1 (simulated)").arg(state) : state;
}

QString backupFolder(KeptBackup::Moment moment) {
    return userDataFolder(moment == KeptBackup::Moment::After ? "stored" : "backups");
}

bool wasKeptBeforeWriting(const QString& path) {
    return QFileInfo(path).absoluteDir() == QDir(backupFolder(KeptBackup::Moment::Before));
}

QString referencePicturePath(const QString& backupPath) {
    const QFileInfo file(backupPath);
    return file.dir().filePath(file.completeBaseName() + ".png");
}

Result<> keepReferencePicture(const QString& backupPath, const Frame& frame) {
    return writeFrameFile(referencePicturePath(backupPath), reduced(frame));
}

BackupHistory readBackupHistory(const Description* model) {
    using Order = std::tuple<qint64, qint64, KeptBackup::Moment>;
    std::multimap<Order, KeptBackup, std::greater<>> found;
    BackupHistory history;
    for (const KeptBackup::Moment moment : {KeptBackup::Moment::Before, KeptBackup::Moment::After}) {
        for (QDirIterator files(backupFolder(moment), {"*.toml"}, QDir::Files); files.hasNext();) {
            const Result<KeptBackup> kept = readKeptBackup(files.next(), moment);
            if (!kept)
                history.mistakes << kept.error().message;
            else if (!model || sameName(kept->camera, model->id) ||
                     (model->id == model->family && kept->camera.startsWith(model->family)))
                // The time in the file has whole seconds.
                found.emplace(
                    Order{kept->time.toSecsSinceEpoch(), files.fileInfo().lastModified().toMSecsSinceEpoch(), moment},
                    *kept);
        }
    }
    history.mistakes = shortened(history.mistakes, 12);
    std::map<std::tuple<QString, QString, bool>, QString> labels;
    for (const auto& [order, kept] : found)
        if (!kept.label.isEmpty() && !kept.serialNumber.isEmpty())
            labels.insert({{kept.camera, kept.serialNumber, kept.simulated}, kept.label});
    for (auto& [order, kept] : found) {
        if (const auto named = labels.find({kept.camera, kept.serialNumber, kept.simulated});
            kept.label.isEmpty() && named != labels.end())
            kept.label = named->second;
        history.entries.push_back(std::move(kept));
    }
    return history;
}

} // namespace camtune
