#include "widgets/defects/loupe.h"

#include "widgets/view/overlay_painting.h"

#include <QImage>
#include <algorithm>
#include <array>
#include <numeric>

namespace camtune {

void paintLoupe(QPainter& painter, const Frame& frame, QPoint pixel, QPointF near, const QRectF& bounds,
                const QString& caption) {
    constexpr int reach = 5;
    constexpr int side = 2 * reach + 1;
    constexpr double cell = 11;
    constexpr double gap = 26;
    std::array<int, std::size_t{side} * side> levels{};
    for (int i = 0; i < side * side; ++i)
        if (const QPoint at = pixel + QPoint(i % side - reach, i / side - reach);
            QRect({}, frame.layout.size).contains(at))
            levels.at(i) = std::ranges::max(frame.pixel(at.x(), at.y()));
    // Each colour is brought to one mean, or the Bayer pattern would be all that shows.
    const auto channelOf = [&](int i) { return frame.format().channelAt(i % side, i / side); };
    std::array<std::vector<int>, 4> byChannel;
    for (int i = 0; i < side * side; ++i)
        byChannel.at(channelOf(i)).push_back(levels.at(i));
    const auto meanOf = [](std::span<const int> values) {
        return 1 + std::reduce(values.begin(), values.end()) / static_cast<double>(values.size());
    };
    const double overall = meanOf(levels);
    for (int i = 0; i < side * side; ++i)
        levels.at(i) = qRound(levels.at(i) * overall / meanOf(byChannel.at(channelOf(i))));
    // An even patch comes out mid-grey, so that both hot and dead pixels show.
    const int white = std::max({std::ranges::max(levels), 2 * std::reduce(levels.begin(), levels.end()) / (side * side),
                                frame.format().top() / 8});
    QImage patch(side, side, QImage::Format_Grayscale8);
    for (int i = 0; i < side * side; ++i)
        patch.scanLine(i / side)[i % side] = static_cast<uchar>(255 * levels.at(i) / white);

    QRectF area(near + QPointF(gap, gap), QSizeF(side * cell, side * cell));
    if (area.right() > bounds.right() - gap)
        area.moveRight(near.x() - gap);
    if (area.bottom() > bounds.bottom() - 2 * gap)
        area.moveBottom(near.y() - 2 * gap);
    painter.setRenderHint(QPainter::SmoothPixmapTransform, false);
    painter.drawImage(area, patch);
    withRim(painter, QPen(Qt::white, 1), [&] { painter.drawRect(area); });
    withRim(painter, QPen(overlayBlue, 2),
            [&] { painter.drawRect(QRectF(area.center() - QPointF(cell, cell) * 0.7, QSizeF(cell, cell) * 1.4)); });
    paintTag(painter, area.bottomLeft() + QPointF(0, 4), bounds, caption);
}

} // namespace camtune
