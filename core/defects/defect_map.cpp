#include "core/defects/defect_map.h"

#include "core/base/text.h"

#include <QRegularExpression>
#include <algorithm>
#include <set>

namespace camtune {

QString toText(SensorPoint point) {
    return QString("%1,%2").arg(point.x).arg(point.y);
}

Result<SensorPoint> parseSensorPoint(const QString& text) {
    static const QRegularExpression pattern(R"(^\s*(-?\d{1,9})\s*,\s*(-?\d{1,9})\s*$)");
    const auto match = pattern.match(text);
    if (!match.hasMatch())
        return badInput(Text::tr("\"%1\" is not a pixel. Write two whole numbers, as in 1000,600.").arg(text));
    return SensorPoint{match.captured(1).toInt(), match.captured(2).toInt()};
}

Result<> requireOnSensor(SensorPoint point, QSize sensor) {
    if (point.x >= 0 && point.y >= 0 && point.x < sensor.width() && point.y < sensor.height())
        return {};
    return badInput(Text::tr("The pixel %1 is off the sensor, which runs from 0,0 to %2.")
                        .arg(toText(point), toText({sensor.width() - 1, sensor.height() - 1})));
}

SensorPoint DefectRule::toTable(SensorPoint pixel, QSize sensor) const {
    return {(mirroredX ? sensor.width() - 1 - pixel.x : pixel.x) + origin,
            (mirroredY ? sensor.height() - 1 - pixel.y : pixel.y) + origin};
}

SensorPoint DefectRule::toSensor(SensorPoint entry, QSize sensor) const {
    return DefectRule{0, mirroredX, mirroredY}.toTable({entry.x - origin, entry.y - origin}, sensor);
}

bool DefectMap::meansFree(SensorPoint point) const {
    if (point.x > sensor_.width() || point.y > sensor_.height())
        return true;
    const bool corner = point == SensorPoint{} || point == SensorPoint{sensor_.width(), sensor_.height()};
    return corner && std::ranges::count(slots_, point) > 1;
}

bool DefectMap::isFree(int slot) const {
    return meansFree(at(slot));
}

SensorPoint DefectMap::freeValue() const {
    const auto found = std::ranges::find_if(slots_, [&](SensorPoint point) { return meansFree(point); });
    return found == slots_.end() ? SensorPoint{0xFFFF, 0xFFFF} : *found;
}

std::vector<Defect> DefectMap::defects() const {
    std::vector<Defect> occupied;
    for (int slot = 0; slot < capacity(); ++slot)
        if (!isFree(slot))
            occupied.push_back({slot, at(slot)});
    return occupied;
}

std::vector<Defect> DefectMap::pixels() const {
    std::vector<Defect> occupied = defects();
    for (Defect& defect : occupied)
        defect.point = rule_.toSensor(defect.point, sensor_);
    return occupied;
}

std::optional<int> DefectMap::slotOf(SensorPoint point) const {
    const auto found = std::ranges::find(slots_, rule_.toTable(point, sensor_));
    if (found == slots_.end() || meansFree(*found))
        return std::nullopt;
    return static_cast<int>(found - slots_.begin());
}

Result<std::vector<Defect>> DefectMap::planAdding(std::span<const SensorPoint> points) const {
    std::vector<Defect> writes;
    std::set<SensorPoint> seen;
    for (const SensorPoint point : points) {
        RETURN_ON_ERROR(requireOnSensor(point, sensor_));
        if (meansFree(rule_.toTable(point, sensor_)))
            return badInput(Text::tr("The pixel %1 cannot be marked, because this camera fills its free slots with it.")
                                .arg(toText(point)));
        if (!slotOf(point) && seen.insert(point).second)
            writes.push_back({0, rule_.toTable(point, sensor_)});
    }
    std::size_t placed = 0;
    for (int slot = 0; slot < capacity() && placed < writes.size(); ++slot)
        if (isFree(slot))
            writes[placed++].slot = slot;
    if (placed < writes.size())
        return badInput(
            Text::tr("The defect table is too full, so nothing was written. New pixels: %1. Free slots: %2.")
                .arg(writes.size())
                .arg(placed));
    return writes;
}

Result<std::vector<Defect>> DefectMap::planRemoving(std::span<const SensorPoint> points) const {
    for (const SensorPoint point : points)
        if (!slotOf(point))
            return badInput(Text::tr("The pixel %1 is not in the defect table.").arg(toText(point)));
    std::vector<Defect> writes;
    for (const Defect& defect : pixels())
        if (std::ranges::find(points, defect.point) != points.end())
            writes.push_back({defect.slot, freeValue()});
    return writes;
}

} // namespace camtune
