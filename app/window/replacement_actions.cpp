#include "app/window/replacement_actions.h"

#include "core/imaging/image_file.h"
#include "core/imaging/resample.h"
#include "core/operations/operations.h"
#include "core/storage/replacement.h"

#include <QDockWidget>
#include <QMainWindow>
#include <QSlider>

namespace camtune {

ReplacementActions::ReplacementActions(const WindowContext& context, StorageActions& storage)
    : context_(context), storage_(storage) {
    const Workbench& bench = context.bench;
    connect(&bench.session, &CameraSession::connectionLost, this, [this] {
        const Identity& identity = context_.bench.session.state().identity;
        lastSeen_.serialNumber = identity.empty() ? QString() : identity.front().second;
        lastSeen_.label = context_.bench.operations.notes.label;
        const FramePtr& frame = context_.view.frame();
        lastPicture_ = frame && context_.bench.cameraOfPicture() ? std::make_shared<Frame>(reduced(*frame)) : nullptr;
    });
    connect(&bench.session, &CameraSession::descriptionChanged, this, [this] {
        predecessor_ = lastSeen_ = {};
        lastPicture_.reset();
        dock_->hide();
    });
    connect(&bench.lost, &LostSettings::unitLeft, this, &ReplacementActions::keepPredecessor);
    connect(&bench.lost, &LostSettings::anotherUnit, this, [this](UnitDoubt doubt) {
        offer(doubt == UnitDoubt::Defects
                  ? tr("This camera has another defect table than before, so it is taken for another unit. Nothing is "
                       "put back.")
                  : tr("This camera has another serial number than before. Nothing is put back."));
    });
}

void ReplacementActions::useDock(QDockWidget& dock) {
    dock_ = &dock;
    dock.toggleViewAction()->setVisible(false);
    connect(dock.toggleViewAction(), &QAction::toggled, this, [this](bool isOpen) {
        if (!isOpen)
            overlay_.show({}, 0);
    });
}

void ReplacementActions::keepPredecessor() {
    const Workbench& bench = context_.bench;
    if (context_.isLocked)
        return;
    QStringList leftOut;
    const Result<QString> kept =
        camtune::keepPredecessor(*bench.session.description(), bench.unstored.asPreset(leftOut), lastPicture_);
    predecessor_ = std::exchange(lastSeen_, {});
    predecessor_.path = kept.value_or(QString());
    predecessor_.camera = bench.session.description()->id;
    predecessor_.time = QDateTime::currentDateTime();
    if (!kept)
        context_.report(withoutValue(kept));
}

void ReplacementActions::offer(const QString& why) {
    Notice notice{Notice::Severity::Warning, why, {}, Notice::Span::Condition};
    if (!predecessor_.path.isEmpty())
        notice.text += ' ' + tr("The settings of the one before are saved in %1.").arg(predecessor_.path);
    if (!context_.bench.session.isReadOnly())
        notice.remedies.push_back(
            {tr("Replace a camera…"), [this] { showHistory(HistoryDialog::Purpose::Replacing); }});
    context_.notices.post("lost", notice);
}

void ReplacementActions::showHistory(HistoryDialog::Purpose purpose) {
    const CameraSession& session = context_.bench.session;
    auto* dialog = new HistoryDialog(&context_.window, purpose, readBackupHistory(session.description().get()),
                                     predecessor_, session.canEdit());
    connect(dialog, &HistoryDialog::chosen, this, &ReplacementActions::replaceBy);
    connect(dialog, &HistoryDialog::restoreWanted, &storage_, &StorageActions::restore);
    connect(dialog, &HistoryDialog::fileWanted, this, [this, title = dialog->windowTitle()] {
        context_.pickFileToOpen(title, tr("Backups and presets (*.toml *.pfs)"),
                                [this](const QString& path) { replaceBy(path, {}); });
    });
    dialog->open();
}

void ReplacementActions::replaceBy(const QString& path, const QString& label) {
    context_.bench.operations.run(
        tr("Replace a camera"), OperationRunner::Kind::Plain,
        [path](OperationContext& own) { return operations::takeOverSettings(own, path); },
        [this, path, label](const Result<Report>& report) {
            if (report) {
                context_.bench.lost.giveUp();
                context_.notices.dismiss("lost");
                context_.bench.operations.notes.label = label;
                showSteps(path);
            }
            context_.reportOperation(report);
        });
}

void ReplacementActions::showSteps(const QString& path) {
    const Workbench& bench = context_.bench;
    const Description& camera = *bench.session.description();
    const Result<Frame> reference = readFrameFile(referencePicturePath(path));
    const bool hasPictures = bench.feed.hasSource() && bench.cameraOfPicture();
    auto* panel = new ReplacementPanel({reference && hasPictures, camera.find(Known::exposureTime) != nullptr,
                                        hasPictures && camera.defectSlots > 0 && camera.defectsWritable,
                                        camera.powerOnMemory != PowerOnMemory::None});
    if (QWidget* old = dock_->widget())
        old->deleteLater();
    dock_->setWidget(panel);
    dock_->show();
    dock_->raise();
    qobject_cast<QMainWindow*>(dock_->parentWidget())->resizeDocks({dock_}, {dock_->sizeHint().height()}, Qt::Vertical);
    const QImage picture = reference ? renderWhole(*reference) : QImage();
    overlay_.show(picture, ReplacementPanel::firstOpacity);
    connect(panel, &ReplacementPanel::opacityChanged, this,
            [this, picture](double opacity) { overlay_.show(picture, opacity); });
    connect(panel, &ReplacementPanel::matchWanted, this, [this, reference] { match(*reference); });
    connect(panel, &ReplacementPanel::searchWanted, this, [this] {
        dock_->widget()->findChild<QSlider*>()->setValue(0);
        Q_EMIT searchWanted();
    });
    connect(panel, &ReplacementPanel::storeWanted, this, [this] { storage_.storeSettings([this] { dock_->hide(); }); });
}

void ReplacementActions::match(const Frame& reference) {
    context_.runOperation(tr("Match"), OperationRunner::Kind::Pictures, [reference](OperationContext& own) {
        const FramePtr present = operations::pictureOf(own);
        return operations::match(own, std::nullopt, present ? resampled(reference, present->layout.size) : reference);
    });
}

} // namespace camtune
