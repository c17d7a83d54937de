#pragma once

#include "core/measurement/chart_parts.h"

#include <QFont>
#include <QRect>

namespace camtune {

struct PlotAxis {
    struct Tick {
        double value = 0;
        QString label;

        bool operator==(const Tick&) const = default;
    };

    QString title;
    double least = 0;
    double most = 1;
    std::vector<Tick> ticks{}; ///< Without any, whole round numbers are taken.

    bool operator==(const PlotAxis&) const = default;

    /// From 0 to 1.
    double placeOf(double value) const { return (value - least) / (most - least); }
};

/// Five ticks from 0 to `full`, labelled with the codes of a scale whose highest is `top`.
std::vector<PlotAxis::Tick> quarterTicks(double full, int top);

/// What stands around the traces of a plot: the legend above, and the ticks and titles of its axes.
class PlotFrame {
public:
    enum class Shape {
        Free,
        Square,
        Bare, ///< As Free, but with no room for titles or a legend.
    };

    Shape shape = Shape::Free;
    PlotAxis x;
    PlotAxis y;
    std::vector<LegendEntry> legend;

    /// Finds the area, and the ticks whose labels have room.
    void layOut(QSize size, const QFont& font);
    const QRect& area() const { return area_; }
    const std::vector<PlotAxis::Tick>& ticksShown(Qt::Orientation axis) const {
        return axis == Qt::Horizontal ? xTicks_ : yTicks_;
    }
    /// The height beyond which a square area would grow no further.
    int mostUsefulHeight() const { return mostUsefulHeight_; }

    /// Into a picture of the area alone.
    void paintGrid(QPainter& painter) const;
    void paint(QPainter& painter) const;

private:
    QFont font_;
    QSize size_;
    QRect area_;
    int left_ = 0; ///< Of the title of y.
    int mostUsefulHeight_ = 0;
    std::vector<PlotAxis::Tick> xTicks_;
    std::vector<PlotAxis::Tick> yTicks_;
};

} // namespace camtune
