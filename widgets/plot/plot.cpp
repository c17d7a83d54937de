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

    void draw(QSize size, double deviceRatio) {
        if (chart->size() != size) {
            chart->resize(size);
            chart->setPlotArea(QRectF({}, size));
            chart->layout()->activate();
        }
        picture = QPixmap(size * deviceRatio);
        picture.setDevicePixelRatio(deviceRatio);
        picture.fill(theme().field);
        QPainter painter(&picture);
        for (int quarter = 1; quarter < 4; ++quarter) {
            painter.fillRect(size.width() * quarter / 4, 0, 1, size.height(), theme().hover);
            painter.fillRect(0, size.height() * quarter / 4, size.width(), 1, theme().hover);
        }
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

Plot::Plot(std::size_t areas, std::size_t lines) : chart_(std::make_unique<Chart>(areas, lines)) {
    resizing_.setSingleShot(true);
    resizing_.setInterval(120);
    connect(&resizing_, &QTimer::timeout, this, &Plot::redrawChart);
}

Plot::~Plot() = default;

void Plot::setRange(const QRectF& range) {
    if (std::exchange(range_, range) == range)
        return;
    chart_->chart->axes(Qt::Horizontal).front()->setRange(range.left(), range.right());
    chart_->chart->axes(Qt::Vertical).front()->setRange(range.top(), range.bottom());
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

void Plot::setCaptions(const QString& left, const QString& right) {
    captions_ = {left, right};
    update();
}

QRectF Plot::plotArea() const {
    // Room for handles at the edges.
    return QRectF(rect()).adjusted(6, 6, -6, -6);
}

QPointF Plot::toWidget(QPointF value) const {
    const QRectF area = plotArea();
    return {std::lerp(area.left(), area.right(), (value.x() - range_.x()) / range_.width()),
            std::lerp(area.bottom(), area.top(), (value.y() - range_.y()) / range_.height())};
}

QPointF Plot::toValue(QPointF position) const {
    const QRectF area = plotArea();
    return range_.topLeft() + QPointF((position.x() - area.left()) / area.width() * range_.width(),
                                      (area.bottom() - position.y()) / area.height() * range_.height());
}

void Plot::redrawChart() {
    chart_->stale = true;
    update();
}

void Plot::paintEvent(QPaintEvent* /*event*/) {
    const QRect area = plotArea().toRect();
    if (area.isEmpty())
        return;
    if (chart_->picture.isNull() || (chart_->stale && !resizing_.isActive()))
        chart_->draw(area.size(), devicePixelRatioF());
    QPainter painter(this);
    painter.drawPixmap(area, chart_->picture);
    painter.setPen(theme().border);
    painter.drawRect(area);
    painter.setRenderHint(QPainter::Antialiasing);
    paintOver(painter);
    painter.setPen(theme().dim);
    const QRect inner = area.adjusted(8, 5, -8, -5);
    for (const auto& [caption, side] : {std::pair{captions_[0], Qt::AlignLeft}, {captions_[1], Qt::AlignRight}}) {
        if (caption.isEmpty())
            continue;
        painter.fillRect(
            painter.boundingRect(inner, static_cast<int>(side | Qt::AlignTop), caption).adjusted(-3, 0, 3, 0),
            theme().field);
        painter.drawText(inner, static_cast<int>(side | Qt::AlignTop), caption);
    }
}

void Plot::resizeEvent(QResizeEvent* /*event*/) {
    resizing_.start();
}

void Plot::changeEvent(QEvent* event) {
    if (event->type() == QEvent::StyleChange)
        redrawChart();
}

} // namespace camtune
