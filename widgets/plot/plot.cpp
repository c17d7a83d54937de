#include "plot.h"

#include "theme.h"

#include <QAbstractAxis>
#include <QAreaSeries>
#include <QChartView>
#include <QGraphicsLayout>
#include <QLineSeries>
#include <QSizePolicy>
#include <QVBoxLayout>
#include <QValueAxis>
#include <cmath>

namespace camtune {

class Plot::Chart final : public QChartView {
public:
    Chart(Plot& plot, std::size_t areaCount, std::size_t lineCount) : plot_(plot) {
        setRenderHint(QPainter::Antialiasing);
        setFrameShape(NoFrame);
        setAttribute(Qt::WA_TransparentForMouseEvents);
        setFocusPolicy(Qt::NoFocus);
        setViewportUpdateMode(FullViewportUpdate);
        chart()->legend()->hide();
        chart()->setBackgroundVisible(false);
        chart()->layout()->setContentsMargins(0, 0, 0, 0);
        for (const auto side : {Qt::AlignBottom, Qt::AlignLeft}) {
            auto* axis = new QValueAxis;
            axis->setRange(0, 1);
            axis->setTickCount(5);
            axis->setLabelsVisible(false);
            axis->setLineVisible(false);
            chart()->addAxis(axis, side);
        }
        while (areas.size() < areaCount)
            areas.push_back(add(new QAreaSeries(new QLineSeries(this))));
        while (lines.size() < lineCount)
            lines.push_back(add(new QLineSeries));
        recolour();
    }

    void recolour() {
        for (QAbstractAxis* axis : chart()->axes())
            axis->setGridLinePen(QPen(theme().border, 0));
    }

    std::vector<QAreaSeries*> areas;
    std::vector<QLineSeries*> lines;

protected:
    void resizeEvent(QResizeEvent* event) override {
        QChartView::resizeEvent(event);
        chart()->setPlotArea(plot_.plotArea());
    }

    void drawBackground(QPainter* painter, const QRectF& exposed) override {
        painter->fillRect(exposed, theme().panel);
        painter->fillRect(plot_.plotArea(), theme().field);
        plot_.paintUnder(*painter);
    }

    void drawForeground(QPainter* painter, const QRectF& /*exposed*/) override {
        plot_.paintOver(*painter);
        painter->setPen(theme().dim);
        const QRectF inner = plot_.plotArea().adjusted(8, 5, -8, -5);
        painter->drawText(inner, Qt::AlignLeft | Qt::AlignTop, plot_.captions_[0]);
        painter->drawText(inner, Qt::AlignRight | Qt::AlignTop, plot_.captions_[1]);
    }

private:
    template <class Series>
    Series* add(Series* series) {
        chart()->addSeries(series);
        for (QAbstractAxis* axis : chart()->axes())
            series->attachAxis(axis);
        return series;
    }

    Plot& plot_;
};

Plot::Plot(std::size_t areas, std::size_t lines) : chart_(new Chart(*this, areas, lines)) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(chart_);
    chart_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
}

void Plot::setRange(const QRectF& range) {
    if (std::exchange(range_, range) == range)
        return;
    chart_->chart()->axes(Qt::Horizontal).front()->setRange(range.left(), range.right());
    chart_->chart()->axes(Qt::Vertical).front()->setRange(range.top(), range.bottom());
}

void Plot::setArea(std::size_t index, const QList<QPointF>& outline, const QColor& fill) {
    QAreaSeries& series = *chart_->areas.at(index);
    series.setVisible(!outline.empty());
    series.setPen(Qt::NoPen);
    series.setBrush(fill);
    series.upperSeries()->replace(outline);
}

void Plot::setLine(std::size_t index, const QList<QPointF>& points, const QPen& pen) {
    QLineSeries& series = *chart_->lines.at(index);
    series.setVisible(!points.empty());
    series.setPen(pen);
    if (series.points() != points)
        series.replace(points);
}

void Plot::setCaptions(const QString& left, const QString& right) {
    captions_ = {left, right};
    redraw();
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

void Plot::redraw() {
    chart_->viewport()->update();
}

void Plot::changeEvent(QEvent* event) {
    if (event->type() == QEvent::StyleChange)
        chart_->recolour();
}

} // namespace camtune
