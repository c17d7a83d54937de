#pragma once

#include "widgets/view/live_view.h"

#include <QObject>
#include <QPainter>
#include <optional>

namespace camtune {

/// What helps to find one's way in the picture: crosshair, grid, the overview inset, and the mark of a stretch.
class GuideOverlay final : public QObject, public Overlay {
    Q_OBJECT

public:
    explicit GuideOverlay(LiveView& view);

    void showCrosshair(bool shown);
    void showGrid(bool shown);
    /// Empty while the whole frame is in view.
    QRectF inset() const;

    void paint(QPainter& painter) override;
    bool press(QPointF position) override;
    void drag(QPointF position) override;
    std::optional<Qt::CursorShape> cursorAt(QPointF position) override;

private:
    void paintInset(QPainter& painter) const;

    LiveView& view_;
    bool crosshair_ = false;
    bool grid_ = false;
};

} // namespace camtune
