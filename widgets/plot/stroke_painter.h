#pragma once

#include "core/measurement/chart_parts.h"

#include <functional>

namespace camtune {

/// As drawStrokes(), for lines and areas. It must be given the same kinds of stroke each time.
using StrokePainter =
    std::function<void(QPainter& painter, const QRectF& area, const QRectF& range, std::span<const Stroke> strokes)>;

/// It draws with Qt Charts where the build has found that.
StrokePainter makeStrokePainter();

} // namespace camtune
