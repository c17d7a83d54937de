#include "widgets/recipes/operator_panel.h"

#include "core/base/text.h"
#include "widgets/style/controls.h"
#include "widgets/style/theme.h"

#include <QFormLayout>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPushButton>
#include <QStyle>
#include <QTreeWidget>
#include <array>

namespace camtune {

OperatorPanel::OperatorPanel(const Recipe& recipe, const QString& operatorName)
    : camera_(wrappedLabel({}, "dim")), unit_(new QLineEdit), operator_(new QLineEdit(operatorName)),
      state_(new QFrame), word_(wrappedLabel({}, "verdict")), text_(wrappedLabel({}, "instruction")),
      steps_(new QTreeWidget), batch_(wrappedLabel({}, "strong")),
      start_(addButton(tr("Start"), &OperatorPanel::startWanted)),
      confirm_(addButton(tr("Done, go on"), &OperatorPanel::confirmed)),
      stop_(addButton(tr("Stop"), &OperatorPanel::stopWanted)),
      putBack_(addButton(tr("Put back"), &OperatorPanel::putBackWanted)),
      keep_(addButton(tr("Keep it so"), &OperatorPanel::keepWanted)),
      record_(addButton(tr("Open the record"), &OperatorPanel::recordWanted)),
      nextSimulated_(addButton(tr("Next simulated unit"), &OperatorPanel::nextSimulatedWanted)),
      leave_(addButton(tr("Leave"), &OperatorPanel::leaveWanted)) {
    unit_->setObjectName("unitLabel");
    unit_->setPlaceholderText(tr("Type or scan its label"));
    for (QLineEdit* field : {unit_, operator_})
        field->setMaxLength(80);
    connect(unit_, &QLineEdit::returnPressed, start_, &QPushButton::click);
    connect(unit_, &QLineEdit::textEdited, this, &OperatorPanel::labelEdited);
    start_->setDefault(true);
    for (QPushButton* main : {confirm_, putBack_}) {
        main->setDefault(true);
        main->setMinimumHeight(3 * main->sizeHint().height() / 2);
    }
    confirm_->installEventFilter(this);
    auto* form = new QFormLayout;
    form->addRow(tr("Operator"), operator_);
    form->addRow(tr("Unit"), inRow({unit_, start_}));

    state_->setObjectName("operatorState");
    word_->setObjectName("verdict");
    text_->setObjectName("reason");
    auto* box = new QVBoxLayout(state_);
    box->setContentsMargins(16, 10, 16, 14);
    for (QLabel* label : {word_, text_}) {
        label->setAlignment(Qt::AlignCenter);
        box->addWidget(label);
    }
    state_->setMinimumHeight(9 * fontMetrics().lineSpacing());

    steps_->setAccessibleName(tr("Steps"));
    steps_->setHeaderLabels({QString(), tr("Step"), tr("Result")});
    setUpList(*steps_);
    steps_->setSelectionMode(QAbstractItemView::NoSelection);
    steps_->setFocusPolicy(Qt::NoFocus);
    steps_->header()->setStretchLastSection(false);
    steps_->header()->setSectionResizeMode(1, QHeaderView::Stretch);
    steps_->setColumnWidth(0, fontMetrics().horizontalAdvance("00000"));
    steps_->setColumnWidth(2, fontMetrics().averageCharWidth() * 17);
    for (int number = 0; const RecipeStep& step : recipe.steps)
        steps_->addTopLevelItem(new QTreeWidgetItem({QString::number(++number), step.title().simplified()}));

    auto* buttons = new QHBoxLayout;
    for (QPushButton* button : {stop_, keep_, record_, nextSimulated_})
        buttons->addWidget(button);
    buttons->addStretch();
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(14, 12, 14, 12);
    column->setSpacing(9);
    column->addWidget(inRow({wrappedLabel(recipe.name, "instruction"), leave_}));
    column->addWidget(camera_);
    column->addLayout(form);
    column->addWidget(state_);
    column->addWidget(confirm_);
    column->addWidget(putBack_);
    column->addWidget(steps_, 1);
    column->addWidget(batch_);
    column->addLayout(buttons);
    setMinimumWidth(fontMetrics().averageCharWidth() * 64);
}

QPushButton* OperatorPanel::addButton(const QString& text, void (OperatorPanel::*signal)()) {
    auto* button = new QPushButton(text);
    // After a click the keyboard stays in the label.
    button->setFocusPolicy(Qt::TabFocus);
    connect(button, &QPushButton::clicked, this, signal);
    return button;
}

QString OperatorPanel::unit() const {
    return unit_->text().trimmed();
}

QString OperatorPanel::operatorName() const {
    return operator_->text().trimmed();
}

void OperatorPanel::awaitLabel() {
    unit_->clear();
    unit_->setFocus();
}

void OperatorPanel::selectLabel() {
    unit_->selectAll();
    unit_->setFocus();
}

bool OperatorPanel::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() != QEvent::KeyPress)
        return false;
    // The Enter that ends a stray scan must not confirm an instruction.
    const auto& key = *static_cast<QKeyEvent*>(event);
    if (key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter)
        return std::exchange(isScanning_, false);
    isScanning_ |= !key.text().trimmed().isEmpty();
    return isScanning_ && key.key() == Qt::Key_Space;
}

