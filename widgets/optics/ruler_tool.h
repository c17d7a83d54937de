#pragma once

#include "widgets/view/live_view.h"

namespace camtune {

/// A line that is dragged over the picture, with its length.
class RulerTool final : public QObject, public Overlay {
    Q_OBJECT

public:
    explicit RulerTool(LiveView& view) : view_(view) { view.addOverlay(*this); }

    void setActive(bool active);
    /// The sensor's pixels to one of the frame, across and down. With that, the scale holds through binning.
    void setPixelPitch(QSizeF pitch) { pitch_ = pitch; }
    /// The present line is so many millimetres long. Nothing forgets the scale.
    void setKnownLength(std::optional<double> millimetres);
    /// Its length and its angle. Empty without a line.
    QString reading() const;

    void paint(QPainter& painter) override;
    bool press(QPointF position) override;
    void drag(QPointF position) override;
    void release() override;
    std::optional<Qt::CursorShape> cursorAt(QPointF position) override;

Q_SIGNALS:
    void measured();

private:
    QLineF onSensor() const;

    LiveView& view_;
    bool isActive_ = false;
    QLineF line_; ///< In the frame.
    QSizeF pitch_{1, 1};
    std::optional<double> scale_; ///< Millimetres to a pixel of the sensor.
};

} // namespace camtune
