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
#include <QRect>
#include <QShowEvent>
#include <QSize>
#include <QWidget>
#include <array>
#include <optional>
#include <vector>

namespace camtune {

/// Row and column profiles, and the statistics of a box. They are worked out off the window's thread.
class MeasurePanel : public QWidget {
    Q_OBJECT

public:
    MeasurePanel(LiveView& view, MeasureTool& tool, EmptyState* noPicture);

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
    };

    std::function<Reading()> plan(const FramePtr& frame) const;
    void showProfiles(const Reading& reading);
    void showFigures(const Reading& reading);

    LiveView& view_;
    MeasureTool& tool_;
    std::array<Plot*, 2> plots_{};
    QLabel* statistics_;
    FrameMeter<Reading> meter_;
};

} // namespace camtune
