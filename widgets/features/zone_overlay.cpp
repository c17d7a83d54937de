#include "widgets/features/zone_overlay.h"

#include "widgets/view/overlay_painting.h"

#include <QMenu>
#include <QPainter>

namespace camtune {
namespace {

constexpr int zoneCount = 9;
constexpr double grabDistance = 6;

} // namespace

ZoneOverlay::ZoneOverlay(FeatureModel& model, LiveView& view) : model_(model), view_(view) {
    view.addOverlay(*this);
    connect(&model, &FeatureModel::changed, &view, qOverload<>(&QWidget::update));
}

const Feature* ZoneOverlay::featureOf(Boundary boundary) const {
    return model_.session().description()->find(boundary.axis == Qt::Horizontal ? Known::autoZonesX : Known::autoZonesY,
                                                boundary.index + 1);
}

const Feature* ZoneOverlay::weightOf(int zone) const {
    return model_.session().description()->find(Known::autoWeights, zone + 1);
}

bool ZoneOverlay::cameraHasZones() const {
    bool complete = model_.session().description() != nullptr;
    for (int i = 0; complete && i < zoneCount; ++i)
        complete = weightOf(i) && featureOf({Qt::Horizontal, i % boundaryCount}) &&
                   featureOf({Qt::Vertical, i % boundaryCount});
    return complete;
}

void ZoneOverlay::setShown(bool shown) {
    shown_ = shown;
    view_.update();
}

std::optional<SensorGeometry> ZoneOverlay::geometry() const {
    return shown_ && view_.frame() && cameraHasZones() ? model_.geometryFor(view_.frame()->layout.size) : std::nullopt;
}

double ZoneOverlay::positionOf(Boundary boundary) const {
    return model_.shownValue(*featureOf(boundary)).value_or(0);
}

QRectF ZoneOverlay::area(int left, int top, int right, int bottom) const {
    const auto corner = [&](int column, int row) {
        return QPointF(positionOf({Qt::Horizontal, column}), positionOf({Qt::Vertical, row}));
    };
    return view_.transform().toWidget(
        QRectF(corner(left, top), corner(right, bottom)).translated(-geometry()->region.topLeft()));
}

void ZoneOverlay::paint(QPainter& painter) {
    if (!geometry())
        return;
    for (int zone = 0; zone < zoneCount; ++zone) {
        const QRectF box = zoneArea(zone);
        const double weight = model_.shownValue(*weightOf(zone)).value_or(0);
        painter.fillRect(box, QColor(88, 160, 255, qRound(4 * weight)));
        withRim(painter, QPen(Qt::white, 1), [&] { painter.drawRect(box); });
    }
    // After all the lines, since a narrow zone's badge reaches over its neighbours.
    for (int zone = 0; zone < zoneCount; ++zone) {
        const double weight = model_.shownValue(*weightOf(zone)).value_or(0);
        QRectF badge(0, 0, 2.4 * painter.fontMetrics().height(), 1.6 * painter.fontMetrics().height());
        badge.moveCenter(zoneArea(zone).center());
        painter.setBrush(QColor(20, 22, 26));
        painter.drawRoundedRect(badge, 5, 5);
        painter.drawText(badge, Qt::AlignCenter, QString::number(weight));
    }
}

std::optional<ZoneOverlay::Boundary> ZoneOverlay::boundaryAt(QPointF position) const {
    if (!geometry() || !model_.session().canEdit())
        return std::nullopt;
    constexpr int last = boundaryCount - 1;
    const auto near = [&](const QRectF& line) {
        return line.adjusted(-grabDistance, -grabDistance, grabDistance, grabDistance).contains(position);
    };
    for (int index = 0; index < boundaryCount; ++index) {
        if (near(area(index, 0, index, last)))
            return Boundary{Qt::Horizontal, index};
        if (near(area(0, index, last, index)))
            return Boundary{Qt::Vertical, index};
    }
    return std::nullopt;
}

bool ZoneOverlay::press(QPointF position) {
    dragged_ = boundaryAt(position);
    gesture_ = model_.session().newGesture();
    return dragged_.has_value();
}

void ZoneOverlay::drag(QPointF position) {
    if (!dragged_ || !geometry())
        return;
    const auto [axis, index] = *dragged_;
    const Feature& feature = *featureOf(*dragged_);
    const QPointF onSensor = view_.transform().toFrame(position) + geometry()->region.topLeft();
    const Range range = model_.stateOf(feature).range;
    // Far enough from its neighbours that each can still be grabbed.
    constexpr double leastZone = 16;
    const double least = index == 0 ? range.min : positionOf({axis, index - 1}) + leastZone;
    const double most = index == boundaryCount - 1 ? range.max : positionOf({axis, index + 1}) - leastZone;
    if (least <= most)
        model_.edit(feature, std::clamp(std::round(axis == Qt::Horizontal ? onSensor.x() : onSensor.y()), least, most),
                    gesture_);
}

bool ZoneOverlay::click(QPointF position, Qt::KeyboardModifiers /*modifiers*/) {
    for (int zone = 0; geometry() && model_.session().canEdit() && zone < zoneCount; ++zone) {
        if (!zoneArea(zone).contains(position))
            continue;
        const Feature& feature = *weightOf(zone);
        auto* menu = new QMenu(&view_);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        connect(&model_.session(), &CameraSession::descriptionChanged, menu, &QMenu::close);
        const Range range = model_.stateOf(feature).range;
        for (int weight = qRound(range.min); weight <= std::min(range.max, 15.0); ++weight) {
            QAction* action = menu->addAction(tr("Weight %1").arg(weight), this,
                                              [this, &feature, weight] { model_.edit(feature, weight); });
            action->setCheckable(true);
            action->setChecked(model_.shownValue(feature) == weight);
        }
        menu->popup(view_.mapToGlobal(position.toPoint()));
        return true;
    }
    return false;
}

std::optional<Qt::CursorShape> ZoneOverlay::cursorAt(QPointF position) {
    const auto boundary = dragged_ ? dragged_ : boundaryAt(position);
    if (!boundary)
        return std::nullopt;
    return boundary->axis == Qt::Horizontal ? Qt::SplitHCursor : Qt::SplitVCursor;
}

} // namespace camtune
