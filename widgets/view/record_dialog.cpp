#include "widgets/view/record_dialog.h"

#include "core/capture/recorder.h"
#include "widgets/style/controls.h"
#include "widgets/style/file_dialog.h"

#include <QDateTime>
#include <QDir>
#include <QFileInfo>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QLocale>
#include <QSpinBox>

namespace camtune {

RecordDialog::RecordDialog(QWidget* parent, const QString& parentFolder, std::size_t bytesPerFrame) : QDialog(parent) {
    const QDir base(parentFolder.isEmpty() ? QDir::homePath() : parentFolder);
    auto* folder = new QLineEdit(base.filePath(QDateTime::currentDateTime().toString("'recording'-yyyyMMdd-HHmmss")));
    folder->setMinimumWidth(340);
    auto* frames = new QSpinBox;
    frames->setRange(1, mostRecordedFrames);
    QLabel* size = wrappedLabel({}, "dim");
    connect(frames, &QSpinBox::valueChanged, this, [this, size, bytesPerFrame](int count) {
        size->setText(tr("Each frame is a lossless TIFF. That is %1 in all.")
                          .arg(locale().formattedDataSize(static_cast<qint64>(bytesPerFrame) * count, 1,
                                                          QLocale::DataSizeSIFormat)));
    });
    frames->setValue(100);

    auto* form = new QFormLayout;
    const auto keepName = [folder](const QString& picked) {
        return QDir(picked).filePath(QFileInfo(folder->text()).fileName());
    };
    form->addRow(tr("Folder"),
                 withBrowseButton(folder, {.kind = PathQuestion::Kind::Folder, .start = base.path()}, keepName));
    form->addRow(tr("Frames"), frames);
    form->addRow(size);
    setUpDialog(*this, tr("Record"), form, tr("Record"));
    connect(this, &QDialog::accepted, this,
            [this, folder, frames] { Q_EMIT chosen(folder->text().trimmed(), frames->value()); });
}

} // namespace camtune
