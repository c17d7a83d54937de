#pragma once

#include "core/model/defect_model.h"
#include "widgets/view/live_view.h"

namespace camtune {

/// The markers over the picture, and the clicks that set and remove them.
class DefectOverlay final : public QObject, public Overlay {
    Q_OBJECT

public:
    DefectOverlay(DefectModel& defects, FeatureModel& features, LiveView& view);

    void setMarking(bool marking);
    /// Pixels that a search has found.
    void showCandidates(const std::vector<SensorPoint>& points);
    /// Centres the view on a pixel. False if it is not in the picture.
    bool showPoint(SensorPoint point);

    void paint(QPainter& painter) override;
    bool click(QPointF position, Qt::KeyboardModifiers modifiers) override;
    /// The arrows move what will be marked by a pixel, and Enter marks it.
    bool key(int key) override;
    std::optional<Qt::CursorShape> cursorAt(QPointF position) override;

Q_SIGNALS:
    void refused(const QString& reason);
    /// A pixel of the frame is two of the sensor, so a click cannot say which is meant.
    void binningInTheWay();
    /// A click has been taken, or marking has ended, so what was said against an earlier click no longer holds.
    void objectionsEnded();

private:
    struct Target {
        FramePoint pixel;
        bool meant = true; ///< False if it merely lies under the mouse, with nothing near that stands out.
    };

    std::optional<SensorGeometry> geometry() const;
    QPointF centreOf(FramePoint pixel) const;
    /// What a click here means: an unmarked outlier or a marker nearby, or with Shift the very pixel.
    std::optional<Target> targetAt(QPointF position, Qt::KeyboardModifiers modifiers,
                                   const SensorGeometry& placed) const;
    /// Where the arrow keys have put it, or else what is under the mouse.
    std::optional<Target> target(std::optional<QPointF> mouse, Qt::KeyboardModifiers modifiers) const;
    void mark(std::optional<Target> aim);
    void paintTarget(QPainter& painter, const SensorGeometry& placed) const;
    void correctOnDisplay();

    DefectModel& defects_;
    FeatureModel& features_;
    LiveView& view_;
    bool marking_ = false;
    std::optional<FramePoint> nudged_;
    std::vector<SensorPoint> candidates_;
    std::vector<QPoint> correctedOnDisplay_;
};

} // namespace camtune
