#pragma once

#include "core/imaging/histogram.h"
#include "core/imaging/measurements.h"
#include "widgets/measure/measure_tool.h"
#include "widgets/plot/plot.h"
#include "widgets/style/empty_state.h"
#include "widgets/view/frame_meter.h"

#include <QHideEvent>
#include <QLabel>
#include <QPoint>
#include <QProgressBar>
#include <QRect>
#include <QShowEvent>
#include <QSize>
#include <QWidget>
#include <array>
#include <optional>
#include <vector>

namespace camtune {

/// Row and column profiles, the statistics of a box, and a focus meter. They are worked out off the window's thread.
class MeasurePanel : public QWidget {
    Q_OBJECT

public:
    MeasurePanel(LiveView& view, MeasureTool& tool, EmptyState* noPicture);

    /// For when the settings change. The frames of the next moment do not count.
    void resetPeak();
    QSize sizeHint() const override { return {640, 200}; }

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    struct Reading {
        PixelFormat format;
        QRect box;
        QPoint probe;
        std::array<std::vector<Profile>, 2> profiles; ///< Of the row, and of the column.
        std::vector<ChannelStatistics> statistics;
        double focus = 0;
    };

    std::function<Reading()> plan(const FramePtr& frame) const;
    void showProfiles(const Reading& reading);
    void showFigures(const Reading& reading);

    LiveView& view_;
    MeasureTool& tool_;
    std::array<Plot*, 2> plots_{};
    QLabel* statistics_;
    QLabel* focusText_;
    QProgressBar* focus_;
    double peak_ = 0;
    QRect peakBox_;
    TimePoint peakFrom_;
    FrameMeter<Reading> meter_;
};

} // namespace camtune
