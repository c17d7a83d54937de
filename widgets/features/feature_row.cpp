#include "widgets/features/feature_row.h"

#include "widgets/style/controls.h"
#include "widgets/style/theme.h"

#include <QGridLayout>
#include <QPainter>

namespace camtune {

FeatureRow::FeatureRow(FeatureModel& model, const Feature& feature, int labelWidth)
    : model_(model), feature_(feature), label_(wrappedLabel(translated(feature.label))),
      editor_(FeatureEditor::create(model, feature)), detail_(plainLabel({}, "dim")), note_(wrappedLabel()) {
    setObjectName(feature.name);
    setFocusProxy(editor_);
    label_->setFixedWidth(labelWidth);
    label_->setMinimumHeight(fontMetrics().height() + 9);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(20, 2, 6, 2);
    grid->setVerticalSpacing(1);
    grid->addWidget(label_, 0, 0);
    grid->addWidget(editor_, 0, 1);
    grid->addWidget(detail_, 1, 1, Qt::AlignRight);
    grid->addWidget(note_, 2, 0, 1, 2);
    grid->setColumnStretch(1, 1);
    refresh();
}

void FeatureRow::refresh() {
    const FeatureState& state = model_.stateOf(feature_);
    const std::optional<double> value = model_.shownValue(feature_);
    const auto unavailable = state.whyUnavailable ? state.whyUnavailable : state.whyLocked;
    const CameraSession& session = model_.session();
    const bool connected = session.status() == CameraSession::Status::Connected;
    editor_->showValue(value);
    editor_->setEnabled(connected && !unavailable && (!session.isReadOnly() || feature_.host || !feature_.writable()));
    label_->setEnabled(connected && !state.whyUnavailable);

    const Feature* detail = feature_.detail;
    const std::optional<double> detailValue = detail ? model_.stateOf(*detail).value : std::nullopt;
    detail_->setText(detailValue ? "= " + formatWithUnit(*detail, *detailValue) : QString());
    detail_->setVisible(detail != nullptr);

    const QString failure = model_.failureOf(feature_).isEmpty() ? state.failure : model_.failureOf(feature_);
    note_->setText(failure.isEmpty() ? unavailable.value_or(QString()) : failure);
    setRole(*note_, failure.isEmpty() ? "dim" : "error");
    note_->setVisible(!note_->text().isEmpty());

    setPlainToolTip(*label_, state.atPowerOn
                                 ? tr("Not stored. At power-on it is %1.").arg(shownAs(feature_, *state.atPowerOn))
                                 : QString());
    update();
}

void FeatureRow::paintEvent(QPaintEvent* /*event*/) {
    const ValueStatus status = model_.statusOf(feature_);
    if (status == ValueStatus::Confirmed && !model_.stateOf(feature_).atPowerOn)
        return;
    const QColor colour = status == ValueStatus::Failed    ? theme().error
                          : status == ValueStatus::Pending ? theme().warning
                                                           : theme().accent;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(colour, 1.5));
    // Pending differs in shape too, for those who cannot tell the colours apart.
    painter.setBrush(status == ValueStatus::Pending ? QBrush() : QBrush(colour));
    painter.drawEllipse(QPointF(11, QRectF(label_->geometry()).center().y()), 2.5, 2.5);
}

void FeatureRow::enterEvent(QEnterEvent* /*event*/) {
    Q_EMIT pointedAt();
}

} // namespace camtune
