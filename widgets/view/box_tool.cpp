#include "widgets/view/box_tool.h"

#include <QApplication>
#include <algorithm>

namespace camtune {

void BoxTool::setActive(bool active) {
    active_ = active;
    stroke_.reset();
    view.update();
}

QPoint BoxTool::pixelAt(QPointF position) const {
    const QPoint pixel = view.transform().pixelAt(position);
    const QSize size = view.transform().frameSize();
    return {std::clamp(pixel.x(), 0, size.width() - 1), std::clamp(pixel.y(), 0, size.height() - 1)};
}

std::optional<QRect> BoxTool::dragged() const {
    if (!stroke_ || stroke_->length() < QApplication::startDragDistance())
        return std::nullopt;
    return QRect::span(pixelAt(stroke_->p1()), pixelAt(stroke_->p2()));
}

bool BoxTool::press(QPointF position) {
    if (active_)
        stroke_ = QLineF(position, position);
    return active_;
}

void BoxTool::drag(QPointF position) {
    if (stroke_)
        stroke_->setP2(position);
}

void BoxTool::release() {
    const std::optional<QRect> box = dragged();
    if (const auto stroke = std::exchange(stroke_, std::nullopt))
        box ? boxChosen(*box) : pixelChosen(pixelAt(stroke->p1()));
    view.update();
}

std::optional<Qt::CursorShape> BoxTool::cursorAt(QPointF /*position*/) {
    return active_ ? std::optional(Qt::CrossCursor) : std::nullopt;
}

} // namespace camtune
