#pragma once

#include "core/tone/gamma_table.h"

#include <vector>

namespace camtune {

/// A few points joined by a monotone spline, which never overshoots them. The curve is level beyond the outer ones.
class ControlPoints {
public:
    /// Both from 0 to 1.
    struct Point {
        double input = 0;
        double output = 0;
        bool operator==(const Point&) const = default;
    };

    /// Few points whose curve is within one count of the table, or within 1/256 of a finer one.
    static ControlPoints fitting(const GammaTable& table);

    const std::vector<Point>& points() const { return points_; }
    double outputAt(double input) const;
    GammaTable table(const TableShape& shape) const;

    /// The index of the point at this input, which is put on the curve if there is none.
    std::size_t pointAt(double input);
    /// It stays `leastGap` from its neighbours. To keep the curve rising, it pushes them up or down.
    void move(std::size_t index, Point to, Slope slope, double leastGap);
    /// Two points always stay.
    void remove(std::size_t index);

private:
    double tangentAt(std::size_t index) const;

    std::vector<Point> points_{{0, 0}, {1, 1}};
};

} // namespace camtune
