#include "widgets/defects/defect_panel.h"

#include "core/base/text.h"
#include "widgets/style/controls.h"
#include "widgets/style/progress_bar.h"

#include <QAction>
#include <QBoxLayout>
#include <QCheckBox>
#include <QHeaderView>
#include <QProgressBar>
#include <QPushButton>
#include <QShortcut>
#include <QTreeWidget>

namespace camtune {

DefectPanel::DefectPanel(DefectModel& model, QAction& marking)
    : model_(model), marking_(marking), list_(new QTreeWidget), summary_(wrappedLabel({}, "dim")),
      progress_(new QProgressBar), remove_(new QPushButton(tr("Remove"))), correct_(new QCheckBox(tr("Correction"))),
      markers_(new QCheckBox(tr("Markers"))) {
    setUpList(*list_);
    list_->setObjectName("defectList");
    list_->setAccessibleName(tr("Defect pixels"));
    list_->setHeaderLabels({tr("Slot"), tr("Position"), tr("Kind"), tr("State")});
    list_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    list_->setMinimumHeight(72);
    empty_ = EmptyState::over(*list_);
    empty_->setObjectName("noDefects");
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Expanding);
    progress_->setTextVisible(false);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(12, 6, 12, 8);
    column->setSpacing(5);
    column->addWidget(list_, 1);
    column->addWidget(progress_);
    column->addWidget(summary_);
    // Last, so that a longer summary does not move a switch from under the pointer.
    column->addLayout(makeSwitches());

    connect(&marking_, &QAction::toggled, this, &DefectPanel::refresh);
    connect(remove_, &QPushButton::clicked, this, &DefectPanel::removeSelected);
    connect(new QShortcut(QKeySequence::Delete, list_, nullptr, nullptr, Qt::WidgetShortcut), &QShortcut::activated,
            remove_, &QPushButton::click);
    connect(list_, &QTreeWidget::itemSelectionChanged, this, [this] {
        refresh();
        if (!list_->selectedItems().empty())
            Q_EMIT chosen(listed_.at(list_->indexOfTopLevelItem(list_->selectedItems().front())).point);
    });
    connect(&model, &DefectModel::changed, this, &DefectPanel::refresh);
    connect(&model.features(), &FeatureModel::changed, this, &DefectPanel::showSwitches);
    refresh();
}

QLayout* DefectPanel::makeSwitches() {
    correct_->setObjectName("correction");
    correct_->setToolTip(tr("Replace each marked pixel from its neighbours. Switch it off to see the defects."));
    markers_->setObjectName("markers");
    markers_->setToolTip(tr("Draw a ring around each marked pixel in the picture"));
    remove_->setToolTip(tr("Unmark the pixel that is chosen in the list"));
    connect(correct_, &QCheckBox::clicked, &model_, &DefectModel::setCorrecting);
    connect(markers_, &QCheckBox::clicked, &model_, &DefectModel::setMarkersShown);
    auto* row = new QHBoxLayout;
    row->setSpacing(8);
    row->addWidget(correct_);
    row->addWidget(markers_);
    row->addStretch();
    row->addWidget(remove_);
    return row;
}

void DefectPanel::showSwitches() {
    correct_->setEnabled(model_.canSwitchCorrection());
    correct_->setChecked(model_.corrects());
    markers_->setChecked(model_.showsMarkers());
    showSummary();
}

void DefectPanel::removeSelected() {
    if (!list_->selectedItems().empty())
        model_.toggle(listed_.at(list_->indexOfTopLevelItem(list_->selectedItems().front())).point);
}

void DefectPanel::step(int entries) {
    const int count = list_->topLevelItemCount();
    const int present = list_->selectedItems().empty() ? (entries > 0 ? -1 : 0)
                                                       : list_->indexOfTopLevelItem(list_->selectedItems().front());
    if (count > 0)
        list_->setCurrentItem(list_->topLevelItem((present + entries + count) % count));
}

void DefectPanel::fillList() {
    const QSignalBlocker quiet(list_);
    const QString chosenPosition = list_->selectedItems().empty() ? QString() : list_->selectedItems().front()->text(1);
    listed_ = model_.markers();
    list_->clear();
    for (const DefectMarker& marker : listed_) {
        const QString state = marker.state == DefectMarker::State::Adding     ? tr("Pending")
                              : marker.state == DefectMarker::State::Removing ? tr("Being removed")
                              : model_.actsOnDisplay()                        ? tr("Display only")
                              : marker.found && marker.stored                 ? tr("Found in camera")
                              : marker.stored                                 ? tr("Added, stored")
                                                                              : tr("Added, not stored");
        const QString kind = marker.share ? toText(*marker.share >= 0 ? DefectKind::Hot : DefectKind::Dead) + ' ' +
                                                shownSignedPercent(*marker.share, 0)
                                          : "–";
        auto* item =
            new QTreeWidgetItem(list_, {marker.slot ? QString::number(*marker.slot) : QString(),
                                        QString("%1, %2").arg(marker.point.x).arg(marker.point.y), kind, state});
        item->setToolTip(2, tr("How far it was seen to stand out from its neighbours, in percent of full scale"));
        item->setToolTip(3, marker.found ? tr("It was in the camera at connect") : state);
        if (item->text(1) == chosenPosition)
            list_->setCurrentItem(item);
    }
}

void DefectPanel::refresh() {
    if (listed_ != model_.markers())
        fillList();
    const std::optional<int> reading = model_.reading();
    progress_->setVisible(reading.has_value());
    progress_->setRange(0, std::max(1, model_.capacity()));
    setValueLazily(*progress_, reading.value_or(0));
    remove_->setEnabled(model_.canEdit() && !list_->selectedItems().empty());
    empty_->setVisible(listed_.empty() && !reading);
    empty_->explain(tr("No pixel is marked."),
                    model_.canEdit() && !marking_.isChecked() ? tr("Mark by clicking") : QString(),
                    [this] { marking_.trigger(); });
    list_->setHeaderHidden(listed_.empty());
    showSwitches();
}

void DefectPanel::showSummary() {
    const std::optional<int> reading = model_.reading();
    const bool uncorrected = model_.leavesMarksUncorrected() && !reading;
    const auto used =
        std::ranges::count_if(listed_, [](const DefectMarker& marker) { return marker.slot.has_value(); });
    const QString status = model_.actsOnDisplay() ? tr("Display only: no defect table in a camera is changed.")
                           : uncorrected          ? tr("Correction is off, so the marks have no effect.")
                           : reading ? tr("Reading the table: %1 of %2 slots.").arg(*reading).arg(model_.capacity())
                           : !model_.isWritable() ? tr("Pixels in the table: %1. It can only be read.").arg(used)
                                                  : tr("%1 of %2 slots in use.").arg(used).arg(model_.capacity());
    summary_->setText(marking_.isChecked() ? status + ' ' + tr("Click on or near a bad pixel.") : status);
    // A dock takes no account of text that wraps.
    const bool warns = model_.actsOnDisplay() || uncorrected;
    summary_->setMinimumHeight(marking_.isChecked() || warns ? 2 * fontMetrics().lineSpacing() + 4 : 0);
    setRole(*summary_, warns ? "warning" : "dim");
}

} // namespace camtune
