#pragma once

#include <QPainter>
#include <functional>

namespace camtune {

// A dark rim keeps each of these visible on any picture.

inline const QColor overlayBlue(88, 160, 255);
inline const QColor overlayAmber(255, 190, 70);

/// Runs `draw` once with the rim's pen, and once with this one.
void withRim(QPainter& painter, const QPen& pen, const std::function<void()>& draw);
/// Text on a dark plate, with its top left corner at `corner` or as near as `bounds` allows.
void paintTag(QPainter& painter, QPointF corner, const QRectF& bounds, const QString& text,
              const QColor& colour = Qt::white);

} // namespace camtune
