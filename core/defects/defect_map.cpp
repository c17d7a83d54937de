#include "core/defects/defect_map.h"

#include "core/base/text.h"

#include <QRegularExpression>
#include <algorithm>
#include <set>

namespace camtune {

Result<SensorPoint> parseSensorPoint(const QString& text) {
    static const QRegularExpression pattern(R"(^\s*(-?\d{1,9})\s*,\s*(-?\d{1,9})\s*$)");
    const auto match = pattern.match(text);
    if (!match.hasMatch())
        return badInput(Text::tr("\"%1\" is not a pixel. Write two whole numbers, as in 1000,600.").arg(text));
    return SensorPoint{match.captured(1).toInt(), match.captured(2).toInt()};
}

Result<TablePoint> parseTablePoint(const QString& text) {
    return parseSensorPoint(text).map([](SensorPoint point) { return TablePoint{point.x, point.y}; });
}

std::set<TablePoint> pointsOf(const DefectEntries& entries) {
    std::set<TablePoint> points;
    for (const DefectEntry& entry : entries)
        points.insert(entry.point);
    return points;
}

DefectEntries entriesOf(const std::set<TablePoint>& points) {
    DefectEntries entries;
    for (const TablePoint point : points)
        entries.push_back({static_cast<int>(entries.size()), point});
    return entries;
}

bool haveSamePoints(const DefectEntries& one, const DefectEntries& other) {
    return std::ranges::is_permutation(one, other, {}, &DefectEntry::point, &DefectEntry::point);
}

DefectEntries withEdit(DefectEntries table, const DefectEntries& before, const DefectEntries& after, int capacity) {
    const auto holds = [](const DefectEntries& entries, TablePoint point) {
        return std::ranges::find(entries, point, &DefectEntry::point) != entries.end();
    };
    for (const DefectEntry& gone : before) {
        const auto entry = std::ranges::find(table, gone.point, &DefectEntry::point);
        if (entry == table.end() || holds(after, gone.point))
            continue;
        entry->point = table.back().point;
        table.pop_back();
    }
    for (const DefectEntry& come : after) {
        if (holds(before, come.point) || holds(table, come.point))
            continue;
        int slot = 0;
        while (slot < std::ssize(table) && table[slot].slot == slot)
            ++slot;
        if (slot < capacity)
            table.insert(table.begin() + slot, {slot, come.point});
    }
    return table;
}

Result<> requireOnSensor(SensorPoint point, QSize sensor) {
    if (point.x >= 0 && point.y >= 0 && point.x < sensor.width() && point.y < sensor.height())
        return {};
    return badInput(Text::tr("The pixel %1 is off the sensor, which runs from 0,0 to %2.")
                        .arg(toText(point), toText(SensorPoint{sensor.width() - 1, sensor.height() - 1})));
}

TablePoint DefectRule::toTable(SensorPoint pixel, QSize sensor) const {
    return {(mirroredX ? sensor.width() - 1 - pixel.x : pixel.x) + origin,
            (mirroredY ? sensor.height() - 1 - pixel.y : pixel.y) + origin};
}

SensorPoint DefectRule::toSensor(TablePoint entry, QSize sensor) const {
    return {mirroredX ? sensor.width() - 1 - (entry.x - origin) : entry.x - origin,
            mirroredY ? sensor.height() - 1 - (entry.y - origin) : entry.y - origin};
}

bool DefectMap::meansFree(TablePoint point) const {
    if (freeValue_)
        return point == *freeValue_;
    if (point.x > 2 * sensor_.width() || point.y > 2 * sensor_.height())
        return true;
    const bool corner = point == TablePoint{} || point == TablePoint{sensor_.width(), sensor_.height()};
    const bool beyond = point.x > sensor_.width() || point.y > sensor_.height();
    return (corner || beyond) && std::ranges::count(slots_, point) > 1;
}

bool DefectMap::isFree(int slot) const {
    return meansFree(at(slot));
}

TablePoint DefectMap::freeValue() const {
    const auto found = std::ranges::find_if(slots_, [&](TablePoint point) { return meansFree(point); });
    return found == slots_.end() ? freeValue_.value_or(noDefect) : *found;
}

DefectEntries DefectMap::entries() const {
    DefectEntries occupied;
    for (int slot = 0; slot < capacity(); ++slot)
        if (!isFree(slot))
            occupied.push_back({slot, at(slot)});
    return occupied;
}

std::vector<Defect> DefectMap::pixels() const {
    std::vector<Defect> occupied;
    for (const DefectEntry& entry : entries())
        occupied.push_back({entry.slot, rule_.toSensor(entry.point, sensor_)});
    return occupied;
}

DefectMap DefectMap::holding(const DefectEntries& entries) const {
    DefectMap other(sensor_, std::vector(slots_.size(), freeValue()), rule_, freeValue_);
    for (const auto& [slot, point] : entries)
        other.put(slot, point);
    return other;
}

std::optional<int> DefectMap::slotOf(SensorPoint point) const {
    const auto found = std::ranges::find(slots_, toTable(point));
    if (found == slots_.end() || meansFree(*found))
        return std::nullopt;
    return static_cast<int>(found - slots_.begin());
}

Result<DefectEntries> DefectMap::planAdding(std::span<const SensorPoint> points) const {
    DefectEntries writes;
    std::set<SensorPoint> seen;
    for (const SensorPoint point : points) {
        RETURN_ON_ERROR(requireOnSensor(point, sensor_));
        if (meansFree(toTable(point)))
            return badInput(Text::tr("The pixel %1 cannot be marked, because this camera fills its free slots with it.")
                                .arg(toText(point)));
        if (!slotOf(point) && seen.insert(point).second)
            writes.push_back({0, toTable(point)});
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

Result<DefectEntries> DefectMap::planRemoving(std::span<const SensorPoint> points) const {
    for (const SensorPoint point : points)
        if (!slotOf(point))
            return badInput(Text::tr("The pixel %1 is not in the defect table.").arg(toText(point)));
    DefectEntries writes;
    for (const Defect& defect : pixels())
        if (std::ranges::find(points, defect.point) != points.end())
            writes.push_back({defect.slot, freeValue()});
    return writes;
}

} // namespace camtune
