#include "core/measurement/chart.h"

#include "core/base/text.h"

#include <QPainter>
#include <algorithm>
#include <cmath>

namespace camtune {
namespace {

/// An axis that ends on round numbers.
class ChartScale {
public:
    ChartScale(const Chart& chart, const Chart::Axis& axis, double (QPointF::*coordinate)() const, double mostTicks)
        : logarithmic_(axis.logarithmic) {
        double low = axis.leastReach > 0 ? -axis.leastReach : HUGE_VAL;
        double high = -low;
        for (const Chart::Trace& trace : chart.traces) {
            for (const QPointF& point : trace.points) {
                low = std::min(low, scaled((point.*coordinate)()));
                high = std::max(high, scaled((point.*coordinate)()));
            }
        }
        low = std::isfinite(low) ? low : 0;
        high = std::isfinite(high) && high > low + 1e-6 ? high : low + 1;
        const double least = (high - low) / std::max(mostTicks, 2.0);
        step_ = logarithmic_ ? std::ceil(least) : roundTickStep(least);
        // A point a hair beyond a tick is not worth a further one.
        const double slack = 0.005 * (high - low);
        first_ = std::floor((low + slack) / step_);
        steps_ = std::max(1, static_cast<int>(std::ceil((high - slack) / step_) - first_));
    }

    int steps() const { return steps_; }
    QString label(int tick) const {
        const double value = (first_ + tick) * step_;
        return shownNumber(logarithmic_ ? std::pow(10.0, value) : value);
    }
    /// From 0 to 1.
    double place(double value) const { return (scaled(value) / step_ - first_) / steps_; }

private:
    double scaled(double value) const { return logarithmic_ ? std::log10(value) : value; }

    bool logarithmic_;
    double step_ = 1;
    double first_ = 0;
    int steps_ = 1;
};

/// The sensor's colours stand in the title's line, and the kinds of trace in the one below.
void drawChartKey(QPainter& painter, const QRectF& titleLine, const Chart& chart, const ChartColours& colours) {
    std::vector<LegendEntry> channels;
    for (int colour = 0; colour < std::ssize(colours.channels); ++colour)
        if (std::ranges::any_of(chart.traces, [colour](const Chart::Trace& trace) { return trace.colour == colour; }))
            channels.push_back({TraceLook::Area, {colours.channels.at(colour)}, QString("RGB").at(colour)});
    drawLegend(painter, titleLine.adjusted(0, 0, -1.5 * titleLine.height(), 0), Qt::AlignRight, channels, colours.dim);
    std::vector<LegendEntry> kinds;
    kinds.reserve(chart.key.size());
    for (const auto& [look, text] : chart.key)
        kinds.push_back({look, {look == TraceLook::Dashes || !channels.empty() ? colours.dim : colours.mono}, text});
    drawLegend(painter, titleLine.translated(0, 1.2 * titleLine.height()), Qt::AlignLeft, kinds, colours.dim);
}

} // namespace

void drawChart(QPainter& painter, const QRectF& area, const Chart& chart, const ChartColours& colours) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    const QFont font = painter.font();
    const QFontMetricsF metrics(font, painter.device());
    const double line = metrics.height();
    const auto write = [&](const QRectF& place, Qt::Alignment alignment, const QString& text, const QColor& colour) {
        painter.setPen(colour);
        painter.drawText(place, static_cast<int>(alignment | Qt::AlignVCenter) | Qt::TextDontClip, text);
    };

    QRectF plot = area.adjusted(0, 3 * line, -1.5 * line, -2.6 * line);
    const ChartScale y(chart, chart.y, &QPointF::y, plot.height() / (1.8 * line));
    double widest = metrics.horizontalAdvance("0000");
    for (int tick = 0; tick <= y.steps(); ++tick)
        widest = std::max(widest, metrics.horizontalAdvance(y.label(tick)));
    plot.setLeft(area.left() + 1.7 * line + widest);
    const ChartScale x(chart, chart.x, &QPointF::x, plot.width() / (3 * line));

    for (int tick = 0; tick <= x.steps(); ++tick) {
        const double at = plot.left() + plot.width() * tick / x.steps();
        painter.fillRect(QRectF(at - 0.5, plot.top(), 1, plot.height()), colours.grid);
        write({at - 50, plot.bottom() + 0.3 * line, 100, line}, Qt::AlignHCenter, x.label(tick), colours.dim);
    }
    for (int tick = 0; tick <= y.steps(); ++tick) {
        const double at = plot.bottom() - plot.height() * tick / y.steps();
        painter.fillRect(QRectF(plot.left(), at - 0.5, plot.width(), 1), colours.grid);
        write({plot.left() - widest - 0.4 * line, at - line / 2, widest, line}, Qt::AlignRight, y.label(tick),
              colours.dim);
    }
    write({plot.left(), area.bottom() - 1.1 * line, plot.width(), line}, Qt::AlignHCenter, chart.x.title, colours.text);
    painter.save();
    painter.translate(area.left(), plot.bottom());
    painter.rotate(-90);
    write({0, 0, plot.height(), line}, Qt::AlignHCenter, chart.y.title, colours.text);
    painter.restore();

    drawChartKey(painter, {area.topLeft(), QSizeF(area.width(), line)}, chart, colours);
    QFont strong = font;
    strong.setWeight(QFont::DemiBold);
    painter.setFont(strong);
    write({area.topLeft(), QSizeF(area.width(), line)}, Qt::AlignLeft, chart.title, colours.text);

    std::vector<Stroke> strokes;
    for (const Chart::Trace& trace : chart.traces) {
        const QColor colour = trace.look == TraceLook::Dashes ? colours.dim
                              : trace.colour                  ? colours.channels.at(*trace.colour)
                                                              : colours.mono;
        strokes.push_back({trace.look, QPen(colour, trace.look == TraceLook::Dots ? 3.8 : 1), {}});
        for (const QPointF point : trace.points)
            strokes.back().points << QPointF(x.place(point.x()), y.place(point.y()));
    }
    drawStrokes(painter, plot, {0, 0, 1, 1}, strokes);
    painter.restore();
}

} // namespace camtune
