#include "curve_plot.h"

#include "theme.h"

#include <QAreaSeries>
#include <QBoxLayout>
#include <QChartView>
#include <QGraphicsLayout>
#include <QLineSeries>
#include <QValueAxis>

namespace camtune {
namespace {

constexpr double fullScale = GammaTable::top + 1;
constexpr std::size_t mostBands = 3;

} // namespace

class CurvePlot::Chart final : public QChartView {
public:
    explicit Chart(CurvePlot& plot) : plot_(plot) {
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
            chart()->addAxis(axis, side);
        }
        for (QAreaSeries*& band : bands) {
            auto* outline = new QLineSeries(this);
            band = add(new QAreaSeries(outline));
        }
        response = add(new QLineSeries);
        curve = add(new QLineSeries);
        recolour();
    }

    void recolour() {
        for (QAbstractAxis* axis : chart()->axes()) {
            axis->setGridLinePen(QPen(theme().border, 0));
            axis->setLineVisible(false);
        }
        response->setPen(QPen(theme().warning, 1.5, Qt::DashLine));
        curve->setPen(QPen(plot_.enabled_ ? theme().text : theme().dim, 1.8));
    }

    QPointF toWidget(QPointF value) const {
        const QRectF area = chart()->plotArea();
        return {std::lerp(area.left(), area.right(), value.x()), std::lerp(area.bottom(), area.top(), value.y())};
    }

    std::array<QAreaSeries*, mostBands> bands{};
    QLineSeries* response = nullptr;
    QLineSeries* curve = nullptr;

protected:
    void resizeEvent(QResizeEvent* event) override {
        QChartView::resizeEvent(event);
        // Room for the handles at the edges.
        chart()->setPlotArea(QRectF(rect()).adjusted(6, 6, -6, -6));
    }

    void drawBackground(QPainter* painter, const QRectF& exposed) override {
        painter->fillRect(exposed, theme().panel);
        painter->fillRect(chart()->plotArea(), theme().field);
    }

    void drawForeground(QPainter* painter, const QRectF& /*exposed*/) override { plot_.paintHandles(*painter); }

private:
    template <class Series>
    Series* add(Series* series) {
        chart()->addSeries(series);
        for (QAbstractAxis* axis : chart()->axes())
            series->attachAxis(axis);
        return series;
    }

    CurvePlot& plot_;
};

CurvePlot::CurvePlot() {
    chart_ = new Chart(*this);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(chart_);
    setAccessibleName(tr("Gamma curve"));
    setMinimumHeight(150);
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setCursor(Qt::SizeVerCursor);
}

void CurvePlot::showHistogram(const std::vector<Band>& bands) {
    for (std::size_t i = 0; i < mostBands; ++i) {
        QAreaSeries& series = *chart_->bands.at(i);
        series.setVisible(i < bands.size());
        if (i >= bands.size())
            continue;
        const std::vector<double>& heights = bands[i].heights;
        QList<QPointF> points;
        for (std::size_t bin = 0; bin < heights.size(); ++bin)
            points.append({static_cast<double>(bin) / static_cast<double>(heights.size() - 1), heights[bin]});
        QColor fill = bands[i].colour;
        fill.setAlpha(bands.size() == 1 ? 90 : 62);
        series.setPen(Qt::NoPen);
        series.setBrush(fill);
        series.upperSeries()->replace(points);
    }
}

void CurvePlot::showCurve(const GammaTable& table, const Statuses& statuses, const ToneResponse& response) {
    table_ = table;
    statuses_ = statuses;
    if (std::exchange(enabled_, response.enabled) != response.enabled)
        chart_->recolour();
    QList<QPointF> wanted{{0, 0}};
    QList<QPointF> real;
    for (std::size_t step = 0; step < GammaTable::size; ++step) {
        const double end = GammaTable::inputOf(step);
        wanted.append({end, table.steps[step] / fullScale});
        for (const double input : {end - GammaTable::inputOf(0) + 1e-9, end - 1e-9})
            real.append({input, response.output(input)});
    }
    chart_->curve->replace(wanted);
    chart_->response->setVisible(response.enabled &&
                                 (response.level != ToneResponse::fullLevel || !response.interpolated));
    chart_->response->replace(real);
    chart_->viewport()->update();
}

