#include "core/imaging/measurements.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

namespace camtune {
namespace {

QList<QPointF> thinned(const QList<QPointF>& points, int mostPoints) {
    const qsizetype stretch = 2 * points.size() / mostPoints + 1;
    if (stretch <= 2)
        return points;
    QList<QPointF> kept;
    for (qsizetype first = 0; first < points.size(); first += stretch) {
        const auto [least, most] = std::ranges::minmax(
            std::span(points.data() + first, std::min(stretch, points.size() - first)), {}, &QPointF::y);
        kept << (least.x() < most.x() ? QList{least, most} : QList{most, least});
    }
    return kept;
}

int channelOfSample(const PixelFormat& format, int x, int y, int sample) {
    return format.channelAt(x, y) + (format.colours == Colours::Bgr ? 2 - sample : sample);
}

} // namespace

std::vector<Profile> profilesOf(const Frame& frame, QRect box, QPoint through, Qt::Orientation direction,
                                int mostPoints) {
    const bool across = direction == Qt::Horizontal;
    const QRect line =
        (across ? QRect(box.x(), through.y(), box.width(), 1) : QRect(through.x(), box.y(), 1, box.height())) &
        QRect({}, frame.layout.size);
    const int samples = frame.format().samplesPerPixel();
    std::vector<Sample> row(static_cast<std::size_t>(line.width()) * samples);
    std::map<int, QList<QPointF>> channels;
    for (int y = line.top(); y <= line.bottom(); ++y) {
        frame.readRow(y, line.x(), row);
        for (int i = 0; i < std::ssize(row); ++i) {
            const int x = line.x() + i / samples;
            channels[channelOfSample(frame.format(), x, y, i % samples)].append(QPoint(across ? x : y, row[i]));
        }
    }
    std::vector<Profile> profiles;
    profiles.reserve(channels.size());
    for (const auto& [channel, points] : channels)
        profiles.push_back({channel, thinned(points, mostPoints)});
    return profiles;
}

std::vector<double> unclippedMeans(const Frame& frame, QRect box) {
    box &= QRect({}, frame.layout.size);
    const PixelFormat& format = frame.format();
    const int side = format.colourPeriod();
    const int samples = format.samplesPerPixel();
    const int length = box.width() * samples;
    const int cell = side * samples;
    // Noise makes a level near the top clip now and then.
    const int clipped = format.top() * 97 / 100;
    std::vector<Sample> rows(static_cast<std::size_t>(length) * side);
    std::vector<double> means(format.channelNames().size());
    double cells = 0;
    for (int y = box.top(); y + side - 1 <= box.bottom(); y += side) {
        std::array<int, 4> channels{};
        std::array<int, 4> offsets{};
        for (int i = 0; i < cell * side; ++i) {
            channels.at(i) = channelOfSample(format, box.x() + i % cell / samples, y + i / cell, i % samples);
            offsets.at(i) = i / cell * length + i % cell;
        }
        for (int line = 0; line < side; ++line)
            frame.readRow(y + line, box.x(), std::span(rows).subspan(static_cast<std::size_t>(line) * length, length));
        for (int first = 0; first + cell <= length; first += cell) {
            if (std::ranges::any_of(std::span(offsets).first(means.size()),
                                    [&](int offset) { return rows[first + offset] > clipped; }))
                continue;
            for (std::size_t i = 0; i < means.size(); ++i)
                means[channels[i]] += rows[first + offsets[i]];
            ++cells;
        }
    }
    for (double& mean : means)
        mean /= std::max(cells, 1.0);
    return cells > 0 ? means : std::vector<double>();
}

} // namespace camtune
