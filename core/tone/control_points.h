#pragma once

#include "core/tone/gamma_table.h"

#include <vector>

namespace camtune {

/// A few points joined by a monotone spline, which never overshoots them. The curve is level beyond the outer ones.
class ControlPoints {
public:
    struct Point {
        int position = 0; ///< From 0 to 32, in steps. Position 1 is the table's first step.
        int value = 0;    ///< From 0 to 256, of which the table cannot hold the last.
        bool operator==(const Point&) const = default;
    };

    /// Few points whose curve is within one count of the table.
    static ControlPoints fitting(const GammaTable& table);

    const std::vector<Point>& points() const { return points_; }
    double valueAt(double position) const;
    GammaTable table() const;

    /// The index of the point at this position, which is put on the curve if there is none.
    std::size_t pointAt(int position);
    /// It stays between its neighbours. To keep the curve rising, it pushes them up or down.
    void move(std::size_t index, Point to, Slope slope);
    /// Two points always stay.
    void remove(std::size_t index);

private:
    double tangentAt(std::size_t index) const;

    std::vector<Point> points_{{0, 0}, {GammaTable::size, 256}};
};

} // namespace camtune
