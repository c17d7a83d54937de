#pragma once

#include "core/model/gamma_model.h"
#include "widgets/view/live_view.h"

#include <QObject>
#include <QPainter>
#include <optional>

namespace camtune {

/// Tells which input of the curve the pixels under the mouse have, and takes the click of a picker.
class TonePicker final : public QObject, public Overlay {
    Q_OBJECT

public:
    TonePicker(GammaModel& model, LiveView& view);

    void setActive(bool active) { active_ = active; }
    /// From 0 to 1.
    std::optional<double> hoveredInput() const;

    void paint(QPainter& /*painter*/) override {}
    bool click(QPointF position, Qt::KeyboardModifiers modifiers) override;
    std::optional<Qt::CursorShape> cursorAt(QPointF position) override;

Q_SIGNALS:
    /// The darkest and the brightest channel around the pixel, so that neither point clips a colour.
    void picked(double darkest, double brightest);

private:
    double inputOf(double code) const;

    GammaModel& model_;
    LiveView& view_;
    bool active_ = false;
};

} // namespace camtune
