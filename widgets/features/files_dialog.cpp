#include "widgets/features/files_dialog.h"

#include "core/base/files.h"
#include "core/storage/backup.h"
#include "widgets/style/controls.h"
#include "widgets/style/file_dialog.h"

#include <QFileInfo>
#include <QHeaderView>
#include <QPointer>
#include <QProgressBar>
#include <QPushButton>
#include <QStandardItemModel>

namespace camtune {

FilesDialog::FilesDialog(QWidget* parent, CameraSession& session)
    : QDialog(parent), session_(session), model_(new QStandardItemModel(this)), view_(new QTreeView),
      progress_(new QProgressBar), status_(wrappedLabel(tr("Reading the camera…"), "dim")),
      stop_(new QPushButton(tr("Stop"))) {
    model_->setHorizontalHeaderLabels({tr("File"), tr("Size"), tr("Note")});
    view_->setModel(model_);
    setUpList(*view_);
    view_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    view_->setAccessibleName(tr("Files in the camera"));
    view_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    progress_->setTextVisible(false);
    auto* column = new QVBoxLayout;
    column->addWidget(view_, 1);
    column->addWidget(inRow({progress_, stop_}));
    column->addWidget(status_);
    QDialogButtonBox* buttons = setUpDialog(*this, tr("Files in the camera"), column);
    get_ = buttons->addButton(tr("Save a copy…"), QDialogButtonBox::ActionRole);
    put_ = buttons->addButton(tr("Replace…"), QDialogButtonBox::ActionRole);
    resize(fontMetrics().averageCharWidth() * 96, 360);

    connect(get_, &QPushButton::clicked, this, &FilesDialog::askToGet);
    connect(put_, &QPushButton::clicked, this, &FilesDialog::askToPut);
    connect(stop_, &QPushButton::clicked, this, [this] {
        stop_->setEnabled(false);
        progress_->setRange(0, 0);
        say(tr("Stopping. A file that is half written gets its old contents back first."), "dim");
        session_.cancel();
    });
    connect(view_->selectionModel(), &QItemSelectionModel::currentChanged, this, &FilesDialog::showButtons);
    connect(&session, &CameraSession::statusChanged, this, &FilesDialog::showButtons);
    connect(&session, &CameraSession::descriptionChanged, this, &QDialog::reject);
    connect(&session, &CameraSession::backupSaved, this, [this](const QString& path) { backupPath_ = path; });
    connect(&session, &CameraSession::progressed, this, [this](int done, int total) {
        progress_->setRange(0, total);
        progress_->setValue(done);
    });
    showButtons();
    list();
}

const CameraFile* FilesDialog::chosen() const {
    const int row = view_->currentIndex().row();
    return row >= 0 && row < std::ssize(files_) ? &files_[static_cast<std::size_t>(row)] : nullptr;
}

void FilesDialog::say(const QString& text, const char* role) {
    status_->setText(text);
    setRole(*status_, role);
}

void FilesDialog::showButtons() {
    const bool usable = chosen() && !isTransferring_ && session_.canEdit();
    get_->setEnabled(usable);
    put_->setEnabled(usable && chosen()->whyProtected.isEmpty());
    progress_->parentWidget()->setVisible(isTransferring_);
}

void FilesDialog::list() {
    session_.submit(
        {}, [](JobContext& job) { return job.camera.listFiles(); },
        [this, alive = QPointer(this)](const Result<std::vector<CameraFile>>& files) {
            if (alive)
                files ? showFiles(*files) : say(files.error().message, "error");
        });
}

void FilesDialog::showFiles(const std::vector<CameraFile>& files) {
    if (files_.empty())
        say(files.empty() ? tr("The camera lists no file.")
                          : tr("A file is backed up before it is replaced, and read back afterwards."),
            "dim");
    const auto firstWritable = std::ranges::find(files, QString(), &CameraFile::whyProtected);
    const int current = chosen()                       ? view_->currentIndex().row()
                        : firstWritable == files.end() ? 0
                                                       : static_cast<int>(firstWritable - files.begin());
    files_ = files;
    model_->setRowCount(0);
    for (const auto& [name, size, whyProtected] : files)
        model_->appendRow({new QStandardItem(name),
                           new QStandardItem(!size       ? tr("not known")
                                             : size == 0 ? tr("empty")
                                                         : locale().formattedDataSize(*size, 1)),
                           new QStandardItem(whyProtected)});
    view_->setCurrentIndex(model_->index(current, 0));
    showButtons();
}

void FilesDialog::askToGet() {
    const QString name = chosen()->name;
    askForPath(
        *this,
        {PathQuestion::Kind::FileToSave, tr("Save a copy of %1").arg(name), {}, QFileInfo(name).fileName() + ".bin"},
        [this, name](const QString& path) {
            if (const std::optional<QString> reason = whyNotReplace(path, Replacement::NoBackup))
                return say(*reason, "error");
            transfer(tr("Read %1").arg(name), [name, path](JobContext& job) -> Result<QString> {
                LET_OR_RETURN(file, job.camera.getFile(name, job.progress));
                return writeFile(path, file.bytes).map([&] { return tr("Saved %1.").arg(path); });
            });
        });
}

void FilesDialog::askToPut() {
    const QString name = chosen()->name;
    const auto put = [this, name](const QByteArray& bytes) {
        transfer(tr("Write %1").arg(name), [name, bytes](JobContext& job) {
            return job.camera.putFile({name, bytes}, job.safety, job.progress).map([&](const FileContents&) {
                return tr("%1 is written and verified.").arg(name);
            });
        });
    };
    askForPath(*this, {PathQuestion::Kind::FileToOpen, tr("Replace %1").arg(name)},
               [this, name, put](const QString& path) {
                   const Result<QByteArray> bytes = readFile(path, FilePort::largestFile);
                   if (!bytes)
                       return say(bytes.error().message, "error");
                   ask(this, tr("Replace %1 with %2?").arg(name, QFileInfo(path).fileName()),
                       tr("This lasts beyond power-off. CamTune backs up the old file, but cannot tell whether the "
                          "new one suits the camera."),
                       {tr("Replace it")}, [put, bytes](int) { put(*bytes); });
               });
}

void FilesDialog::transfer(const QString& label, const std::function<Result<QString>(JobContext&)>& work) {
    isTransferring_ = true;
    stop_->setEnabled(true);
    backupPath_.clear();
    progress_->setRange(0, 0);
    say(tr("The file is transferred more than once, to verify it."), "dim");
    showButtons();
    session_.submit({.kind = JobKind::Long, .label = label}, work,
                    [this, alive = QPointer(this), session = &session_](const Result<QString>& outcome) {
                        if (!alive) {
                            if (!outcome)
                                Q_EMIT session->failed(outcome.error());
                            return;
                        }
                        isTransferring_ = false;
                        const QString backup =
                            backupPath_.isEmpty() ? QString() : tr("The old file is in %1.").arg(backupPath_);
                        outcome ? say((*outcome + ' ' + backup).trimmed(), "") : say(outcome.error().message, "error");
                        showButtons();
                        list();
                    });
}

} // namespace camtune
