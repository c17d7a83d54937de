#include "core/tone/control_points.h"

#include <algorithm>
#include <cmath>
#include <ranges>

namespace camtune {

ControlPoints ControlPoints::fitting(const GammaTable& table) {
    const auto pointOf = [&](std::size_t step) { return Point{static_cast<int>(step) + 1, table.steps.at(step)}; };
    ControlPoints fit;
    const auto worstStep = [&]() -> std::optional<std::size_t> {
        const GammaTable made = fit.table();
        const auto miss = [&](std::size_t step) { return std::abs(made.steps[step] - table.steps[step]); };
        const std::size_t step = std::ranges::max(std::views::iota(std::size_t{0}, GammaTable::size), {}, miss);
        return miss(step) > 1 ? std::optional(step) : std::nullopt;
    };
    if (table.steps.back() < GammaTable::top)
        fit.points_.back() = pointOf(GammaTable::size - 1);
    // A falling curve comes from the top left.
    if (table.steps.front() > table.steps.back())
        fit.points_.front().value = std::clamp(2 * table.steps[0] - table.steps[1], 0, 256);
    while (const auto step = worstStep()) {
        const std::size_t index = fit.pointAt(pointOf(*step).position);
        fit.points_[index] = pointOf(*step);
    }
    // Later points may have made earlier ones needless.
    for (std::size_t index = fit.points_.size() - 2; index > 0; --index) {
        const ControlPoints before = fit;
        fit.remove(index);
        if (worstStep())
            fit = before;
    }
    return fit;
}

/// By Fritsch and Butland: the weighted harmonic mean of the slopes on either side, and level where they disagree.
double ControlPoints::tangentAt(std::size_t index) const {
    const auto width = [this](std::size_t from) {
        return static_cast<double>(points_[from + 1].position - points_[from].position);
    };
    const auto slope = [&](std::size_t from) { return (points_[from + 1].value - points_[from].value) / width(from); };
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

double ControlPoints::valueAt(double position) const {
    if (position <= points_.front().position)
        return points_.front().value;
    if (position >= points_.back().position)
        return points_.back().value;
    const auto right = static_cast<std::size_t>(
        std::ranges::upper_bound(points_, position, {},
                                 [](Point point) { return static_cast<double>(point.position); }) -
        points_.begin());
    const Point from = points_[right - 1];
    const double width = points_[right].position - from.position;
    const double t = (position - from.position) / width;
    return from.value + (points_[right].value - from.value) * t * t * (3 - 2 * t) +
           width * t * (1 - t) * (tangentAt(right - 1) * (1 - t) - tangentAt(right) * t);
}

GammaTable ControlPoints::table() const {
    return GammaTable::sampling([this](double input) { return valueAt(input * GammaTable::size) / 256; });
}

std::size_t ControlPoints::pointAt(int position) {
    auto place = std::ranges::lower_bound(points_, position, {}, &Point::position);
    if (place == points_.end() || place->position != position)
        place = points_.insert(place, {position, static_cast<int>(std::lround(valueAt(position)))});
    return place - points_.begin();
}

void ControlPoints::move(std::size_t index, Point to, Slope slope) {
    const int least = index == 0 ? 0 : points_[index - 1].position + 1;
    const int most = index + 1 == points_.size() ? static_cast<int>(GammaTable::size) : points_[index + 1].position - 1;
    const int value = std::clamp(to.value, 0, 256);
    points_.at(index) = {std::clamp(to.position, least, most), value};
    for (std::size_t other = 0; slope == Slope::Rising && other < points_.size(); ++other)
        points_[other].value =
            other < index ? std::min(points_[other].value, value) : std::max(points_[other].value, value);
}

void ControlPoints::remove(std::size_t index) {
    if (points_.size() > 2)
        points_.erase(points_.begin() + static_cast<std::ptrdiff_t>(index));
}

} // namespace camtune