QPointF CurvePlot::positionOf(std::size_t step, int value) const {
    return chart_->toWidget({GammaTable::inputOf(step), value / fullScale});
}

void CurvePlot::paintHandles(QPainter& painter) const {
    painter.setPen(QPen(theme().faint, 0, Qt::DotLine));
    painter.drawLine(chart_->toWidget({0, 0}), chart_->toWidget({1, 1}));
    for (std::size_t step = 0; step < GammaTable::size; ++step) {
        const ValueStatus status = statuses_[step];
        const QColor settled = enabled_ ? theme().accent : theme().dim;
        const QColor colour = status == ValueStatus::Confirmed ? settled
                              : status == ValueStatus::Pending ? theme().warning
                                                               : theme().error;
        const double radius = step == selected_ ? 5 : 2.6;
        painter.setPen(QPen(step == selected_ ? theme().text : colour, 1.2));
        painter.setBrush(status == ValueStatus::Pending ? theme().field : colour);
        painter.drawEllipse(positionOf(step, table_.steps[step]), radius, radius);
    }
    painter.setPen(theme().dim);
    const QRectF corner = QRectF(rect()).adjusted(14, 11, -14, -11);
    if (selected_)
        painter.drawText(corner, Qt::AlignLeft | Qt::AlignTop,
                         tr("Step %1: %2").arg(*selected_ + 1).arg(table_.steps.at(*selected_)));
}

std::size_t CurvePlot::stepAt(QPointF position) const {
    const double input = (position.x() - chart_->toWidget({0, 0}).x()) / chart_->chart()->plotArea().width();
    return static_cast<std::size_t>(
        std::clamp<long>(std::lround(input * GammaTable::size) - 1, 0, GammaTable::size - 1));
}

void CurvePlot::select(std::optional<std::size_t> step) {
    if (std::exchange(selected_, step) != step)
        chart_->viewport()->update();
}

void CurvePlot::moveStep(const GammaTable& from, int value, Qt::KeyboardModifiers modifiers) {
    const GammaTable table = modifiers.testFlag(Qt::ShiftModifier) ? withStepMoved(from, *selected_, value)
                                                                   : withCurveBent(from, *selected_, value);
    if (table != table_)
        Q_EMIT dragged(table);
}

void CurvePlot::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton)
        return;
    select(stepAt(event->position()));
    atPress_ = table_;
    pressedY_ = event->position().y();
}

void CurvePlot::mouseMoveEvent(QMouseEvent* event) {
    if (!atPress_) {
        select(stepAt(event->position()));
        return;
    }
    // By the distance moved, so that a press beside the curve does not make it jump.
    const double rise = (pressedY_ - event->position().y()) / chart_->chart()->plotArea().height() * fullScale;
    moveStep(*atPress_, atPress_->steps.at(*selected_) + qRound(rise), event->modifiers());
}

void CurvePlot::mouseReleaseEvent(QMouseEvent* /*event*/) {
    if (std::exchange(atPress_, std::nullopt))
        Q_EMIT released();
}

void CurvePlot::keyPressEvent(QKeyEvent* event) {
    const std::size_t step = selected_.value_or(GammaTable::size / 2);
    const int key = event->key();
    if (key == Qt::Key_Left || key == Qt::Key_Right) {
        select(key == Qt::Key_Left ? std::max<std::size_t>(step, 1) - 1 : std::min(step + 1, GammaTable::size - 1));
    } else if (key == Qt::Key_Up || key == Qt::Key_Down) {
        select(step);
        moveStep(table_, table_.steps.at(step) + (key == Qt::Key_Up ? 1 : -1), event->modifiers());
        Q_EMIT released();
    } else {
        QWidget::keyPressEvent(event);
    }
}

void CurvePlot::leaveEvent(QEvent* /*event*/) {
    if (!atPress_)
        select(std::nullopt);
}

void CurvePlot::changeEvent(QEvent* event) {
    if (event->type() == QEvent::StyleChange)
        chart_->recolour();
    // A widget that is disabled in mid-drag gets no release.
    if (event->type() == QEvent::EnabledChange)
        mouseReleaseEvent(nullptr);
}

} // namespace camtune
