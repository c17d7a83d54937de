#pragma once

#include "core/capture/live_feed.h"
#include "widgets/style/empty_state.h"
#include "widgets/view/view_transform.h"

#include <QWidget>

namespace camtune {

/// Something drawn over the picture, which may take the mouse. Positions are the widget's.
class Overlay {
public:
    virtual ~Overlay() = default;

    virtual void paint(QPainter& painter) = 0;
    /// Returns whether it takes the drag that begins here. If none does, the drag pans.
    virtual bool press(QPointF /*position*/) { return false; }
    virtual void drag(QPointF /*position*/) {}
    virtual void release() {}
    /// A press and release without a drag between. Returns whether it was used.
    virtual bool click(QPointF /*position*/, Qt::KeyboardModifiers /*modifiers*/) { return false; }
    /// Returns whether it was used.
    virtual bool key(int /*key*/) { return false; }
    virtual std::optional<Qt::CursorShape> cursorAt(QPointF /*position*/) { return std::nullopt; }
};

/// The live picture, with zoom and pan. It only paints: the feed prepares what is visible.
class LiveView : public QWidget {
    Q_OBJECT

public:
    explicit LiveView(LiveFeed& feed);

    const ViewTransform& transform() const { return transform_; }
    const FramePtr& frame() const { return feed_.displayed().frame; }
    /// Only while there is a frame.
    const DisplayPicture& picture() const { return *feed_.displayed().picture; }
    /// The frame pixel under the mouse.
    std::optional<FramePoint> hoveredPixel() const;
    std::optional<QPointF> mousePosition() const { return mouse_; }

    /// It must outlive the view's use.
    void addOverlay(Overlay& overlay) { overlays_.push_back(&overlay); }
    /// Shown while there is no picture.
    EmptyState& emptyState() const { return *empty_; }
    const DisplayRequest& request() const { return request_; }
    /// Changes what the feed is asked to do besides the visible region.
    void changeRequest(const std::function<void(DisplayRequest&)>& change);

    /// Takes over its zoom and what it asks of the feed.
    void continueFrom(const LiveView& other);
    void setWaterfall(bool isWaterfall) { transform_.setKeepsBottom(isWaterfall); }
    /// Leaves room around a fitted picture, for handles that are dragged outwards.
    void setMargin(int margin);
    void fit();
    void zoomTo(double scale);
    void zoomBy(int steps);
    void centreOn(QPointF framePoint);
    /// Zooms in far enough to see it.
    void showPixel(FramePoint pixel);

Q_SIGNALS:
    void viewChanged();
    void hoverChanged();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void showShot();
    void applyTransform();
    void zoomBy(int steps, QPointF anchor);
    void updateCursor();
    void paintPicture(QPainter& painter);
    void paintPixelValues(QPainter& painter);

    LiveFeed& feed_;
    ViewTransform transform_;
    DisplayRequest request_;
    std::vector<Overlay*> overlays_;
    EmptyState* empty_ = new EmptyState(this);
    std::optional<QPointF> mouse_;
    std::optional<QPointF> pressedAt_;
    Overlay* dragging_ = nullptr;
    bool panning_ = false;
    int wheelTurn_ = 0;
};

} // namespace camtune
