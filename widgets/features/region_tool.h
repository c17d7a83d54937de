#pragma once

#include "core/device/region.h"
#include "core/model/feature_model.h"
#include "widgets/view/box_tool.h"

#include <QPainter>
#include <QRect>
#include <optional>

namespace camtune {

/// Sets the camera's region from a rectangle on the picture, or by handles around the present one.
class RegionTool final : public BoxTool {
    Q_OBJECT

public:
    RegionTool(FeatureModel& model, LiveView& over) : BoxTool(over), model_(model) {}

    void setActive(bool active);
    bool isUsable() const;
    bool readsWholeSensor() const;
    void chooseWholeSensor();

    void paint(QPainter& painter) override;
    bool press(QPointF position) override;
    void drag(QPointF position) override;
    void release() override;
    std::optional<Qt::CursorShape> cursorAt(QPointF position) override;

private:
    /// A handle that is being dragged. It moves its edges, and the one in the middle moves all four.
    struct Grip {
        Qt::Edges edges;
        QLineF stroke; ///< In the widget.
    };

    std::optional<SensorGeometry> geometry() const;
    /// The picture's place in the widget.
    QRectF outline() const;
    std::optional<Qt::Edges> handleAt(QPointF position) const;
    /// What the drag that is under way would give, with either a handle or a new rectangle.
    std::optional<RegionChoice> pending() const;
    std::optional<RegionChoice> choiceFor(std::optional<QRect> box) const;
    std::optional<RegionChoice> choiceFor(const Grip& grip) const;
    RegionChoice wholeSensor() const;
    void paintHandles(QPainter& painter, const QRectF& area) const;
    void boxChosen(QRect box) override;
    void choose(const std::optional<RegionChoice>& choice);

    std::optional<Grip> grip_;
    FeatureModel& model_;
};

} // namespace camtune
