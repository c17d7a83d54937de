#include "widgets/plot/plot.h"

#include "widgets/style/theme.h"

#include <QAbstractAxis>
#include <QAreaSeries>
#include <QChart>
#include <QGraphicsLayout>
#include <QGraphicsScene>
#include <QLineSeries>
#include <QPixmap>
#include <QTimer>
#include <QValueAxis>
#include <cmath>

namespace camtune {

/// It is drawn into a picture only when its data changes, since that takes longer than the whole live view.
class Plot::Chart {
public:
    Chart(std::size_t areaCount, std::size_t lineCount) {
        scene_.addItem(chart);
        chart->legend()->hide();
        chart->setBackgroundVisible(false);
        chart->layout()->setContentsMargins(0, 0, 0, 0);
        for (const auto side : {Qt::AlignBottom, Qt::AlignLeft}) {
            auto* axis = new QValueAxis;
            axis->setRange(0, 1);
            axis->setVisible(false);
            chart->addAxis(axis, side);
        }
        while (areas.size() < areaCount)
            areas.push_back(add(new QAreaSeries(new QLineSeries(&scene_))));
        while (lines.size() < lineCount)
            lines.push_back(add(new QLineSeries));
    }

    void draw(const PlotFrame& frame, double deviceRatio) {
        const QSize size = frame.area().size();
        if (chart->size() != size) {
            chart->resize(size);
            chart->setPlotArea(QRectF({}, size));
            chart->layout()->activate();
        }
        picture = QPixmap(size * deviceRatio);
        picture.setDevicePixelRatio(deviceRatio);
        picture.fill(theme().field);
        QPainter painter(&picture);
        frame.paintGrid(painter);
        scene_.render(&painter, QRectF({}, size), QRectF({}, size));
        stale = false;
    }

    QChart* chart = new QChart;
    std::vector<QAreaSeries*> areas;
    std::vector<QLineSeries*> lines;
    QPixmap picture;
    bool stale = true;

private:
    template <class Series>
    Series* add(Series* series) {
        chart->addSeries(series);
        for (QAbstractAxis* axis : chart->axes())
            series->attachAxis(axis);
        return series;
    }

    QGraphicsScene scene_;
};

Plot::Plot(std::size_t areas, std::size_t lines, PlotFrame::Shape shape)
    : chart_(std::make_unique<Chart>(areas, lines)) {
    frame_.shape = shape;
    resizing_.setSingleShot(true);
    resizing_.setInterval(120);
    connect(&resizing_, &QTimer::timeout, this, &Plot::redrawChart);
}

Plot::~Plot() = default;

void Plot::setAxes(const PlotAxis& x, const PlotAxis& y) {
    if (frame_.x == x && frame_.y == y)
        return;
    frame_.x = x;
    frame_.y = y;
    chart_->chart->axes(Qt::Horizontal).front()->setRange(x.least, x.most);
    chart_->chart->axes(Qt::Vertical).front()->setRange(y.least, y.most);
    layOut();
}

void Plot::setShape(PlotFrame::Shape shape) {
    if (std::exchange(frame_.shape, shape) != shape)
        layOut();
}

void Plot::setLegend(const std::vector<LegendEntry>& legend) {
    if (std::exchange(frame_.legend, legend) != legend)
        layOut();
}

void Plot::layOut() {
    frame_.layOut(size(), font());
    redrawChart();
}

void Plot::setArea(std::size_t index, const QList<QPointF>& outline, const QColor& fill) {
    QAreaSeries& series = *chart_->areas.at(index);
    series.setVisible(!outline.empty());
    series.setPen(Qt::NoPen);
    series.setBrush(fill);
    series.upperSeries()->replace(outline);
    redrawChart();
}

void Plot::setLine(std::size_t index, const QList<QPointF>& points, const QPen& pen) {
    QLineSeries& series = *chart_->lines.at(index);
    series.setVisible(!points.empty());
    series.setPen(pen);
    series.replace(points);
    redrawChart();
}

void Plot::setCaption(const QString& text) {
    caption_ = text;
    update();
}

QPointF Plot::toWidget(QPointF value) const {
    const QRectF area = plotArea();
    return {std::lerp(area.left(), area.right(), frame_.x.placeOf(value.x())),
            std::lerp(area.bottom(), area.top(), frame_.y.placeOf(value.y()))};
}

QPointF Plot::toValue(QPointF position) const {
    const QRectF area = plotArea();
    return {std::lerp(frame_.x.least, frame_.x.most, (position.x() - area.left()) / area.width()),
            std::lerp(frame_.y.least, frame_.y.most, (area.bottom() - position.y()) / area.height())};
}

void Plot::redrawChart() {
    chart_->stale = true;
    update();
}

void Plot::paintEvent(QPaintEvent* /*event*/) {
    const QRect area = frame_.area();
    if (area.isEmpty())
        return;
    if (chart_->picture.isNull() || (chart_->stale && !resizing_.isActive()))
        chart_->draw(frame_, devicePixelRatioF());
    QPainter painter(this);
    painter.drawPixmap(area, chart_->picture);
    frame_.paint(painter);
    painter.setRenderHint(QPainter::Antialiasing);
    paintOver(painter);
    if (caption_.isEmpty())
        return;
    painter.setPen(theme().dim);
    const QRect inner = area.adjusted(8, 5, -8, -5);
    painter.fillRect(painter.boundingRect(inner, Qt::AlignTop, caption_).adjusted(-3, 0, 3, 0), theme().field);
    painter.drawText(inner, Qt::AlignTop, caption_);
}

void Plot::resizeEvent(QResizeEvent* /*event*/) {
    resizing_.start();
    layOut();
}

void Plot::changeEvent(QEvent* event) {
    if (event->type() == QEvent::StyleChange || event->type() == QEvent::FontChange)
        layOut();
}

} // namespace camtune
