#include "widgets/view/view_transform.h"

#include <algorithm>
#include <cmath>

namespace camtune {

void ViewTransform::setFrameSize(QSize size) {
    frame_ = size;
    settle();
}

void ViewTransform::setViewport(QSize size, double deviceRatio) {
    const QSizeF before = viewport_;
    viewport_ = QSizeF(size) * deviceRatio;
    deviceRatio_ = deviceRatio;
    origin_ += QPointF(viewport_.width() - before.width(), viewport_.height() - before.height()) / 2;
    settle();
}

double ViewTransform::fittingScale() const {
    if (frame_.isEmpty() || viewport_.isEmpty())
        return 1;
    return std::min({viewport_.width() / frame_.width(), viewport_.height() / frame_.height(), largestScale});
}

void ViewTransform::fit() {
    fitted_ = true;
    settle();
}

void ViewTransform::zoomTo(double scale, QPointF anchor) {
    const QPointF held = toFrame(anchor);
    const double least = std::min(fittingScale(), 1.0);
    scale_ = std::clamp(scale, least, largestScale);
    fitted_ = scale_ == fittingScale();
    origin_ = anchor * deviceRatio_ - held * scale_;
    settle();
}

void ViewTransform::pan(QPointF distance) {
    origin_ += distance * deviceRatio_;
    settle();
}

void ViewTransform::centreOn(QPointF framePoint) {
    origin_ = QPointF(viewport_.width(), viewport_.height()) / 2 - framePoint * scale_;
    settle();
}

void ViewTransform::settle() {
    if (fitted_)
        scale_ = fittingScale();
    // On whole screen pixels, so that the picture is copied without being resampled.
    const auto placed = [&](double origin, double room, int length) {
        const double spare = room - length * scale_;
        return std::round(spare >= 0 ? spare / 2 : std::clamp(origin, spare, 0.0));
    };
    origin_ = {placed(origin_.x(), viewport_.width(), frame_.width()),
               placed(origin_.y(), viewport_.height(), frame_.height())};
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
