#pragma once

#include "core/base/result.h"

#include <QSize>
#include <compare>
#include <optional>
#include <set>
#include <span>
#include <vector>

namespace camtune {

/// The tag keeps the points of one way of counting from being taken for those of another.
template <class Counting>
struct PixelPoint {
    int x = 0;
    int y = 0;

    auto operator<=>(const PixelPoint&) const = default;
};

/// A pixel of the whole, unflipped sensor, counted from 0.
using SensorPoint = PixelPoint<struct OnSensor>;
/// What a slot of a camera's defect table holds. DefectRule says which pixel that is.
using TablePoint = PixelPoint<struct InTable>;

template <class Counting>
QString toText(PixelPoint<Counting> point) {
    return QString("%1,%2").arg(point.x).arg(point.y);
}

/// "X,Y".
Result<SensorPoint> parseSensorPoint(const QString& text);
Result<TablePoint> parseTablePoint(const QString& text);

template <class Point>
struct InSlot {
    int slot = 0;
    Point point;

    bool operator==(const InSlot&) const = default;
};

using Defect = InSlot<SensorPoint>;
using DefectEntry = InSlot<TablePoint>;
using DefectEntries = std::vector<DefectEntry>;

/// It stands for a free slot where the camera has no value of its own for that.
constexpr TablePoint noDefect{0xFFFF, 0xFFFF};

/// How a camera's table counts, where that is not from 0 on the unflipped sensor.
struct DefectRule {
    int origin = 0;
    bool mirroredX = false;
    bool mirroredY = false;

    TablePoint toTable(SensorPoint pixel, QSize sensor) const;
    SensorPoint toSensor(TablePoint entry, QSize sensor) const;
};

/// What the slots of a camera's defect table hold, free ones too.
class DefectMap {
public:
    DefectMap() = default;
    /// `freeValue` is what a free slot holds, if that is known.
    DefectMap(QSize sensor, std::vector<TablePoint> slots, DefectRule rule = {},
              std::optional<TablePoint> freeValue = {})
        : sensor_(sensor), slots_(std::move(slots)), rule_(rule), freeValue_(freeValue) {}

    int capacity() const { return static_cast<int>(slots_.size()); }
    TablePoint at(int slot) const { return slots_.at(slot); }
    void put(int slot, TablePoint point) { slots_.at(slot) = point; }

    /// Where it is not known what a free slot holds, that is taken to be a point far beyond the sensor, or else a
    /// corner or a point just beyond it that several slots hold.
    bool isFree(int slot) const;
    /// What to write to free a slot: what the other free ones hold.
    TablePoint freeValue() const;
    /// The occupied slots, as the table holds them.
    DefectEntries entries() const;
    /// The same, on the sensor.
    std::vector<Defect> pixels() const;
    /// A table of the same camera that holds just these.
    DefectMap holding(const DefectEntries& entries) const;
    std::optional<int> slotOf(SensorPoint point) const;
    TablePoint toTable(SensorPoint point) const { return rule_.toTable(point, sensor_); }

    /// The slots to write. Points already there are left out, and a list that does not fit is refused whole.
    Result<DefectEntries> planAdding(std::span<const SensorPoint> points) const;
    /// A point that is not in the table is refused.
    Result<DefectEntries> planRemoving(std::span<const SensorPoint> points) const;

private:
    bool meansFree(TablePoint point) const;

    QSize sensor_;
    std::vector<TablePoint> slots_;
    DefectRule rule_;
    std::optional<TablePoint> freeValue_;
};

std::set<TablePoint> pointsOf(const DefectEntries& entries);
/// In the first slots.
DefectEntries entriesOf(const std::set<TablePoint>& points);
bool haveSamePoints(const DefectEntries& one, const DefectEntries& other);
/// `table`, without the points that went between `before` and `after`, and with those that came, as far as they fit
/// into `capacity` slots. It opens no gap, since a camera may stop at the first free slot.
DefectEntries withEdit(DefectEntries table, const DefectEntries& before, const DefectEntries& after, int capacity);

Result<> requireOnSensor(SensorPoint point, QSize sensor);

} // namespace camtune
