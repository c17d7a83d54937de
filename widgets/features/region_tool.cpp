#include "widgets/features/region_tool.h"

#include "core/base/text.h"
#include "widgets/view/overlay_painting.h"

#include <QRegion>

namespace camtune {

bool RegionTool::isUsable() const {
    return model_.session().canEdit() && hasRegion(*model_.session().description());
}

std::optional<SensorGeometry> RegionTool::geometry() const {
    return isUsable() && view.frame() ? model_.geometryFor(view.frame()->layout.size) : std::nullopt;
}

RegionChoice RegionTool::wholeSensor() const {
    return chooseRegion(*model_.settings(), {{}, model_.session().description()->sensorSize});
}

bool RegionTool::readsWholeSensor() const {
    // Less than a step may be left over, as with 4095 columns at three taps.
    const QSize spare = model_.session().description()->sensorSize - model_.settings()->geometry().region.size();
    const auto step = [this](FeatureName name) {
        return model_.stateOf(*model_.session().description()->find(name)).step;
    };
    return spare.width() < step(Known::width) && spare.height() < step(Known::height);
}

void RegionTool::chooseWholeSensor() {
    model_.editTogether(wholeSensor().assignments, tr("Whole sensor"));
    view.fit();
}

std::optional<RegionChoice> RegionTool::choiceFor(std::optional<QRect> box) const {
    const auto placed = geometry();
    if (!box || !placed)
        return std::nullopt;
    const SensorPoint first = placed->toSensor(FramePoint(box->topLeft()));
    const SensorPoint last = placed->toSensor(FramePoint(box->bottomRight()));
    return chooseRegion(*model_.settings(), QRect::span({first.x, first.y}, {last.x, last.y}));
}

QString RegionTool::preview() const {
    const auto choice = choiceFor(dragged());
    if (!choice)
        return {};
    const QString size = QString("%1 × %2").arg(choice->onSensor.width()).arg(choice->onSensor.height());
    return choice->frameRate ? size + "  ·  " + tr("%1 fps").arg(formatNumber(*choice->frameRate, 1)) : size;
}

void RegionTool::paint(QPainter& painter) {
    const auto choice = choiceFor(dragged());
    if (!choice)
        return;
    const QRectF area = view.transform().toWidget(geometry()->areaInFrame(choice->onSensor));
    for (const QRect& outside : QRegion(view.rect()) - area.toRect())
        painter.fillRect(outside, QColor(0, 0, 0, 110));
    withRim(painter, QPen(overlayBlue, 1.5), [&] { painter.drawRect(area); });
    paintTag(painter, area.bottomLeft() + QPointF(0, 6), view.rect(), preview());
}

void RegionTool::boxChosen(QRect box) {
    if (const auto choice = choiceFor(box))
        model_.editTogether(choice->assignments, tr("Region"));
    view.fit();
    Q_EMIT finished();
}

} // namespace camtune
