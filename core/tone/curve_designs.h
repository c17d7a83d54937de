#pragma once

#include "core/tone/control_points.h"
#include "core/tone/ready_curves.h"

#include <deque>
#include <variant>

namespace camtune {

/// What the user shaped a curve with.
using CurveDesign = std::variant<ControlPoints, Levels>;

GammaTable tableFrom(const CurveDesign& design, const TableShape& shape);

/// The designs that tables were made from. A camera holds only the table, so whichever way one comes back, by undo,
/// after a power cycle or from a preset, its design is found here.
class CurveDesigns {
public:
    void remember(const GammaTable& table, const CurveDesign& design);
    void remember(const CurveDesigns& newer);
    void forgetNewest();

    /// The newest for the table. A point that was only put on the curve may have bent them slightly away from it.
    std::optional<ControlPoints> pointsOf(const GammaTable& table) const;
    /// The newest that also fit it.
    std::optional<ControlPoints> fittingPointsOf(const GammaTable& table) const;
    std::optional<Levels> levelsOf(const GammaTable& table) const;

private:
    template <class Design, class Condition>
    std::optional<Design> newest(const GammaTable& table, Condition wanted) const;

    std::deque<std::pair<GammaTable, CurveDesign>> newestFirst_;
};

} // namespace camtune
