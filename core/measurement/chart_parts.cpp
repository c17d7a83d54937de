#include "core/measurement/chart_parts.h"

#include <QFontDatabase>
#include <QPainter>
#include <algorithm>
#include <cmath>
#include <numeric>

namespace camtune {
namespace {

void drawLegendSample(QPainter& painter, const QRectF& box, TraceLook look, const QColor& colour) {
    const double middle = box.center().y();
    if (look == TraceLook::Area) {
        painter.fillRect(box, colour);
    } else if (look == TraceLook::Dots) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(colour);
        painter.drawEllipse(box.center(), 2.2, 2.2);
    } else {
        painter.setPen(QPen(colour, 1.6, look == TraceLook::Line ? Qt::SolidLine : Qt::DotLine, Qt::FlatCap));
        painter.drawLine(QPointF(box.left(), middle), QPointF(box.right(), middle));
    }
}

} // namespace

void drawStrokes(QPainter& painter, const QRectF& area, const QRectF& range, std::span<const Stroke> strokes) {
    const QTransform toArea = QTransform::fromTranslate(area.left(), area.bottom())
                                  .scale(area.width() / range.width(), -area.height() / range.height())
                                  .translate(-range.left(), -range.top());
    painter.save();
    for (auto [look, pen, values] : strokes) {
        if (values.empty())
            continue;
        QPolygonF points = toArea.map(QPolygonF(values));
        if (look == TraceLook::Dashes)
            pen.setStyle(Qt::DashLine);
        const bool isFilled = look == TraceLook::Area || look == TraceLook::Dots;
        painter.setPen(isFilled ? Qt::NoPen : pen);
        painter.setBrush(pen.color());
        if (look == TraceLook::Area)
            painter.drawPolygon(QPolygonF(points) << QPointF(points.back().x(), area.bottom())
                                                  << QPointF(points.front().x(), area.bottom()));
        else if (look == TraceLook::Dots)
            for (const QPointF point : points)
                painter.drawEllipse(point, pen.widthF() / 2, pen.widthF() / 2);
        else
            painter.drawPolyline(points);
    }
    painter.restore();
}

QFont withoutOwnFont(QFont font) {
    if (QStringList families = font.families();
        families.removeAll(QFontDatabase::applicationFontFamilies(0).value(0)) > 0)
        font.setFamilies(families);
    return font;
}

double roundTickStep(double least) {
    const double decade = std::pow(10.0, std::floor(std::log10(least)));
    return decade * (least > 5 * decade ? 10 : least > 2 * decade ? 5 : least > decade ? 2 : 1);
}

void drawLegend(QPainter& painter, const QRectF& line, Qt::Alignment side, const std::vector<LegendEntry>& entries,
                const QColor& textColour) {
    if (entries.empty())
        return;
    const QFontMetricsF metrics(painter.font(), painter.device());
    const double sample = 0.85 * metrics.height();
    const double gap = 0.3 * metrics.height();
    const double between = 0.7 * metrics.height();
    const double besideTexts = static_cast<double>(entries.size()) * (sample + gap + between) - between;
    std::vector<double> widths(entries.size());
    std::ranges::transform(entries, widths.begin(), [&](const LegendEntry& entry) {
        return std::ceil(metrics.horizontalAdvance(entry.text)) + 1;
    });
    const auto total = [&] { return std::accumulate(widths.begin(), widths.end(), besideTexts); };
    while (total() > line.width() && std::ranges::max(widths) > 1)
        *std::ranges::max_element(widths) -= 1;

    painter.save();
    double left = side.testFlag(Qt::AlignRight) ? line.right() - total() : line.left();
    for (std::size_t i = 0; i < entries.size(); ++i) {
        const LegendEntry& entry = entries[i];
        const double part = sample / static_cast<double>(entry.colours.size());
        for (const QColor& colour : entry.colours) {
            drawLegendSample(painter, {left, line.center().y() - sample / 3, part, 2 * sample / 3}, entry.look, colour);
            left += part;
        }
        painter.setPen(textColour);
        painter.drawText(QRectF(left + gap, line.top(), widths[i], line.height()), Qt::AlignVCenter | Qt::TextDontClip,
                         metrics.elidedText(entry.text, Qt::ElideRight, widths[i]));
        left += gap + widths[i] + between;
    }
    painter.restore();
}

} // namespace camtune
