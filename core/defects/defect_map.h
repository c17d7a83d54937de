#pragma once

#include "core/base/result.h"

#include <QPoint>
#include <QSize>
#include <compare>
#include <optional>
#include <span>
#include <vector>

namespace camtune {

/// A pixel of the whole, unflipped sensor, counted from 0. A QPoint is a pixel of a frame.
struct SensorPoint {
    int x = 0;
    int y = 0;

    auto operator<=>(const SensorPoint&) const = default;
};

QString toText(SensorPoint point);
/// "X,Y".
Result<SensorPoint> parseSensorPoint(const QString& text);

struct Defect {
    int slot = 0;
    SensorPoint point;

    bool operator==(const Defect&) const = default;
};

/// How a camera's table counts, where that is not from 0 on the unflipped sensor.
struct DefectRule {
    int origin = 0;
    bool mirroredX = false;
    bool mirroredY = false;

    SensorPoint toTable(SensorPoint pixel, QSize sensor) const;
    SensorPoint toSensor(SensorPoint entry, QSize sensor) const;
};

/// What the slots of a camera's defect table hold, free ones too. Slots and planned writes are in the
/// table's own counting; pixels() and the points that are asked for are the sensor's.
class DefectMap {
public:
    DefectMap() = default;
    DefectMap(QSize sensor, std::vector<SensorPoint> slots, DefectRule rule = {})
        : sensor_(sensor), slots_(std::move(slots)), rule_(rule) {}

    int capacity() const { return static_cast<int>(slots_.size()); }
    SensorPoint at(int slot) const { return slots_.at(slot); }
    void put(int slot, SensorPoint point) { slots_.at(slot) = point; }

    /// The manual does not say what a free slot holds. It is taken to be a point beyond the sensor, or a corner
    /// that several slots hold.
    bool isFree(int slot) const;
    /// What to write to free a slot: what the other free ones hold.
    SensorPoint freeValue() const;
    /// The occupied slots, as the table holds them.
    std::vector<Defect> defects() const;
    /// The same, on the sensor.
    std::vector<Defect> pixels() const;
    std::optional<int> slotOf(SensorPoint point) const;

    /// The slots to write. Points already there are left out, and a list that does not fit is refused whole.
    Result<std::vector<Defect>> planAdding(std::span<const SensorPoint> points) const;
    /// A point that is not in the table is refused.
    Result<std::vector<Defect>> planRemoving(std::span<const SensorPoint> points) const;

private:
    bool meansFree(SensorPoint point) const;

    QSize sensor_;
    std::vector<SensorPoint> slots_;
    DefectRule rule_;
};

Result<> requireOnSensor(SensorPoint point, QSize sensor);

} // namespace camtune
