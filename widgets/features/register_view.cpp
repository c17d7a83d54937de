#include "widgets/features/register_view.h"

#include "core/base/text.h"
#include "core/description/values.h"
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
    top->addWidget(hint_, 1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(12, 6, 12, 8);
    column->addLayout(top);
    column->addWidget(list_);

    connect(editing_, &QCheckBox::clicked, this, &RegisterView::confirmEditing);
    connect(list_, &QTreeWidget::itemActivated, this, [this](QTreeWidgetItem* item) {
        if (editing_->isChecked())
            list_->editItem(item, Value);
    });
    connect(list_, &QTreeWidget::itemChanged, this,
            [this](QTreeWidgetItem* item) { commit(list_->indexOfTopLevelItem(item), item->text(Value)); });
    connect(&model.session(), &CameraSession::descriptionChanged, this, [this] {
        editing_->setChecked(false);
        addresses_.clear();
        list_->clear();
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

void RegisterView::commit(int row, const QString& text) {
    QString digits = text.trimmed();
    if (digits.endsWith('H', Qt::CaseInsensitive))
        digits.chop(1);
    bool valid = false;
    const Word word = digits.toUShort(&valid, 16);
    if (valid)
        model_.editRegister(addresses_.at(row), word);
    else
        Q_EMIT model_.session().failed(
            {ErrorKind::BadInput, tr("\"%1\" is not a hexadecimal value of a register.").arg(text)});
    // The cell shows the camera's value until the camera confirms another.
    QMetaObject::invokeMethod(this, &RegisterView::refresh, Qt::QueuedConnection);
}

QString RegisterView::meaningOf(Address address) const {
    const Description& description = *model_.session().description();
    QStringList parts;
    for (const Feature* feature : description.featuresAt(address)) {
        const QString value =
            feature->knownIn(model_.confirmed()) ? formatWithUnit(*feature, feature->value(model_.confirmed())) : "?";
        const QString bits =
            feature->field.parts.size() == 1 ? description.nameOf(feature->field).section('[', 1) : QString();
        parts << (bits.isEmpty() ? bits : '[' + bits + ' ') + feature->name + " = " + value;
    }
    return parts.empty() ? translated(description.registers.at(address).label) : parts.join("   ");
}

void RegisterView::refresh() {
    const CameraSession& session = model_.session();
    const bool mayEdit = level_ == Level::Guru && session.canEdit();
    editing_->setEnabled(mayEdit);
    editing_->setChecked(mayEdit && editing_->isChecked());
    hint_->setText(editing_->isChecked()   ? tr("Double-click a row to change its value.")
                   : level_ == Level::Guru ? QString()
                                           : tr("Editing needs the Guru level."));
    if (!isVisible() || !session.description())
        return;

    const Description& description = *session.description();
    const QSignalBlocker quiet(list_);
    const bool fresh = addresses_.empty();
    for (const auto& [address, info] : description.registers) {
        if (!fresh || info.role == RegisterRole::Host || info.role == RegisterRole::Working)
            continue;
        addresses_.push_back(address);
        auto* item = new QTreeWidgetItem(list_, {description.nameOf(address)});
        item->setFlags(item->flags().setFlag(Qt::ItemIsEditable, info.holdsState()));
        for (const int column : {Name, Value, Bits, PowerOn})
            item->setFont(column, QFontDatabase::systemFont(QFontDatabase::FixedFont));
    }
    const int bits = description.protocol.wordBits();
    const auto text = [](const Registers& registers, Address address, int base, int digits) {
        return registers.contains(address)
                   ? QString::number(registers.at(address), base).toUpper().rightJustified(digits, '0')
                   : QString();
    };
    for (int row = 0; row < std::ssize(addresses_); ++row) {
        QTreeWidgetItem& item = *list_->topLevelItem(row);
        item.setText(Value, text(model_.confirmed(), addresses_[row], 16, bits / 4));
        item.setText(Bits, text(model_.confirmed(), addresses_[row], 2, bits));
        item.setText(PowerOn, text(session.state().powerOn, addresses_[row], 16, bits / 4));
        item.setText(Meaning, meaningOf(addresses_[row]));
    }
    list_->setColumnHidden(PowerOn, !description.hasPowerOnPage());
    for (const int column : {Name, Value, Bits, PowerOn})
        list_->resizeColumnToContents(column);
}

} // namespace camtune
