#pragma once

#include <QPoint>

namespace camtune {

/// A pixel of a frame. It serves wherever a QPoint does, but a widget's QPoint does not pass for one unasked.
struct FramePoint : QPoint {
    using QPoint::QPoint;
    FramePoint() = default;
    explicit FramePoint(QPoint point) : QPoint(point) {}
};

} // namespace camtune
