#pragma once

#include "core/model/feature_model.h"
#include "widgets/view/live_view.h"

namespace camtune {

/// The 3x3 metering zones over the picture. Their boundaries can be dragged, and a click on a zone offers its weights.
class ZoneOverlay final : public QObject, public Overlay {
    Q_OBJECT

public:
    ZoneOverlay(FeatureModel& model, LiveView& view);

    bool cameraHasZones() const;
    void setShown(bool shown);

    void paint(QPainter& painter) override;
    bool press(QPointF position) override;
    void drag(QPointF position) override;
    void release() override { dragged_.reset(); }
    bool click(QPointF position, Qt::KeyboardModifiers modifiers) override;
    std::optional<Qt::CursorShape> cursorAt(QPointF position) override;

private:
    static constexpr int boundaryCount = 4;
    struct Boundary {
        Qt::Orientation axis; ///< Horizontal for a position along X.
        int index;
    };

    /// Nothing unless the zones are shown, known, and can be placed on the frame.
    std::optional<SensorGeometry> geometry() const;
    const Feature* featureOf(Boundary boundary) const;
    const Feature* weightOf(int zone) const;
    double positionOf(Boundary boundary) const;
    /// Between two columns and two rows of boundaries, in the widget.
    QRectF area(int left, int top, int right, int bottom) const;
    QRectF zoneArea(int zone) const { return area(zone % 3, zone / 3, zone % 3 + 1, zone / 3 + 1); }
    std::optional<Boundary> boundaryAt(QPointF position) const;

    FeatureModel& model_;
    LiveView& view_;
    bool shown_ = false;
    std::optional<Boundary> dragged_;
    Gesture gesture_ = Gesture::None;
};

} // namespace camtune
