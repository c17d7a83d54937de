#pragma once

#include "core/optics/chart_reading.h"
#include "widgets/view/live_view.h"

namespace camtune {

/// Takes four clicks on a ColorChecker, and shows its sampling boxes. A corner's box drags the grid along, and any
/// other moves alone.
class ChartTool final : public QObject, public Overlay {
    Q_OBJECT

public:
    explicit ChartTool(LiveView& view) : view_(view) { view.addOverlay(*this); }

    void setActive(bool active);
    void clear();
    void setBoxShare(double share);
    std::size_t cornersGiven() const { return corners_.size(); }
    /// Until all corners are given, the refusal says which is next.
    Result<ChartBoxes> boxes() const;

    void paint(QPainter& painter) override;
    bool press(QPointF position) override;
    void drag(QPointF position) override;
    void release() override;
    bool click(QPointF position, Qt::KeyboardModifiers modifiers) override;
    std::optional<Qt::CursorShape> cursorAt(QPointF position) override;

Q_SIGNALS:
    /// Not during a drag.
    void changed();

private:
    std::optional<int> patchAt(QPointF position) const;

    LiveView& view_;
    bool isActive_ = false;
    std::vector<QPointF> corners_;
    std::array<QPointF, ColourChecker::patches> shifts_{};
    double share_ = usualBoxShare;
    int dragged_ = 0;
    QPointF draggedFrom_;
};

} // namespace camtune
