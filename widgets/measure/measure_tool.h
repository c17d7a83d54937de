#pragma once

#include "widgets/view/box_tool.h"

#include <QPainter>
#include <QPoint>
#include <QRect>
#include <optional>

namespace camtune {

/// The box that is measured, and the pixel that the profiles run through.
class MeasureTool final : public BoxTool {
    Q_OBJECT

public:
    using BoxTool::BoxTool;

    void setShown(bool shown);
    /// Nothing for the whole frame, and while the tool is hidden.
    std::optional<QRect> box() const;
    QPoint probe() const;
    void clearBox();
    void paint(QPainter& painter) override;

Q_SIGNALS:
    void changed();

private:
    QRect wholeFrame() const { return {{}, view.transform().frameSize()}; }
    void boxChosen(QRect chosen) override;
    void pixelChosen(QPoint pixel) override;

    bool shown_ = false;
    QRect box_;
    std::optional<QPoint> probe_;
};

} // namespace camtune
