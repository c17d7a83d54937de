#include "widgets/plot/plot_frame.h"

#include "widgets/style/theme.h"

#include <QPainter>
#include <algorithm>
#include <cmath>

namespace camtune {
namespace {

using PlotTicks = std::vector<PlotAxis::Tick>;

/// Room for handles at the edges, and the length of a tick.
constexpr int plotRim = 6;
constexpr int tickLength = 3;

int widestLabel(const QFontMetrics& metrics, const PlotAxis& axis) {
    int widest = axis.ticks.empty() ? metrics.horizontalAdvance(QString::number(qRound(axis.most))) : 0;
    for (const PlotAxis::Tick& tick : axis.ticks)
        widest = std::max(widest, metrics.horizontalAdvance(tick.label));
    return widest;
}

/// Both in pixels: the length of the axis, and what one label needs of it.
PlotTicks ticksWithRoom(const PlotAxis& axis, int length, int needed) {
    PlotTicks shown;
    if (length <= 0)
        return shown;
    const double leastStep = (axis.most - axis.least) * needed / length;
    if (axis.ticks.empty()) {
        const int step = qRound(roundTickStep(std::max(1.0, leastStep)));
        for (int value = static_cast<int>(std::ceil(axis.least / step)) * step; value <= axis.most; value += step)
            shown.push_back({static_cast<double>(value), QString::number(value)});
    }
    for (const PlotAxis::Tick& tick : axis.ticks)
        if (shown.empty() || tick.value - shown.back().value >= leastStep)
            shown.push_back(tick);
    return shown;
}

} // namespace

std::vector<PlotAxis::Tick> quarterTicks(double full, int top) {
    std::vector<PlotAxis::Tick> ticks;
    for (int quarter = 0; quarter <= 4; ++quarter)
        ticks.push_back({full * quarter / 4, QString::number(std::min(top, (top + 1) * quarter / 4))});
    return ticks;
}

void PlotFrame::layOut(QSize size, const QFont& font) {
    constexpr double smaller = 0.88;
    size_ = size;
    font_ = font;
    if (font.pointSizeF() > 0)
        font_.setPointSizeF(smaller * font.pointSizeF());
    const QFontMetrics metrics(font_);
    const int line = metrics.height();
    const int xLabel = widestLabel(metrics, x);
    const int title = shape == Shape::Bare ? 0 : line;
    const QMargins around(plotRim + title + widestLabel(metrics, y) + 2 * tickLength + 5,
                          plotRim + (legend.empty() || shape == Shape::Bare ? 1 : line + 3),
                          std::max(plotRim, xLabel / 2) + 2, line + title + tickLength + 3);
    area_ = QRect({}, size).marginsRemoved(around);
    mostUsefulHeight_ = area_.width() + around.top() + around.bottom();
    if (shape == Shape::Square) {
        const int side = std::min(area_.width(), area_.height());
        area_ = {area_.left() + (area_.width() - side) / 2, area_.top(), side, side};
    }
    left_ = area_.left() - around.left() + plotRim;
    xTicks_ = ticksWithRoom(x, area_.width(), xLabel + line);
    yTicks_ = ticksWithRoom(y, area_.height(), line);
}

void PlotFrame::paintGrid(QPainter& painter) const {
    for (const PlotAxis::Tick& tick : xTicks_)
        painter.fillRect(qRound(area_.width() * x.placeOf(tick.value)), 0, 1, area_.height(), theme().hover);
    for (const PlotAxis::Tick& tick : yTicks_)
        painter.fillRect(0, qRound(area_.height() * (1 - y.placeOf(tick.value))), area_.width(), 1, theme().hover);
}

void PlotFrame::paint(QPainter& painter) const {
    painter.save();
    painter.setFont(font_);
    const QFontMetrics metrics(font_);
    const int line = metrics.height();
    const int bottom = area_.top() + area_.height();
    painter.setPen(theme().border);
    painter.drawRect(area_);
    painter.setPen(theme().dim);
    for (const PlotAxis::Tick& tick : xTicks_) {
        const int at = area_.left() + qRound(area_.width() * x.placeOf(tick.value));
        painter.fillRect(at, bottom + 1, 1, tickLength, theme().faint);
        painter.drawText(QRect(at, bottom + tickLength + 2, 1, line), Qt::AlignCenter | Qt::TextDontClip, tick.label);
    }
    for (const PlotAxis::Tick& tick : yTicks_) {
        const int at = bottom - qRound(area_.height() * y.placeOf(tick.value));
        painter.fillRect(area_.left() - tickLength, at, tickLength, 1, theme().faint);
        painter.drawText(QRect(0, at - line / 2, area_.left() - 2 * tickLength - 1, line),
                         Qt::AlignRight | Qt::AlignVCenter, tick.label);
    }
    if (shape == Shape::Bare)
        return painter.restore();
    // A title that is longer than its axis may use the whole side of the widget.
    const auto writeTitle = [&](const QString& title, int middle, int side, int top) {
        const QString text = metrics.elidedText(title, Qt::ElideRight, side);
        const int width = std::min(side, metrics.horizontalAdvance(text));
        painter.drawText(std::clamp(middle - width / 2, 0, side - width), top + metrics.ascent(), text);
    };
    writeTitle(x.title, area_.center().x(), size_.width(), bottom + tickLength + 2 + line);
    painter.setRenderHint(QPainter::Antialiasing);
    drawLegend(painter, QRect(plotRim, 2, size_.width() - 2 * plotRim, line), Qt::AlignRight, legend, theme().dim);
    painter.translate(left_, size_.height());
    painter.rotate(-90);
    writeTitle(y.title, size_.height() - area_.center().y(), size_.height(), 0);
    painter.restore();
}

} // namespace camtune
