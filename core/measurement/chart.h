#pragma once

#include "core/measurement/chart_parts.h"

#include <QColor>
#include <QList>
#include <QRectF>
#include <array>
#include <optional>
#include <vector>

class QPainter;

namespace camtune {

/// A plot with labelled axes. It needs only a painter, so that the window and the command line's report show the same.
struct Chart {
    struct Axis {
        QString title;
        bool logarithmic = false; ///< Its values must be above 0.
        double leastReach = 0;    ///< To each side of 0, so that mere noise does not fill the plot.
    };

    struct Trace {
        TraceLook look = TraceLook::Dots;
        std::optional<int> colour; ///< 0 for red, 1 for green and 2 for blue. Nothing for a mono sensor.
        QList<QPointF> points;
    };

    QString title;
    std::vector<std::pair<TraceLook, QString>> key; ///< Says what the dots and lines are.
    Axis x;
    Axis y;
    std::vector<Trace> traces{};
};

struct ChartColours {
    QColor text;
    QColor dim;
    QColor grid;
    QColor mono;
    std::array<QColor, 3> channels;
};

/// In the painter's font. The axes take in every point.
void drawChart(QPainter& painter, const QRectF& area, const Chart& chart, const ChartColours& colours);

} // namespace camtune
