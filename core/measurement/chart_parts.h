#pragma once

#include <QColor>
#include <QFont>
#include <QList>
#include <QPen>
#include <QRectF>
#include <span>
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

/// A line, dots or an area, whose points are in the values of a plot's axes.
struct Stroke {
    TraceLook look = TraceLook::Line;
    QPen pen; ///< A dot is as wide as the pen. An area takes its colour, and reaches down to the plot's edge.
    QList<QPointF> points;
};

/// In their order. `range` runs from the least value of each axis to the most, and fills `area` with y upwards.
void drawStrokes(QPainter& painter, const QRectF& area, const QRectF& range, std::span<const Stroke> strokes);

/// Without the font that the package has brought along: Qt would draw its text into a PDF as outlines, which nobody
/// can search or copy.
QFont withoutOwnFont(QFont font);

/// The least of 1, 2 and 5 times a power of ten that is not below `least`.
double roundTickStep(double least);

/// In one line and the painter's font. If the line is too short, the longest texts are cut.
void drawLegend(QPainter& painter, const QRectF& line, Qt::Alignment side, const std::vector<LegendEntry>& entries,
                const QColor& textColour);

} // namespace camtune
