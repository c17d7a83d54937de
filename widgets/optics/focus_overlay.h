#pragma once

#include "core/optics/focus_zones.h"
#include "widgets/measure/measure_tool.h"
#include "widgets/view/frame_meter.h"

#include <deque>

namespace camtune {

/// The sharpness over the picture, large enough to be read from the lens.
class FocusOverlay final : public QObject, public Overlay {
    Q_OBJECT

public:
    enum class Trend { Falling, Steady, Rising };

    /// The box of `measure`, if it has one, takes the place of the middle zone.
    FocusOverlay(LiveView& view, const MeasureTool& measure);

    void setShown(bool shown);
    /// The frames of the next moment do not count, since they may be from before a change.
    void resetPeaks();

    const FocusZones& latest() const { return latest_; }
    double peak(std::size_t zone = 0) const { return peaks_.at(zone); }
    Trend trend() const;

    void paint(QPainter& painter) override;
    bool click(QPointF position, Qt::KeyboardModifiers modifiers) override;
    bool key(int key) override;

private:
    void take(const FocusZones& reading);
    /// Green within 3 % of the peak, but only once a peak has been passed.
    QColor colourOf(std::size_t zone) const;
    /// Where the large figure stands.
    QRectF plate() const;
    void paintZone(QPainter& painter, std::size_t zone) const;
    void paintFigure(QPainter& painter) const;
    void paintHistory(QPainter& painter, const QRectF& area) const;

    LiveView& view_;
    bool isShown_ = false;
    FocusZones latest_;
    std::array<double, FocusZones::names.size()> peaks_{};
    std::array<bool, FocusZones::names.size()> hasFallen_{};
    TimePoint peaksFrom_;
    std::deque<std::pair<TimePoint, double>> history_; ///< Of the middle zone.
    FrameMeter<FocusZones> meter_;
};

} // namespace camtune
