#include "widgets/style/empty_state.h"

#include "widgets/style/controls.h"

#include <QPushButton>

namespace camtune {

EmptyState::EmptyState(QWidget* parent) : QWidget(parent), reason_(wrappedLabel({}, "dim")), button_(new QPushButton) {
    reason_->setAlignment(Qt::AlignCenter);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(24, 16, 24, 16);
    column->setSpacing(10);
    column->addStretch();
    column->addWidget(reason_);
    column->addWidget(button_, 0, Qt::AlignHCenter);
    column->addStretch();
    connect(button_, &QPushButton::clicked, this, [this] {
        // It may well explain something else meanwhile.
        const std::function<void()> run = run_;
        run();
    });
    explain({});
}

void EmptyState::explain(const QString& reason, const QString& remedy, std::function<void()> run) {
    reason_->setText(reason);
    button_->setText(remedy);
    button_->setVisible(!remedy.isEmpty());
    run_ = std::move(run);
}

} // namespace camtune
