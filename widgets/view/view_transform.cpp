#include "widgets/view/view_transform.h"

#include <algorithm>
#include <cmath>

namespace camtune {

void ViewTransform::setFrameSize(QSize size) {
    frame_ = size;
    // What was in view may be gone, so as much as possible is shown.
    settle(std::max(viewport_.width(), viewport_.height()));
}

void ViewTransform::setViewport(QSize size, double deviceRatio) {
    const QSizeF before = viewport_;
    viewport_ = QSizeF(size) * deviceRatio;
    deviceRatio_ = deviceRatio;
    exactOrigin_ += QPointF(viewport_.width() - before.width(), viewport_.height() - before.height()) / 2;
    settle();
}

double ViewTransform::fittingScale() const {
    if (frame_.isEmpty() || viewport_.isEmpty())
        return 1;
    const QSizeF room = (viewport_ - QSizeF(2, 2) * margin_ * deviceRatio_).expandedTo(viewport_ / 2);
    const double byHeight = keepsBottom_ ? largestScale : room.height() / frame_.height();
    return std::min({room.width() / frame_.width(), byHeight, largestScale});
}

void ViewTransform::setKeepsBottom(bool keeps) {
    keepsBottom_ = keeps;
    settle();
}

void ViewTransform::setMargin(int margin) {
    margin_ = margin;
    settle();
}

void ViewTransform::fit() {
    fitted_ = true;
    settle();
}

void ViewTransform::zoomTo(double scale, QPointF anchor) {
    // The middle of the screen pixel, as in pixelAt(). Beside the picture, the nearest point of it is held.
    const QPointF pointer(std::floor(anchor.x() * deviceRatio_ + 1e-6) + 0.5,
                          std::floor(anchor.y() * deviceRatio_ + 1e-6) + 0.5);
    const QPointF under = (pointer - exactOrigin_) / scale_;
    const QPointF held(std::clamp<double>(under.x(), 0, frame_.width()),
                       std::clamp<double>(under.y(), 0, frame_.height()));
    const QPointF fixed = exactOrigin_ + held * scale_;
    const double least = std::min(fittingScale(), 1.0);
    scale_ = std::clamp(scale, least, largestScale);
    fitted_ = scale_ == fittingScale();
    exactOrigin_ = fixed - held * scale_;
    if (keepsBottom_)
        exactOrigin_.setY(viewport_.height() - frame_.height() * scale_);
    settle(0);
}

void ViewTransform::pan(QPointF distance) {
    exactOrigin_ += distance * deviceRatio_;
    settle();
}

void ViewTransform::centreOn(QPointF framePoint) {
    exactOrigin_ = QPointF(viewport_.width(), viewport_.height()) / 2 - framePoint * scale_;
    settle();
}

void ViewTransform::settle(double keptInView) {
    if (fitted_)
        scale_ = fittingScale();
    const bool whole = scale_ <= fittingScale();
    const auto placed = [&](double origin, double room, int length) {
        const double extent = length * scale_;
        const double kept = std::min({keptInView, room, extent});
        return whole ? std::round((room - extent) / 2)
                     : std::clamp(origin, kept - extent, std::max(kept - extent, room - kept));
    };
    exactOrigin_ = {placed(exactOrigin_.x(), viewport_.width(), frame_.width()),
                    placed(exactOrigin_.y(), viewport_.height(), frame_.height())};
    if (keepsBottom_ && (whole || frame_.height() * scale_ <= viewport_.height()))
        exactOrigin_.setY(viewport_.height() - frame_.height() * scale_);
    origin_ = {std::round(exactOrigin_.x()), std::round(exactOrigin_.y())};
}

FramePoint ViewTransform::pixelAt(QPointF widgetPoint) const {
    const auto pixel = [&](double position, double origin) {
        const double screenCentre = std::floor(position * deviceRatio_ + 1e-6) + 0.5;
        return static_cast<int>(std::floor((screenCentre - origin) / scale_));
    };
    return {pixel(widgetPoint.x(), origin_.x()), pixel(widgetPoint.y(), origin_.y())};
}

QRect ViewTransform::visiblePixels() const {
    return QRectF(-origin_ / scale_, viewport_ / scale_).toAlignedRect() & QRect({}, frame_);
}

} // namespace camtune
