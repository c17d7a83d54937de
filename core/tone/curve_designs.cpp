#include "core/tone/curve_designs.h"

#include <algorithm>

namespace camtune {

GammaTable tableFrom(const CurveDesign& design, const TableShape& shape) {
    const auto* points = std::get_if<ControlPoints>(&design);
    return points ? points->table(shape) : GammaTable::sampling(shape, std::get<Levels>(design).curve());
}

void CurveDesigns::remember(const GammaTable& table, const CurveDesign& design) {
    // More than undo has steps.
    constexpr std::size_t mostDesigns = 2000;
    newestFirst_.emplace_front(table, design);
    if (newestFirst_.size() > mostDesigns)
        newestFirst_.pop_back();
}

void CurveDesigns::remember(const CurveDesigns& newer) {
    std::for_each(newer.newestFirst_.rbegin(), newer.newestFirst_.rend(),
                  [this](const auto& entry) { remember(entry.first, entry.second); });
}

void CurveDesigns::forgetNewest() {
    if (!newestFirst_.empty())
        newestFirst_.pop_front();
}

template <class Design, class Condition>
std::optional<Design> CurveDesigns::newest(const GammaTable& table, Condition wanted) const {
    for (const auto& [made, design] : newestFirst_)
        if (const auto* own = std::get_if<Design>(&design); own && made == table && wanted(*own))
            return *own;
    return std::nullopt;
}

std::optional<ControlPoints> CurveDesigns::pointsOf(const GammaTable& table) const {
    return newest<ControlPoints>(table, [](const ControlPoints&) { return true; });
}

std::optional<ControlPoints> CurveDesigns::fittingPointsOf(const GammaTable& table) const {
    return newest<ControlPoints>(table, [&](const ControlPoints& points) { return points.fit(table); });
}

std::optional<Levels> CurveDesigns::levelsOf(const GammaTable& table) const {
    return newest<Levels>(table, [](const Levels&) { return true; });
}

} // namespace camtune
