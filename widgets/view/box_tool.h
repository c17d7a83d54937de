#pragma once

#include "widgets/view/live_view.h"

#include <QObject>
#include <QPoint>
#include <QRect>
#include <optional>

namespace camtune {

/// An overlay with which, while it is active, a rectangle of the frame is dragged out.
class BoxTool : public QObject, public Overlay {
    Q_OBJECT

public:
    explicit BoxTool(LiveView& over) : view(over) { view.addOverlay(*this); }

    void setActive(bool active);
    bool press(QPointF position) override;
    void drag(QPointF position) override;
    void release() override;
    std::optional<Qt::CursorShape> cursorAt(QPointF position) override;

protected:
    bool isActive() const { return active_; }
    /// Nothing unless a drag is under way.
    std::optional<QRect> dragged() const;
    virtual void boxChosen(QRect box) = 0;
    /// A press and release on one spot.
    virtual void pixelChosen(QPoint /*pixel*/) {}

    LiveView& view;

private:
    QPoint pixelAt(QPointF position) const;

    bool active_ = false;
    std::optional<QLineF> stroke_; ///< In the widget.
};

} // namespace camtune
