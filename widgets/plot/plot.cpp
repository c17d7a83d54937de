#include "widgets/plot/plot.h"

#include "widgets/style/theme.h"

#include <cmath>

namespace camtune {

Plot::Plot(std::size_t areas, std::size_t lines, PlotFrame::Shape shape)
    : areaCount_(areas), strokes_(areas, Stroke{TraceLook::Area, {}, {}}) {
    strokes_.resize(areas + lines);
    frame_.shape = shape;
    resizing_.setSingleShot(true);
    resizing_.setInterval(120);
    connect(&resizing_, &QTimer::timeout, this, &Plot::redrawChart);
}

void Plot::setAxes(const PlotAxis& x, const PlotAxis& y) {
    if (frame_.x == x && frame_.y == y)
        return;
    frame_.x = x;
    frame_.y = y;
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
    strokes_.at(index) = {TraceLook::Area, fill, outline};
    redrawChart();
}

void Plot::setLine(std::size_t index, const QList<QPointF>& points, const QPen& pen) {
    strokes_.at(areaCount_ + index) = {TraceLook::Line, pen, points};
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
    isStale_ = true;
    update();
}

void Plot::drawPicture() {
    const QSize size = frame_.area().size();
    picture_ = QPixmap(size * devicePixelRatioF());
    picture_.setDevicePixelRatio(devicePixelRatioF());
    picture_.fill(theme().field);
    QPainter painter(&picture_);
    frame_.paintGrid(painter);
    paintStrokes_(painter, {{}, size}, {QPointF(frame_.x.least, frame_.y.least), QPointF(frame_.x.most, frame_.y.most)},
                  strokes_);
    isStale_ = false;
}

void Plot::paintEvent(QPaintEvent* /*event*/) {
    const QRect area = frame_.area();
    if (area.isEmpty())
        return;
    if (picture_.isNull() || (isStale_ && !resizing_.isActive()))
        drawPicture();
    QPainter painter(this);
    painter.drawPixmap(area, picture_);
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