void OperatorPanel::showCamera(const QString& text) {
    camera_->setText(text);
}

void OperatorPanel::showState(Tone tone, const QString& word, const QString& text) {
    word_->setText(word);
    word_->setVisible(!word.isEmpty());
    text_->setText(text);
    text_->setProperty("role", word.isEmpty() ? "instruction" : "reason");
    text_->setVisible(!text.isEmpty());
    state_->setProperty("tone",
                        std::array{"neutral", "request", "pass", "fail", "warning"}.at(static_cast<std::size_t>(tone)));
    for (QWidget* part : std::initializer_list<QWidget*>{state_, word_, text_}) {
        style()->unpolish(part);
        style()->polish(part);
    }
    state_->layout()->invalidate();
    state_->updateGeometry();
}

void OperatorPanel::showOffers(const Offers& offers) {
    // The keyboard must not fall on Stop or Leave, where a scanner's next label would press it.
    if (offers.stop)
        setFocus();
    start_->setEnabled(offers.start);
    for (QWidget* control : std::initializer_list<QWidget*>{unit_, operator_, leave_})
        control->setEnabled(!offers.stop);
    confirm_->setVisible(offers.confirm);
    if (offers.confirm)
        confirm_->setFocus();
    stop_->setVisible(offers.stop);
    putBack_->setVisible(offers.putBack);
    keep_->setVisible(offers.putBack);
    record_->setVisible(offers.record);
    nextSimulated_->setVisible(offers.nextSimulated);
}

void OperatorPanel::showBatch(int passed, int failed) {
    batch_->setText(tr("This batch: %1 passed, %2 failed.").arg(passed).arg(failed));
}

void OperatorPanel::clearSteps() {
    settled_ = 0;
    for (int row = 0; row < steps_->topLevelItemCount(); ++row)
        steps_->topLevelItem(row)->setText(2, {});
    steps_->scrollToTop();
}

void OperatorPanel::showSteps(const RunRecord& record, std::size_t present, bool isRunning) {
    const std::size_t end = isRunning ? present + 1 : record.steps.size();
    for (std::size_t index = std::exchange(settled_, present); index < end; ++index) {
        QTreeWidgetItem& row = *steps_->topLevelItem(static_cast<int>(index));
        const StepRecord::Verdict verdict = record.steps[index].verdict;
        const bool isNow = isRunning && index == present;
        const bool isCutOff =
            verdict == StepRecord::Verdict::Failed && record.verdict == RunRecord::Verdict::Interrupted;
        row.setText(2, isNow ? tr("Running…") : isCutOff ? tr("Stopped") : toText(verdict));
        row.setForeground(
            2, isNow      ? theme().accent
               : isCutOff ? theme().warning
                          : std::array{theme().dim, theme().good, theme().error}.at(static_cast<std::size_t>(verdict)));
    }
    steps_->scrollToItem(steps_->topLevelItem(static_cast<int>(std::min(present, record.steps.size() - 1))));
}

} // namespace camtune
