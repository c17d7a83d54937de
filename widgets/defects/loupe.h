#pragma once

#include "core/imaging/frame.h"

#include <QPainter>
#include <QPoint>

namespace camtune {

/// The raw pixels around `pixel`, enlarged and brightened, beside `near` and within `bounds`.
void paintLoupe(QPainter& painter, const Frame& frame, QPoint pixel, QPointF near, const QRectF& bounds,
                const QString& caption);

} // namespace camtune
