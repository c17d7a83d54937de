#pragma once

#include "core/device/region.h"
#include "core/model/feature_model.h"
#include "widgets/view/box_tool.h"

#include <QPainter>
#include <QRect>
#include <optional>

namespace camtune {

/// Sets the camera's region from a rectangle on the picture.
class RegionTool final : public BoxTool {
    Q_OBJECT

public:
    RegionTool(FeatureModel& model, LiveView& over) : BoxTool(over), model_(model) {}

    bool isUsable() const;
    bool readsWholeSensor() const;
    void chooseWholeSensor();
    void paint(QPainter& painter) override;

Q_SIGNALS:
    void finished();

private:
    std::optional<SensorGeometry> geometry() const;
    std::optional<RegionChoice> choiceFor(std::optional<QRect> box) const;
    RegionChoice wholeSensor() const;
    /// The size and the frame rate that the rectangle under the mouse would give.
    QString preview() const;
    void boxChosen(QRect box) override;

    FeatureModel& model_;
};

} // namespace camtune
