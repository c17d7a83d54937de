#include "widgets/report/set_up_dialogs.h"

#include "widgets/style/controls.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QGridLayout>
#include <QLabel>
#include <QLayout>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <array>

namespace camtune {

CheckDialog::CheckDialog(QWidget* parent, const CheckReport& report) : QDialog(parent) {
    auto* grid = new QGridLayout;
    for (const CheckItem& item : report) {
        const int row = grid->rowCount();
        QLabel* detail = wrappedLabel(item.detail);
        detail->setFixedWidth(380);
        detail->setTextInteractionFlags(Qt::TextSelectableByMouse);
        grid->addWidget(plainLabel(item.title, "strong"), row, 0, Qt::AlignTop);
        grid->addWidget(plainLabel(toText(item.verdict), std::array{"good", "warning", "error", "dim"}.at(
                                                             static_cast<std::size_t>(item.verdict))),
                        row, 1, Qt::AlignTop);
        grid->addWidget(detail, row, 2, Qt::AlignTop);
    }
    grid->addWidget(plainLabel(tr("Every setting is as it was before."), "dim"), grid->rowCount(), 0, 1, -1);
    setUpDialog(*this, tr("Camera check"), grid);
    grid->setSpacing(14);
    layout()->setSizeConstraint(QLayout::SetFixedSize);
}

ReportDialog::ReportDialog(QWidget* parent, const QString& unit, const QString& notes, bool checked,
                           bool survivalIsTested)
    : QDialog(parent) {
    auto* name = new QLineEdit(unit);
    name->setPlaceholderText(tr("Such as its place on the line"));
    name->setMaxLength(80);
    auto* text = new QPlainTextEdit(notes);
    text->setTabChangesFocus(true);
    text->setMinimumWidth(380);

    auto* form = new QFormLayout;
    form->addRow(tr("Unit"), name);
    form->addRow(tr("Notes"), text);
    if (!checked)
        form->addRow(wrappedLabel(
            tr("The camera has not been checked. Run Tools > Check camera first to have the result in the report."),
            "dim"));
    if (!survivalIsTested)
        form->addRow(wrappedLabel(
            tr("To have it say that the settings survive a power cycle, run Tools > Test a power cycle first."),
            "dim"));
    setUpDialog(*this, tr("Set-up report"), form, tr("Save…"));
    connect(this, &QDialog::accepted, this, [this, name, text] { Q_EMIT filledIn(name->text(), text->toPlainText()); });
}

AssumptionsDialog::AssumptionsDialog(QWidget* parent, const Description& description, const Assumptions& present)
    : QDialog(parent), assumptions_(present) {
    auto* form = new QFormLayout;
    QLabel* introduction = wrappedLabel(tr("The manual of the %1 leaves these open. Check camera settles what it can. "
                                           "The answers are kept for the model.")
                                            .arg(description.name),
                                        "dim");
    introduction->setMinimumWidth(380);
    form->addRow(introduction);
    if (PixelFormat{present.bayerOrder}.isBayer()) {
        auto* order = new QComboBox;
        for (int phase = 0; phase < 4; ++phase)
            order->addItem(bayerLetters(shifted(Colours::BayerRG, phase, phase / 2)));
        order->setCurrentText(bayerLetters(present.bayerOrder));
        connect(order, &QComboBox::currentTextChanged, this,
                [this](const QString& letters) { assumptions_.bayerOrder = *parseBayerOrder(letters); });
        form->addRow(tr("Bayer order of the unflipped sensor"), order);
    }
    for (const AssumptionSwitch& one : assumptionSwitches(description)) {
        auto* box = new QCheckBox(one.label);
        box->setChecked(present.*one.member);
        connect(box, &QCheckBox::toggled, this, [this, member = one.member](bool on) { assumptions_.*member = on; });
        form->addRow(box);
    }
    setUpDialog(*this, tr("Assumptions"), form, tr("Keep"));
    layout()->setSizeConstraint(QLayout::SetFixedSize);
    connect(this, &QDialog::accepted, this, [this] { Q_EMIT chosen(assumptions_); });
}

} // namespace camtune
