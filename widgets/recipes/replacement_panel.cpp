#include "widgets/recipes/replacement_panel.h"

#include "widgets/style/controls.h"

#include <QPainter>
#include <QPushButton>

namespace camtune {

void ReferenceOverlay::show(const QImage& picture, double opacity) {
    picture_ = picture;
    opacity_ = opacity;
    view_.update();
}

void ReferenceOverlay::paint(QPainter& painter) {
    if (picture_.isNull() || !view_.frame())
        return;
    painter.save();
    painter.setOpacity(opacity_);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.drawImage(view_.transform().toWidget(QRectF(QPointF(), view_.frame()->layout.size)), picture_);
    painter.restore();
}

ReplacementPanel::ReplacementPanel(const Abilities& abilities) {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(12, 6, 12, 10);
    grid->setColumnStretch(1, 1);
    auto add = [&, number = 0](const QString& text, QWidget* control, bool isPossible) mutable {
        grid->addWidget(plainLabel(QString::number(number + 1), "dim"), number, 0);
        grid->addWidget(wrappedLabel(text, isPossible ? nullptr : "dim"), number, 1);
        grid->addWidget(control, number++, 2);
        control->setEnabled(isPossible);
    };
    const auto button = [this](const QString& text, void (ReplacementPanel::*signal)()) {
        auto* made = new QPushButton(text);
        connect(made, &QPushButton::clicked, this, signal);
        return made;
    };
    auto* opacity = new QSlider(Qt::Horizontal);
    opacity->setAccessibleName(tr("How strongly the old picture shows"));
    opacity->setToolTip(opacity->accessibleName());
    opacity->setRange(0, 100);
    opacity->setValue(qRound(100 * firstOpacity));
    connect(opacity, &QSlider::valueChanged, this, [this](int percent) { Q_EMIT opacityChanged(percent / 100.0); });
    add(abilities.hasReference ? tr("Aim and focus until the live picture covers the old one.")
                               : tr("No old picture was kept, so aim and focus by eye."),
        opacity, abilities.hasReference);
    add(tr("Make it as bright as the old picture."), button(tr("Match brightness"), &ReplacementPanel::matchWanted),
        abilities.hasReference && abilities.canMatch);
    add(tr("Mark this unit's own defect pixels."), button(tr("Find defects…"), &ReplacementPanel::searchWanted),
        abilities.canSearch);
    add(abilities.canStore ? tr("Make the camera start with these settings.")
                           : tr("This camera keeps no settings while it is off."),
        button(tr("Store and finish…"), &ReplacementPanel::storeWanted), abilities.canStore);
    grid->setRowStretch(grid->rowCount(), 1);
}

} // namespace camtune
