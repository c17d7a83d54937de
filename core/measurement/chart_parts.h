#pragma once

#include <QColor>
#include <QList>
#include <QRectF>
#include <vector>

class QPainter;

namespace camtune {

// What the charts of a report and the live plots of the window share, so that they read alike.

enum class TraceLook { Dots, Line, Dashes, Area };

struct LegendEntry {
    TraceLook look = TraceLook::Line;
    QList<QColor> colours; ///< Several for a trace that is drawn once for each colour of the sensor.
    QString text;

    bool operator==(const LegendEntry&) const = default;
};

/// The least of 1, 2 and 5 times a power of ten that is not below `least`.
double roundTickStep(double least);

/// In one line and the painter's font. If the line is too short, the longest texts are cut.
void drawLegend(QPainter& painter, const QRectF& line, Qt::Alignment side, const std::vector<LegendEntry>& entries,
                const QColor& textColour);

} // namespace camtune
