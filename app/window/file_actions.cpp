#include "app/window/file_actions.h"

#include "core/base/document.h"
#include "core/capture/video_source.h"
#include "core/defects/defect_list_file.h"
#include "core/imaging/image_file.h"
#include "core/imaging/image_kinds.h"
#include "core/tone/curve_file.h"

#include <QDir>
#include <QDropEvent>
#include <QFileInfo>
#include <QMimeData>
#include <QUrl>
#include <algorithm>

namespace camtune {

FileActions::FileActions(const WindowContext& context, StorageActions& storage) : context_(context), storage_(storage) {
    context.window.setAcceptDrops(true);
    context.window.installEventFilter(this);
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
        context_.preferences.addRecentFile(path);
        storage_.confirmLeaving([this, path] {
            context_.bench.open({{}, noneName, "file:" + path, {}, {}, Access::ReadWrite, {}});
        });
    } else if (!QStringList{"toml", "pfs", "ini"}.contains(QFileInfo(path).suffix(), Qt::CaseInsensitive)) {
        openTable(path);
    } else if (context_.bench.session.status() != CameraSession::Status::Connected) {
        context_.report(badInput(tr("Connect a camera first.")));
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
    context_.notices.post("failure", {Notice::Severity::Warning,
                                      tr("What does %1 hold?").arg(QFileInfo(path).fileName()),
                                      {{tr("Gamma curve"), [this, path] { loadCurve(path); }},
                                       {tr("Defect pixels"), [this, path] { Q_EMIT defectListDropped(path); }}}});
}

void FileActions::loadCurve(const QString& path, std::optional<double> fullScale) {
    const Result<LoadedCurve> curve = context_.bench.gamma.canEdit()
                                          ? readCurve(path, context_.bench.gamma.shape(), fullScale)
                                          : badInput(tr("The camera is not connected, or is connected read-only."));
    if (!curve)
        return curve.error().kind == ErrorKind::Ambiguous ? askForFullScale(path)
                                                          : context_.report(fail(curve.error()));
    context_.bench.gamma.setTable(curve->table);
    context_.preferences.addRecentFile(path);
    context_.report({}, (tr("Loaded %1.").arg(QFileInfo(path).fileName()) + ' ' + curve->note).trimmed());
}

void FileActions::askForFullScale(const QString& path) {
    Notice notice{Notice::Severity::Warning,
                  tr("The scale of %1 is unclear. Which value means white?").arg(QFileInfo(path).fileName())};
    for (const int scale : {100, 255, 1023, 4095, 65535})
        if (readCurve(path, context_.bench.gamma.shape(), scale))
            notice.remedies.push_back({QString::number(scale), [this, path, scale] { loadCurve(path, scale); }});
    notice.remedies.empty() ? context_.report(fail(readCurve(path, context_.bench.gamma.shape(), 65535).error()))
                            : context_.notices.post("failure", notice);
}

void FileActions::askToLoadCurve() {
    context_.pickFileToOpen(tr("Load curve"), tr("Curves (*.csv *.cube *.lut *.tsv *.txt)"),
                            [this](const QString& path) { loadCurve(path); });
}

void FileActions::askToSaveCurve() {
    context_.pickFileToSave(tr("Save curve"), tr("Curves (*.csv *.cube)"), "curve.csv", [this](const QString& path) {
        context_.report(
            writeCurve(path, context_.bench.gamma.wanted()).map([&] { context_.preferences.addRecentFile(path); }),
            tr("Saved %1.").arg(path));
    });
}

void FileActions::fillRecentMenu(QMenu& menu) {
    menu.clear();
    for (const QString& path : context_.preferences.recentFiles())
        menu.addAction(QDir::toNativeSeparators(path).replace('&', "&&"), this, [this, path] { open(path); });
    if (menu.isEmpty())
        menu.addAction(tr("No recent files"))->setEnabled(false);
}

} // namespace camtune
