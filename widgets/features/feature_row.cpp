#include "widgets/features/feature_row.h"

#include "widgets/features/help_pane.h"
#include "widgets/style/controls.h"
#include "widgets/style/theme.h"

#include <QContextMenuEvent>
#include <QGridLayout>
#include <QMenu>
#include <QPainter>
#include <QToolButton>
#include <QToolTip>

namespace camtune {

FeatureRow::FeatureRow(FeatureModel& model, const Feature& feature, int labelWidth)
    : model_(model), feature_(feature), label_(wrappedLabel(translated(feature.label))),
      editor_(FeatureEditor::create(model, feature)), detail_(plainLabel({}, "dim")), note_(wrappedLabel()) {
    setObjectName(feature.name);
    setFocusProxy(editor_);
    label_->setFixedWidth(labelWidth);
    label_->setContentsMargins(0, 0, 12, 0); // For the star.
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

    const CameraSession& session = model_.session();
    const bool connected = session.status() == CameraSession::Status::Connected;
    label_->setText(translated(feature_.label) +
                    (state.selection.empty() ? QString() : " [" + state.selection.join(", ") + ']'));
    editor_->showValue(value);
    editor_->setEnabled(connected && !reason() && (!session.isReadOnly() || feature_.host || !feature_.writable()));
    label_->setEnabled(connected && !state.whyUnavailable);

    const Feature* detail = feature_.detail;
    const std::optional<double> detailValue = detail ? model_.stateOf(*detail).value : std::nullopt;
    detail_->setText(detailValue ? "= " + shownAs(*detail, *detailValue) : QString());
    detail_->setVisible(detail != nullptr);

    showNote();
    update();
}

QString FeatureRow::failure() const {
    return model_.failureOf(feature_).isEmpty() && !feature_.writeOnly ? model_.stateOf(feature_).failure
                                                                       : model_.failureOf(feature_);
}

void FeatureRow::showNote() {
    const QString failed = failure();
    const QString usual = feature_.writeOnly
                              ? tr("The camera does not tell this setting. This is what was last sent, if anything.")
                              : QString();
    const QString why = repeatsReason_ ? QString() : reason().value_or(usual);
    note_->setText(failed.isEmpty() ? why : failed);
    setRole(*note_, failed.isEmpty() ? "dim" : "error");
    note_->setVisible(!note_->text().isEmpty());
}

std::optional<QString> FeatureRow::reason() const {
    const FeatureState& state = model_.stateOf(feature_);
    return state.whyUnavailable ? state.whyUnavailable : state.whyLocked;
}

bool FeatureRow::isIdle() const {
    const FeatureState& state = model_.stateOf(feature_);
    return state.whyUnavailable && !state.atPowerOn && failure().isEmpty();
}

QString FeatureRow::follow(const QString& reasonAbove) {
    QString own = reason().value_or(QString());
    if (std::exchange(repeatsReason_, !own.isEmpty() && own == reasonAbove) != repeatsReason_)
        showNote();
    return own;
}

QString FeatureRow::pinText() const {
    return pinned_ ? tr("Take out of the favourites") : tr("Pin to the favourites");
}

void FeatureRow::setPinned(bool pinned) {
    pinned_ = pinned;
    if (pin_)
        pin_->hide();
}

bool FeatureRow::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    // Beside the row, where it covers no other.
    QToolTip::showText(mapToGlobal(QPoint(width() + 12, -16)), HelpPane::toolTipOf(model_, feature_), this, rect());
    return true;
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
    if (!pin_) {
        pin_ = new QToolButton(this);
        pin_->setObjectName("pin");
        pin_->setProperty("role", "pin");
        pin_->setFocusPolicy(Qt::NoFocus);
        pin_->setIconSize({14, 14});
        connect(pin_, &QToolButton::clicked, this, &FeatureRow::pinToggled);
    }
    pin_->setGeometry(label_->geometry().right() - 12, label_->geometry().center().y() - 8, 18, 18);
    pin_->setIcon(themedIcon(pinned_ ? "pinned" : "pin"));
    pin_->setToolTip(pinText());
    pin_->setAccessibleName(pinText());
    pin_->show();
    Q_EMIT pointedAt();
}

void FeatureRow::leaveEvent(QEvent* /*event*/) {
    if (pin_)
        pin_->hide();
}

void FeatureRow::contextMenuEvent(QContextMenuEvent* event) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(pinText(), this, &FeatureRow::pinToggled);
    menu->popup(event->globalPos());
}

} // namespace camtune
