#include "widgets/features/register_view.h"

#include "widgets/style/controls.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QFontDatabase>
#include <QTreeWidget>

namespace camtune {

RegisterView::RegisterView(FeatureModel& model)
    : model_(model), list_(new QTreeWidget), editing_(new QCheckBox(tr("Allow editing"))),
      hint_(plainLabel({}, "dim")) {
    setUpList(*list_);
    list_->setAccessibleName(tr("Registers"));
    list_->setHeaderLabels({tr("Register"), tr("Hex"), tr("Bits"), tr("Power-on"), tr("Meaning")});
    list_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    auto* top = new QHBoxLayout;
    top->addWidget(editing_);
    top->addSpacing(12);
    top->addWidget(hint_, 1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(12, 6, 12, 8);
    column->addLayout(top);
    column->addWidget(list_);
    column->addWidget(empty_);

    connect(editing_, &QCheckBox::clicked, this, &RegisterView::confirmEditing);
    connect(list_, &QTreeWidget::itemActivated, this, [this](QTreeWidgetItem* item) {
        if (editing_->isChecked())
            list_->editItem(item, Value);
    });
    connect(list_, &QTreeWidget::itemChanged, this, [this](QTreeWidgetItem* item) {
        model_.editRegister(item->text(Name), item->text(Value));
        // The cell shows the camera's value until the camera confirms another.
        QMetaObject::invokeMethod(this, &RegisterView::refresh, Qt::QueuedConnection);
    });
    connect(&model.session(), &CameraSession::descriptionChanged, this, [this] {
        editing_->setChecked(false);
        list_->clear();
        refresh();
    });
    connect(&model, &FeatureModel::changed, this, &RegisterView::refresh);
}

void RegisterView::setLevel(Level level) {
    level_ = level;
    refresh();
}

void RegisterView::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void RegisterView::confirmEditing(bool wanted) {
    editing_->setChecked(false);
    if (wanted)
        ask(this, tr("Edit registers directly?"),
            tr("You can then change calibration, and bits whose meaning is not known. Forbidden states are still "
               "refused, "
               "and every edit can be undone."),
            {tr("Allow editing")}, [this](int) {
                editing_->setChecked(true);
                refresh();
            });
    refresh();
}

void RegisterView::refresh() {
    const CameraSession& session = model_.session();
    const bool offered = session.description() && session.description()->rawAccess();
    empty_->offerToConnect([this] { Q_EMIT connectDialogWanted(); },
                           session.description() ? tr("This camera has no registers to show.") : QString());
    empty_->setVisible(!offered);
    for (QWidget* part : std::initializer_list<QWidget*>{editing_, hint_, list_})
        part->setVisible(offered);
    const bool mayEdit = offered && level_ == Level::Guru && session.canEdit();
    editing_->setEnabled(mayEdit);
    editing_->setChecked(mayEdit && editing_->isChecked());
    hint_->setText(editing_->isChecked()   ? tr("Double-click a row to change its value.")
                   : level_ == Level::Guru ? QString()
                                           : tr("Editing needs the Guru level."));
    if (!isVisible() || !model_.settings() || !offered)
        return;

    const QSignalBlocker quiet(list_);
    for (int index = 0; const RegisterRow& row : session.description()->rawAccess()->rows(*model_.settings())) {
        QTreeWidgetItem* item = list_->topLevelItem(index++);
        if (!item) {
            item = new QTreeWidgetItem(list_, {row.name});
            item->setFlags(item->flags().setFlag(Qt::ItemIsEditable, row.editable));
            for (const int column : {Name, Value, Bits, PowerOn})
                item->setFont(column, QFontDatabase::systemFont(QFontDatabase::FixedFont));
        }
        item->setText(Value, row.hex);
        item->setText(Bits, row.bits);
        item->setText(PowerOn, row.hexAtPowerOn);
        item->setText(Meaning, row.meaning);
    }
    list_->setColumnHidden(PowerOn, session.description()->powerOnMemory != PowerOnMemory::Readable);
    for (const int column : {Name, Value, Bits, PowerOn})
        list_->resizeColumnToContents(column);
}

} // namespace camtune
