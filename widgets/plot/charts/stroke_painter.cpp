#include "widgets/plot/stroke_painter.h"

#include <QAreaSeries>
#include <QChart>
#include <QGraphicsLayout>
#include <QGraphicsScene>
#include <QLineSeries>
#include <QValueAxis>

namespace camtune {
namespace {

class ChartScene {
public:
    ChartScene() {
        scene_.addItem(chart_);
        chart_->legend()->hide();
        chart_->setBackgroundVisible(false);
        chart_->layout()->setContentsMargins(0, 0, 0, 0);
        for (const auto side : {Qt::AlignBottom, Qt::AlignLeft}) {
            auto* axis = new QValueAxis;
            axis->setVisible(false);
            chart_->addAxis(axis, side);
        }
    }

    void draw(QPainter& painter, const QRectF& area, const QRectF& range, std::span<const Stroke> strokes) {
        while (series_.size() < strokes.size())
            addSeries(strokes[series_.size()].look);
        const QRectF own({}, area.size());
        if (chart_->size() != own.size()) {
            chart_->resize(own.size());
            chart_->setPlotArea(own);
            chart_->layout()->activate();
        }
        chart_->axes(Qt::Horizontal).front()->setRange(range.left(), range.right());
        chart_->axes(Qt::Vertical).front()->setRange(range.top(), range.bottom());
        for (std::size_t i = 0; i < strokes.size(); ++i)
            show(*series_[i], strokes[i]);
        scene_.render(&painter, area, own);
    }

private:
    void addSeries(TraceLook look) {
        if (look == TraceLook::Area)
            series_.push_back(new QAreaSeries(new QLineSeries(&scene_)));
        else
            series_.push_back(new QLineSeries);
        chart_->addSeries(series_.back());
        for (QAbstractAxis* axis : chart_->axes())
            series_.back()->attachAxis(axis);
    }

    static void show(QAbstractSeries& series, const Stroke& stroke) {
        series.setVisible(!stroke.points.empty());
        auto* area = qobject_cast<QAreaSeries*>(&series);
        QLineSeries* line = area ? area->upperSeries() : qobject_cast<QLineSeries*>(&series);
        if (area) {
            area->setPen(Qt::NoPen);
            area->setBrush(stroke.pen.color());
        } else {
            line->setPen(stroke.pen);
        }
        if (!line->points().isSharedWith(stroke.points))
            line->replace(stroke.points);
    }

    QGraphicsScene scene_;
    QChart* chart_ = new QChart;
    std::vector<QAbstractSeries*> series_;
};

} // namespace

StrokePainter makeStrokePainter() {
    return std::bind_front(&ChartScene::draw, std::make_shared<ChartScene>());
}

} // namespace camtune
