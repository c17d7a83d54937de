#include "file_actions.h"

#include "curve_file.h"
#include "defect_list_file.h"
#include "document.h"
#include "image_file.h"
#include "image_kinds.h"
#include "video_source.h"

#include <QDir>
#include <QDropEvent>
#include <QFileInfo>
#include <QMimeData>
#include <QUrl>
#include <algorithm>

namespace camtune {

FileActions::FileActions(const Shell& shell, StorageActions& storage) : shell_(shell), storage_(storage) {
    shell.window.setAcceptDrops(true);
    shell.window.installEventFilter(this);
}

bool FileActions::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() != QEvent::DragEnter && event->type() != QEvent::Drop)
        return false;
    auto& drop = *static_cast<QDropEvent*>(event);
    const QList<QUrl> urls = drop.mimeData()->urls();
    if (urls.size() != 1 || !urls[0].isLocalFile())
        return false;
    drop.acceptProposedAction();
    if (event->type() == QEvent::Drop)
        open(urls[0].toLocalFile());
    return true;
}

void FileActions::open(const QString& path) {
    if (isImageFileName(path) || isVideoFileName(path) || !imageKindOf(path).name.isEmpty() ||
        QFileInfo(path).isDir()) {
        shell_.preferences.noteRecentFile(path);
        storage_.confirmLeaving([this, path] {
            shell_.bench.open({{}, noneName, "file:" + path, {}, {}, Access::ReadWrite, {}});
        });
    } else if (!path.endsWith(".toml", Qt::CaseInsensitive)) {
        openTable(path);
    } else if (shell_.bench.session.status() != CameraSession::Status::Connected) {
        shell_.report(badInput(tr("Connect a camera first.")));
    } else {
        const Result<Node> root = readDocument(path);
        root && root->find("live") ? storage_.restore(path) : storage_.applyPresetFile(path);
    }
}

void FileActions::openTable(const QString& path) {
    const Result<DefectListing> defects = readDefectListing(path);
    const bool namedAsList = isDcrawName(path) || QStringList{"dpm", "hpm", "lst", "xml", "json"}.contains(
                                                      QFileInfo(path).suffix(), Qt::CaseInsensitive);
    if (namedAsList || (defects && defects->format != DefectListing::Format::Table))
        return Q_EMIT defectListDropped(path);
    // Two columns of whole numbers can be either.
    if (!defects)
        return loadCurve(path);
    shell_.notices.post("failure", {Notice::Severity::Info,
                                    tr("What does %1 hold?").arg(QFileInfo(path).fileName()),
                                    {{tr("Gamma curve"), [this, path] { loadCurve(path); }},
                                     {tr("Defect pixels"), [this, path] { Q_EMIT defectListDropped(path); }}}});
}

void FileActions::loadCurve(const QString& path, std::optional<double> fullScale) {
    const Result<LoadedCurve> curve = shell_.bench.gamma.canEdit()
                                          ? readCurve(path, fullScale)
                                          : badInput(tr("The camera is not connected, or is connected read-only."));
    if (!curve)
        return curve.error().kind == ErrorKind::Ambiguous ? askForFullScale(path) : shell_.report(fail(curve.error()));
    shell_.bench.gamma.setTable(curve->table);
    shell_.preferences.noteRecentFile(path);
    shell_.report({}, (tr("Loaded %1.").arg(QFileInfo(path).fileName()) + ' ' + curve->note).trimmed());
}

void FileActions::askForFullScale(const QString& path) {
    Notice notice{Notice::Severity::Warning,
                  tr("The scale of %1 is unclear. Which value means white?").arg(QFileInfo(path).fileName())};
    for (const int scale : {100, 255, 1023, 4095, 65535})
        if (readCurve(path, scale))
            notice.remedies.push_back({QString::number(scale), [this, path, scale] { loadCurve(path, scale); }});
    notice.remedies.empty() ? shell_.report(fail(readCurve(path, 65535).error()))
                            : shell_.notices.post("failure", notice);
}

void FileActions::askToLoadCurve() {
    shell_.pickFileToOpen(tr("Load curve"), tr("Curves (*.csv *.cube *.lut *.tsv *.txt)"),
                          [this](const QString& path) { loadCurve(path); });
}

void FileActions::askToSaveCurve() {
    shell_.pickFileToSave(tr("Save curve"), tr("Curves (*.csv *.cube)"), "curve.csv", [this](const QString& path) {
        shell_.report(
            writeCurve(path, shell_.bench.gamma.wanted()).map([&] { shell_.preferences.noteRecentFile(path); }),
            tr("Saved %1.").arg(path));
    });
}

void FileActions::fillRecentMenu(QMenu& menu) {
    menu.clear();
    for (const QString& path : shell_.preferences.recentFiles())
        menu.addAction(QDir::toNativeSeparators(path).replace('&', "&&"), this, [this, path] { open(path); });
    if (menu.isEmpty())
        menu.addAction(tr("No recent files"))->setEnabled(false);
}

} // namespace camtune
