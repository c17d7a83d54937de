#include "widgets/optics/ruler_tool.h"

#include "core/base/text.h"
#include "widgets/view/overlay_painting.h"

#include <QLocale>
#include <cmath>

namespace camtune {

void RulerTool::setActive(bool active) {
    isActive_ = active;
    view_.update();
}

QLineF RulerTool::onSensor() const {
    return {0, 0, line_.dx() * pitch_.width(), line_.dy() * pitch_.height()};
}

void RulerTool::setKnownLength(std::optional<double> millimetres) {
    scale_ = millimetres && !line_.isNull() ? std::optional(*millimetres / onSensor().length()) : std::nullopt;
    view_.update();
}

QString RulerTool::reading() const {
    if (line_.isNull())
        return {};
    QStringList parts{shownFixed(line_.length(), 1) + " px",
                      shownFixed(std::remainder(onSensor().angle(), 180) + 0.0, 1) + "°"};
    if (scale_)
        parts.prepend(QLocale().toString(*scale_ * onSensor().length(), 'g', 4) + " mm");
    return parts.join(" · ");
}

void RulerTool::paint(QPainter& painter) {
    if (!isActive_ || line_.isNull())
        return;
    const QLineF shown(view_.transform().toWidget(line_.p1()), view_.transform().toWidget(line_.p2()));
    const QLineF normal = shown.normalVector().unitVector();
    const QPointF tick = 7 * (normal.p2() - normal.p1());
    withRim(painter, QPen(overlayAmber, 1.5), [&] {
        painter.drawLines({shown, {shown.p1() - tick, shown.p1() + tick}, {shown.p2() - tick, shown.p2() + tick}});
    });
    paintTag(painter, shown.center() + QPointF(10, 10), view_.rect(), reading());
}

bool RulerTool::press(QPointF position) {
    if (isActive_)
        line_.setPoints(view_.transform().toFrame(position), view_.transform().toFrame(position));
    return isActive_;
}

void RulerTool::drag(QPointF position) {
    line_.setP2(view_.transform().toFrame(position));
}

void RulerTool::release() {
    view_.update();
    Q_EMIT measured();
}

std::optional<Qt::CursorShape> RulerTool::cursorAt(QPointF /*position*/) {
    return isActive_ ? std::optional(Qt::CrossCursor) : std::nullopt;
}

} // namespace camtune
