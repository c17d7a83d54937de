#include "core/tone/control_points.h"

#include <algorithm>
#include <cmath>
#include <ranges>

namespace camtune {

ControlPoints ControlPoints::fitting(const GammaTable& table) {
    const TableShape& shape = table.shape;
    const auto pointOf = [&](std::size_t step) {
        return Point{shape.inputOf(step), shape.outputOf(table.steps.at(step))};
    };
    ControlPoints fit;
    if (table.steps.back() < shape.top)
        fit.points_.back() = pointOf(shape.size - 1);
    // A falling curve comes from the top left.
    if (table.steps.front() > table.steps.back())
        fit.points_.front().output =
            std::clamp(std::lerp(pointOf(0).output, pointOf(1).output, -shape.firstInput / shape.spacing()), 0.0, 1.0);
    // A long table of noise would take a point for each step.
    constexpr std::size_t mostPoints = 64;
    for (auto step = fit.worstMiss(table); step && fit.points_.size() < mostPoints; step = fit.worstMiss(table)) {
        const std::size_t index = fit.pointAt(pointOf(*step).input);
        fit.points_[index] = pointOf(*step);
    }
    // Later points may have made earlier ones needless.
    for (std::size_t index = fit.points_.size() - 2; index > 0; --index) {
        const ControlPoints before = fit;
        fit.remove(index);
        if (fit.worstMiss(table))
            fit = before;
    }
    return fit;
}

std::optional<ControlPoints> ControlPoints::through(std::vector<Point> points) {
    const auto inRange = [](Point point) {
        return point.input >= 0 && point.input <= 1 && point.output >= 0 && point.output <= 1;
    };
    // Finer than any table, and still far from a slope that overflows.
    constexpr double leastGap = 1e-7;
    const auto crowded = [](Point left, Point right) { return right.input - left.input < leastGap; };
    if (points.size() < 2 || !std::ranges::all_of(points, inRange) ||
        std::ranges::adjacent_find(points, crowded) != points.end())
        return std::nullopt;
    ControlPoints made;
    made.points_ = std::move(points);
    return made;
}

std::optional<std::size_t> ControlPoints::worstMiss(const GammaTable& table) const {
    const GammaTable made = this->table(table.shape);
    const auto miss = [&](std::size_t step) { return std::abs(made.steps[step] - table.steps[step]); };
    const std::size_t step = std::ranges::max(std::views::iota(std::size_t{0}, table.shape.size), {}, miss);
    return miss(step) > std::max(1, (table.shape.top + 1) / 256) ? std::optional(step) : std::nullopt;
}

/// By Fritsch and Butland: the weighted harmonic mean of the slopes on either side, and level where they disagree.
double ControlPoints::tangentAt(std::size_t index) const {
    const auto width = [this](std::size_t from) { return points_[from + 1].input - points_[from].input; };
    const auto slope = [&](std::size_t from) {
        return (points_[from + 1].output - points_[from].output) / width(from);
    };
    if (points_.size() == 2)
        return slope(0);
    if (index == 0 || index + 1 == points_.size()) {
        // No bend at the ends, which keeps the tangent within the bounds for a monotone curve.
        return (3 * slope(index == 0 ? 0 : index - 1) - tangentAt(index == 0 ? 1 : index - 1)) / 2;
    }
    if (slope(index - 1) * slope(index) <= 0)
        return 0;
    const double before = 2 * width(index) + width(index - 1);
    const double after = width(index) + 2 * width(index - 1);
    return (before + after) / (before / slope(index - 1) + after / slope(index));
}

double ControlPoints::outputAt(double input) const {
    if (input <= points_.front().input)
        return points_.front().output;
    if (input >= points_.back().input)
        return points_.back().output;
    const auto right =
        static_cast<std::size_t>(std::ranges::upper_bound(points_, input, {}, &Point::input) - points_.begin());
    const Point from = points_[right - 1];
    const double width = points_[right].input - from.input;
    const double t = (input - from.input) / width;
    return from.output + (points_[right].output - from.output) * t * t * (3 - 2 * t) +
           width * t * (1 - t) * (tangentAt(right - 1) * (1 - t) - tangentAt(right) * t);
}

GammaTable ControlPoints::table(const TableShape& shape) const {
    return GammaTable::sampling(shape, [this](double input) { return outputAt(input); });
}

std::size_t ControlPoints::pointAt(double input) {
    constexpr double sameWithin = 1e-9;
    auto place = std::ranges::lower_bound(points_, input - sameWithin, {}, &Point::input);
    if (place == points_.end() || place->input > input + sameWithin)
        place = points_.insert(place, {input, outputAt(input)});
    return place - points_.begin();
}

void ControlPoints::move(std::size_t index, Point to, Slope slope, double leastGap) {
    const double least = index == 0 ? 0 : points_[index - 1].input + leastGap;
    const double most = index + 1 == points_.size() ? 1 : points_[index + 1].input - leastGap;
    const double output = std::clamp(to.output, 0.0, 1.0);
    points_.at(index) = {std::min(std::max(to.input, least), most), output};
    for (std::size_t other = 0; slope == Slope::Rising && other < points_.size(); ++other)
        points_[other].output =
            other < index ? std::min(points_[other].output, output) : std::max(points_[other].output, output);
}

void ControlPoints::remove(std::size_t index) {
    if (points_.size() > 2)
        points_.erase(points_.begin() + static_cast<std::ptrdiff_t>(index));
}

} // namespace camtune
