#pragma once

#include "core/optics/slanted_edge.h"
#include "widgets/plot/plot.h"
#include "widgets/view/box_tool.h"
#include "widgets/view/frame_meter.h"

#include <QLabel>

namespace camtune {

/// The box on a slanted edge.
class EdgeTool final : public BoxTool {
    Q_OBJECT

public:
    using BoxTool::BoxTool;

    std::optional<QRect> box() const { return box_; }
    void paint(QPainter& painter) override;

Q_SIGNALS:
    void changed();

private:
    void boxChosen(QRect chosen) override;
    /// Puts a box of the usual size there.
    void pixelChosen(QPoint pixel) override;

    std::optional<QRect> box_;
};

/// The live response of the edge in that box.
class EdgePanel : public QWidget {
    Q_OBJECT

public:
    EdgePanel(LiveView& view, EdgeTool& tool);

    /// While the camera's curve is on, the values are not linear, and there is no figure.
    void setCurved(bool isCurved);

Q_SIGNALS:
    void linearWanted();
    void closingWanted();

private:
    using Reading = Result<EdgeResponse>;

    std::function<Reading()> plan(const FramePtr& frame) const;
    void showReading(const Reading& reading);

    EdgeTool& tool_;
    bool isCurved_ = false;
    QLabel* figure_;
    QLabel* details_;
    QWidget* straighten_;
    Plot* plot_ = new Plot(0, 2);
    FrameMeter<Reading> meter_;
};

} // namespace camtune
