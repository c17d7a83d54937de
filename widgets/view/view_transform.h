#pragma once

#include "core/imaging/frame_point.h"

#include <QRectF>

namespace camtune {

/// Where a frame lies in a widget. Pixel (x, y) of the frame covers the square from (x, y) to (x + 1, y + 1).
class ViewTransform {
public:
    static constexpr double largestScale = 64;

    void setFrameSize(QSize size);
    /// `deviceRatio` is the screen pixels to a widget pixel.
    void setViewport(QSize size, double deviceRatio);

    /// Screen pixels to a frame pixel, so that 1 is one to one at any desktop scale.
    double scale() const { return scale_; }
    /// Widget pixels to a frame pixel.
    double pixelSize() const { return scale_ / deviceRatio_; }
    bool isFitted() const { return fitted_; }
    QSize frameSize() const { return frame_; }

    /// For a waterfall, whose newest lines are at the bottom: it fits by its width alone, and a zoom keeps those lines
    /// in view.
    void setKeepsBottom(bool keeps);
    /// In widget pixels: what a fitted picture leaves free on each side.
    void setMargin(int margin);
    void fit();
    /// Keeps the frame point under `anchor` where it is.
    void zoomTo(double scale, QPointF anchor);
    void pan(QPointF distance);
    void centreOn(QPointF framePoint);

    QPointF toWidget(QPointF framePoint) const { return (origin_ + framePoint * scale_) / deviceRatio_; }
    QRectF toWidget(const QRectF& frameRect) const {
        return {toWidget(frameRect.topLeft()), toWidget(frameRect.bottomRight())};
    }
    QPointF toFrame(QPointF widgetPoint) const { return (widgetPoint * deviceRatio_ - origin_) / scale_; }
    /// The frame pixel that is drawn on the screen pixel at this point. It may lie outside the frame.
    FramePoint pixelAt(QPointF widgetPoint) const;
    QRect visiblePixels() const;

private:
    double fittingScale() const;
    /// Centres a picture that fits. A larger one may leave the view, but for `keptInView` screen pixels: were it held
    /// against the edges, it would slide away under the pointer during a zoom.
    void settle(double keptInView = 80);

    QSize frame_{0, 0};
    QSizeF viewport_{0, 0}; ///< In screen pixels, as is the origin.
    double deviceRatio_ = 1;
    double scale_ = 1;
    QPointF exactOrigin_; ///< Half a screen pixel lost at Fit would be hundreds close up.
    QPointF origin_;      ///< On whole screen pixels, so that the picture is copied without being resampled.
    int margin_ = 0;
    bool fitted_ = true;
    bool keepsBottom_ = false;
};

} // namespace camtune
