#include "defect_panel.h"

#include "controls.h"

#include <QAction>
#include <QBoxLayout>
#include <QProgressBar>
#include <QPushButton>
#include <QTreeWidget>

namespace camtune {

DefectPanel::DefectPanel(DefectModel& model, QAction& marking)
    : model_(model), marking_(marking), list_(new QTreeWidget), summary_(wrappedLabel({}, "dim")),
      progress_(new QProgressBar), remove_(new QPushButton(tr("Remove"))), store_(new QPushButton(tr("Store table"))) {
    setUpList(*list_);
    list_->setAccessibleName(tr("Defect pixels"));
    list_->setHeaderLabels({tr("Slot"), "X", "Y", tr("State")});
    list_->setMinimumHeight(60);
    for (const int column : {0, 1, 2})
        list_->setColumnWidth(column, fontMetrics().horizontalAdvance("000000") + 8);
    progress_->setTextVisible(false);
    store_->setToolTip(tr("Make the camera keep its defect table at power-off"));
    auto* mark = new QPushButton(tr("Mark"));
    mark->setIcon(marking.icon());
    mark->setCheckable(true);
    mark->setToolTip(marking.toolTip());

    auto* buttons = new QHBoxLayout;
    buttons->addWidget(mark);
    buttons->addWidget(remove_);
    buttons->addStretch();
    buttons->addWidget(store_);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(12, 6, 12, 8);
    column->addLayout(buttons);
    column->addWidget(list_, 1);
    column->addWidget(progress_);
    column->addWidget(summary_);

    connect(mark, &QPushButton::toggled, &marking, &QAction::setChecked);
    connect(&marking, &QAction::toggled, mark, &QPushButton::setChecked);
    connect(&marking, &QAction::toggled, this, &DefectPanel::refresh);
    connect(remove_, &QPushButton::clicked, this, &DefectPanel::removeSelected);
    connect(store_, &QPushButton::clicked, this, &DefectPanel::storeRequested);
    connect(list_, &QTreeWidget::itemSelectionChanged, this, [this] {
        refresh();
        if (!list_->selectedItems().empty())
            Q_EMIT chosen(listed_.at(list_->indexOfTopLevelItem(list_->selectedItems().front())).point);
    });
    connect(&model, &DefectModel::changed, this, &DefectPanel::refresh);
    refresh();
}

void DefectPanel::removeSelected() {
    if (!list_->selectedItems().empty())
        model_.toggle(listed_.at(list_->indexOfTopLevelItem(list_->selectedItems().front())).point);
}

void DefectPanel::fillList() {
    const QSignalBlocker quiet(list_);
    listed_ = model_.markers();
    list_->clear();
    for (const DefectMarker& marker : listed_) {
        const QString state = marker.state == DefectMarker::State::Adding     ? tr("Pending")
                              : marker.state == DefectMarker::State::Removing ? tr("Being removed")
                              : model_.actsOnDisplay()                        ? tr("Display only")
                              : marker.stored                                 ? tr("In the camera")
                                                                              : tr("Added, not stored");
        new QTreeWidgetItem(list_, {marker.slot ? QString::number(*marker.slot) : QString(),
                                    QString::number(marker.point.x), QString::number(marker.point.y), state});
    }
}

void DefectPanel::refresh() {
    if (listed_ != model_.markers())
        fillList();
    const std::optional<int> reading = model_.reading();
    progress_->setVisible(reading.has_value());
    progress_->setRange(0, std::max(1, model_.capacity()));
    progress_->setValue(reading.value_or(0));
    remove_->setEnabled(model_.canEdit() && !list_->selectedItems().empty());
    store_->setVisible(!model_.actsOnDisplay());
    store_->setEnabled(model_.canEdit() && !reading);

    const auto used =
        std::ranges::count_if(listed_, [](const DefectMarker& marker) { return marker.slot.has_value(); });
    const QString status = model_.actsOnDisplay()
                               ? tr("Display only: there is no defect table in a camera to write to.")
                           : reading ? tr("Reading the table: %1 of %2 slots.").arg(*reading).arg(model_.capacity())
                                     : tr("%1 of %2 slots in use.").arg(used).arg(model_.capacity());
    summary_->setText(marking_.isChecked() ? status + ' ' + tr("Click near a bad pixel. Shift takes the exact one.")
                                           : status);
    setRole(*summary_, model_.actsOnDisplay() ? "warning" : "dim");
}

} // namespace camtune
