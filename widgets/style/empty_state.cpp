#include "widgets/style/empty_state.h"

#include "widgets/style/controls.h"

#include <QPushButton>

namespace camtune {

EmptyState::EmptyState(QWidget* parent, Form form)
    : QWidget(parent), reason_(plainLabel({}, "dim")), button_(new QPushButton) {
    const bool centred = form == Form::Centred;
    auto* box = new QBoxLayout(centred ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight, this);
    box->setContentsMargins(centred ? QMargins(24, 4, 24, 4) : QMargins());
    box->setSpacing(8);
    box->addWidget(reason_);
    box->addWidget(button_, 0, Qt::AlignCenter);
    box->addStretch();
    if (centred) {
        box->insertStretch(0);
        reason_->setWordWrap(true);
        reason_->setAlignment(Qt::AlignCenter);
    } else {
        button_->setStyleSheet("padding: 1px 9px");
    }
    connect(button_, &QPushButton::clicked, this, [this] {
        // It may well explain something else meanwhile.
        const std::function<void()> run = run_;
        run();
    });
    explain({});
}

EmptyState* EmptyState::over(QAbstractScrollArea& list) {
    auto* empty = new EmptyState;
    auto* whole = new QVBoxLayout(list.viewport());
    whole->setContentsMargins({});
    whole->addWidget(empty);
    return empty;
}

void EmptyState::explain(const QString& reason, const QString& remedy, std::function<void()> run) {
    reason_->setText(reason);
    button_->setText(remedy);
    button_->setVisible(!remedy.isEmpty());
    run_ = std::move(run);
}

void EmptyState::offerToConnect(std::function<void()> run, const QString& reason) {
    explain(reason.isEmpty() ? tr("No camera is connected.") : reason, tr("Connect…"), std::move(run));
}

} // namespace camtune
