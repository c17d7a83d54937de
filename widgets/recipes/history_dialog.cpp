#include "widgets/recipes/history_dialog.h"

#include "core/base/text.h"
#include "core/imaging/display_renderer.h"
#include "core/imaging/image_file.h"
#include "widgets/style/controls.h"

#include <QHeaderView>
#include <QPushButton>
#include <QSortFilterProxyModel>
#include <QStandardItemModel>

namespace camtune {
namespace {

enum HistoryColumn { TimeColumn, LabelColumn, SerialColumn, CameraColumn, StateColumn };

} // namespace

HistoryDialog::HistoryDialog(QWidget* parent, Purpose purpose, const BackupHistory& history,
                             const KeptBackup& predecessor, bool canChoose)
    : QDialog(parent), list_(new QTreeView), picture_(wrappedLabel({}, "dim")) {
    const bool replaces = purpose == Purpose::Replacing;
    const QString title = replaces ? tr("Replace a camera") : tr("History");
    auto* model = new QStandardItemModel(this);
    model->setHorizontalHeaderLabels({tr("Time"), tr("Label"), tr("Serial number"), tr("Camera"), tr("State")});
    constexpr int sortRole = Qt::UserRole + 1;
    const auto add = [model](const KeptBackup& kept, const QString& state) {
        QList<QStandardItem*> row;
        for (const QString& cell : {shownTime(kept.time), kept.label, kept.serialNumber, kept.camera, state}) {
            row << new QStandardItem(withControlsShown(cell));
            row.back()->setData(cell, sortRole);
        }
        row.front()->setData(kept.path, Qt::UserRole);
        row.front()->setData(kept.time, sortRole);
        model->appendRow(row);
    };
    if (!predecessor.path.isEmpty())
        add(predecessor, tr("last seen on this connection"));
    for (const KeptBackup& kept : history.entries)
        add(kept, kept.shownState());
    auto* filtered = new QSortFilterProxyModel(this);
    filtered->setSourceModel(model);
    filtered->setSortRole(sortRole);
    filtered->setFilterKeyColumn(-1);
    filtered->setFilterCaseSensitivity(Qt::CaseInsensitive);
    auto* search = new QLineEdit;
    search->setPlaceholderText(tr("Search by label, serial number or date"));
    search->setAccessibleName(search->placeholderText());
    connect(search, &QLineEdit::textChanged, filtered, &QSortFilterProxyModel::setFilterFixedString);
    list_->setAccessibleName(title);
    list_->setModel(filtered);
    setUpList(*list_);
    list_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    list_->header()->setSortIndicator(-1, Qt::AscendingOrder);
    list_->setSortingEnabled(true);
    const int letter = fontMetrics().averageCharWidth();
    for (const auto& [column, letters] :
         {std::pair{TimeColumn, 22}, {LabelColumn, 20}, {SerialColumn, 16}, {CameraColumn, 18}})
        list_->setColumnWidth(column, letters * letter);
    list_->setMinimumSize(106 * letter, 14 * fontMetrics().lineSpacing());
    picture_->setFixedWidth(34 * letter);
    picture_->setAlignment(Qt::AlignTop | Qt::AlignHCenter);

    auto* grid = new QGridLayout;
    grid->addWidget(
        wrappedLabel(model->rowCount() == 0
                         ? tr("CamTune has kept nothing yet. It keeps the state before and after each store.")
                     : !replaces ? tr("To take a store back, restore the state from before it.")
                                 : tr("The connected camera can take the settings and the curve of any of these. "
                                      "Its calibration and defects stay its own."),
                     "dim"),
        0, 0, 1, 2);
    grid->addWidget(search, 1, 0);
    grid->addWidget(list_, 2, 0);
    grid->addWidget(picture_, 2, 1);
    if (!history.mistakes.empty())
        grid->addWidget(wrappedLabel(shortened(history.mistakes, 2).join('\n'), "warning"), 3, 0, 1, 2);
    const QString giving = tr("Give its settings to this camera");
    const QString restoring = tr("Restore it whole…");
    QDialogButtonBox* buttons = setUpDialog(*this, title, grid, replaces ? giving : restoring);
    QAbstractButton* main = buttons->buttons().front();
    QAbstractButton* second = buttons->addButton(replaces ? restoring : giving, QDialogButtonBox::ResetRole);
    QAbstractButton* give = replaces ? main : second;
    QAbstractButton* restore = replaces ? second : main;
    QPushButton* other = buttons->addButton(tr("From a file…"), QDialogButtonBox::ResetRole);
    other->setEnabled(canChoose);
    const auto follow = [=, this] {
        const QString path = cellOfChosen(TimeColumn, Qt::UserRole);
        give->setEnabled(canChoose && !path.isEmpty());
        restore->setEnabled(give->isEnabled() && path != predecessor.path);
        showPicture();
    };
    connect(list_->selectionModel(), &QItemSelectionModel::currentRowChanged, this, follow);
    list_->setCurrentIndex(filtered->index(0, 0));
    follow();
    const auto answer = [this](bool gives) {
        const QString path = cellOfChosen(TimeColumn, Qt::UserRole);
        Q_EMIT gives ? chosen(path, cellOfChosen(LabelColumn)) : restoreWanted(path);
    };
    connect(this, &QDialog::accepted, this, [=] { answer(replaces); });
    connect(second, &QPushButton::clicked, this, [=, this] {
        reject();
        answer(!replaces);
    });
    connect(other, &QPushButton::clicked, this, [this] {
        reject();
        Q_EMIT fileWanted();
    });
}

QString HistoryDialog::cellOfChosen(int column, int role) const {
    return list_->currentIndex().siblingAtColumn(column).data(role).toString();
}

void HistoryDialog::showPicture() {
    const QString path = cellOfChosen(TimeColumn, Qt::UserRole);
    if (const Result<Frame> frame = readFrameFile(referencePicturePath(path)); frame && !path.isEmpty())
        picture_->setPixmap(QPixmap::fromImage(renderWhole(*frame).scaled(
            QSize(picture_->width(), list_->minimumHeight()), Qt::KeepAspectRatio, Qt::SmoothTransformation)));
    else
        picture_->setText(path.isEmpty() ? QString() : tr("No picture"));
}

} // namespace camtune
