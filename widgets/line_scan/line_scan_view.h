#pragma once

#include "widgets/line_scan/profile_plot.h"
#include "widgets/view/frame_meter.h"

#include <QLabel>
#include <QSpinBox>

namespace camtune {

/// The main picture of a line-scan camera: its profile, with its sharpness. The live view below it is the waterfall.
class LineScanView : public QWidget {
    Q_OBJECT

public:
    /// `actions` get a button each.
    LineScanView(LiveView& view, const LiveFeed& feed, const QList<QAction*>& actions);

    ProfilePlot& plot() const { return *plot_; }

Q_SIGNALS:
    void exportWanted(const QString& csv);

private:
    struct Reading {
        ProfilePlot::ProfilePtr profile;
        std::array<std::optional<double>, 3> sharpness; ///< Of each third of the line.
    };

    QLayout* makeControls(const QList<QAction*>& actions);
    std::function<Reading()> plan(const FramePtr& frame) const;
    void showReading(const Reading& reading);

    const LiveFeed& feed_;
    ProfilePlot* plot_;
    QSpinBox* lines_ = new QSpinBox;
    std::array<QLabel*, 3> sharpness_{};
    FrameMeter<Reading> meter_;
};

} // namespace camtune
