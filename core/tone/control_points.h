#pragma once

#include "core/tone/gamma_table.h"

#include <optional>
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
    /// Nothing unless there are at least two, from 0 to 1 and with rising inputs.
    static std::optional<ControlPoints> through(std::vector<Point> points);

    bool operator==(const ControlPoints&) const = default;

    /// Whether their curve is as near to the table as fitting() comes.
    bool fit(const GammaTable& table) const { return !worstMiss(table); }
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
    /// The step that lies farthest from the curve, if any lies too far.
    std::optional<std::size_t> worstMiss(const GammaTable& table) const;
    double tangentAt(std::size_t index) const;

    std::vector<Point> points_{{0, 0}, {1, 1}};
};

} // namespace camtune
