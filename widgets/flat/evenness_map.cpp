#include "widgets/flat/evenness_map.h"

#include "core/base/text.h"
#include "core/measurement/chart_parts.h"
#include "widgets/style/theme.h"

#include <QPainter>
#include <cmath>

namespace camtune {
namespace {

constexpr int mapGap = 6;

/// From blue at -1 over grey to orange at 1, which those who confuse red and green can tell apart too.
QColor colourOfDeviation(double share) {
    const QColor end = share < 0 ? QColor(30, 90, 220) : QColor(255, 150, 20);
    const auto mixed = [share](int part) { return qRound(std::lerp(128, part, std::min(1.0, std::abs(share)))); };
    return {mixed(end.red()), mixed(end.green()), mixed(end.blue())};
}

} // namespace

void EvennessMap::setMaps(const std::vector<const Evenness*>& pictures) {
    double farthest = 0.005;
    for (const Evenness* picture : pictures)
        for (const float share : picture->map)
            farthest = std::max(farthest, std::abs(share - 1.0));
    span_ = farthest < 0.02 ? roundTickStep(100 * farthest) : std::ceil(100 * farthest);
    maps_.clear();
    for (const Evenness* picture : pictures) {
        lineScan_ = picture->lineScan;
        QImage& map = maps_.emplace_back(picture->mapSize, QImage::Format_RGB32);
        for (int at = 0; const float share : picture->map) {
            map.setPixelColor(at % map.width(), at / map.width(), colourOfDeviation(100 * (share - 1.0) / span_));
            ++at;
        }
    }
    setFixedHeight(sizeHint().height());
    update();
}

QSize EvennessMap::sizeHint() const {
    return {240, (lineScan_ ? 44 : 120) + fontMetrics().height() + mapGap};
}

void EvennessMap::paintEvent(QPaintEvent* /*event*/) {
    if (maps_.empty())
        return;
    QPainter painter(this);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    const QRect scale(0, height() - fontMetrics().height(), width(), fontMetrics().height());
    const auto count = static_cast<int>(maps_.size());
    const QSize room((width() + mapGap) / count - mapGap, scale.top() - mapGap);
    for (int place = 0; const QImage& map : maps_) {
        QRect target({}, lineScan_ ? room : map.size().scaled(room, Qt::KeepAspectRatio));
        target.moveCenter(QRect(QPoint(place++ * (room.width() + mapGap), 0), room).center());
        painter.drawImage(target, map);
    }
    const QString end = shownNumber(span_) + " %";
    painter.setPen(theme().dim);
    painter.drawText(scale, Qt::AlignLeft, "−" + end);
    painter.drawText(scale, Qt::AlignRight, '+' + end);
    const int label = fontMetrics().horizontalAdvance('+' + end) + 8;
    const QRect bar(label, scale.center().y() - 2, width() - 2 * label, 6);
    QLinearGradient colours(bar.topLeft(), bar.topRight());
    for (const double share : {-1, 0, 1})
        colours.setColorAt((share + 1) / 2, colourOfDeviation(share));
    painter.fillRect(bar, colours);
}

} // namespace camtune
