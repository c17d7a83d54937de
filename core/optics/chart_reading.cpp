#include "core/optics/chart_reading.h"

#include "core/base/text.h"
#include "core/imaging/histogram.h"

#include <QLineF>
#include <QPolygonF>
#include <QTransform>

namespace camtune {
namespace {

/// Adds its share to `reading`.
void readPatch(const Frame& frame, QRect box, double share, PatchReading& reading) {
    const PixelFormat& format = frame.format();
    const Histogram histogram = histogramOf(frame, box);
    const auto channels = static_cast<int>(histogram.channels.size());
    for (int channel = 0; channel < channels; ++channel) {
        const ChannelStatistics own = histogram.statistics(channel);
        const int colour = format.colourOf(channel);
        reading.mean.at(colour) += share * own.mean / (format.isBayer() && colour == 1 ? 2 : 1);
        reading.clipped += share * static_cast<double>(own.clipped) / static_cast<double>(own.count) / channels;
    }
    std::vector<double> quarters;
    for (const int x : {0, box.width() / 2})
        for (const int y : {0, box.height() / 2})
            quarters.push_back(histogramOf(frame, {box.topLeft() + QPoint(x, y), box.size() / 2}).statistics(1).mean);
    reading.spread += share * (std::ranges::max(quarters) - std::ranges::min(quarters));
}

} // namespace

Result<ChartBoxes> boxesOfChart(const ChartCorners& corners, double share) {
    constexpr double right = ColourChecker::columns - 1;
    constexpr double bottom = ColourChecker::rows - 1;
    double turns = 0;
    for (std::size_t corner = 0; corner < corners.size(); ++corner) {
        const QPointF along = corners.at((corner + 1) % 4) - corners.at(corner);
        const QPointF next = corners.at((corner + 2) % 4) - corners.at((corner + 1) % 4);
        const double turn = along.x() * next.y() - along.y() * next.x();
        turns += (turn > 0) - (turn < 0);
    }
    QTransform toFrame;
    if (std::abs(turns) != 4 || !QTransform::quadToQuad(QPolygonF({{0, 0}, {right, 0}, {right, bottom}, {0, bottom}}),
                                                        QPolygonF(QList(corners.begin(), corners.end())), toFrame))
        return badInput(Text::tr("The corners must go round the chart: dark skin, bluish green, black, white."));
    ChartBoxes boxes;
    for (int patch = 0; QRect & box : boxes) {
        const int row = patch / ColourChecker::columns;
        const QPointF place(patch++ % ColourChecker::columns, row);
        const auto pitch = [&](QPointF half) { return toFrame.map(QLineF(place - half, place + half)).length(); };
        const int half = std::max(2, qRound(share * std::min(pitch({0.5, 0}), pitch({0, 0.5})) / 2));
        box = {toFrame.map(place).toPoint() - QPoint(half, half), QSize(2 * half, 2 * half)};
    }
    return boxes;
}

Result<ChartReading> readChart(std::span<const FramePtr> frames, const ChartBoxes& boxes) {
    const FrameLayout& layout = frames.front()->layout;
    if (layout.format.colours == Colours::Mono)
        return badInput(Text::tr("The picture has no colour. For a raw colour picture, give its Bayer order."));
    ChartReading chart;
    for (std::size_t patch = 0; patch < boxes.size(); ++patch) {
        if (!QRect({}, layout.size).contains(boxes.at(patch)))
            return badInput(Text::tr("The patch %1 lies outside the picture.").arg(patch + 1));
        for (const FramePtr& frame : frames)
            readPatch(*frame, boxes.at(patch), 1.0 / static_cast<double>(frames.size()), chart.at(patch));
    }
    return chart;
}

} // namespace camtune
