#include "core/imaging/outlier.h"

#include <QRect>
#include <algorithm>

namespace camtune {
namespace {

/// So far around a pixel its like is looked for, in steps from one pixel to the next of its colour.
constexpr int farthestRing = 3;

/// How many stretches of a square ring around a pixel are like it. An edge gives one, and a line or a pattern more.
int stretchesIn(int ring, const std::function<bool(QPoint)>& isAlike) {
    int stretches = 0;
    QPoint offset(-ring, -ring);
    bool wasAlike = isAlike(offset);
    for (const QPoint way : {QPoint(1, 0), QPoint(0, 1), QPoint(-1, 0), QPoint(0, -1)}) {
        for (int step = 0; step < 2 * ring; ++step) {
            const bool alike = isAlike(offset += way);
            stretches += alike && !wasAlike ? 1 : 0;
            wasAlike = alike;
        }
    }
    // A ring that is alike all round has no start.
    return stretches == 0 && wasAlike ? 8 * ring : stretches;
}

} // namespace

std::optional<FramePoint> outlierNear(const Frame& frame, FramePoint centre, int radius,
                                      const std::function<bool(FramePoint)>& passedOver) {
    const int reach = frame.format().colourPeriod();
    const int samples = frame.format().samplesPerPixel();
    const QRect whole({}, frame.layout.size);
    const QRect searched = QRect(centre, centre).adjusted(-radius, -radius, radius, radius) & whole;
    const QRect read = searched.marginsAdded(QMargins() + farthestRing * reach) & whole;
    if (searched.isEmpty())
        return std::nullopt;

    const auto rowLength = static_cast<std::size_t>(read.width()) * samples;
    std::vector<Sample> patch(rowLength * read.height());
    for (int y = read.top(); y <= read.bottom(); ++y)
        frame.readRow(y, read.x(), std::span(patch).subspan((y - read.top()) * rowLength, rowLength));
    const auto at = [&](QPoint pixel, int sample) -> int {
        return patch[(pixel.y() - read.top()) * rowLength + static_cast<std::size_t>(pixel.x() - read.x()) * samples +
                     sample];
    };

    int worst = 0;
    std::optional<FramePoint> found;
    for (int index = 0; index < searched.width() * searched.height() * samples; ++index) {
        const int sample = index % samples;
        const QPoint pixel =
            searched.topLeft() + QPoint(index / samples % searched.width(), index / samples / searched.width());
        int least = INT_MAX;
        int most = -1;
        for (int around = 0; around < 9; ++around) {
            if (const QPoint neighbour = pixel + reach * QPoint(around % 3 - 1, around / 3 - 1);
                neighbour != pixel && read.contains(neighbour)) {
                least = std::min(least, at(neighbour, sample));
                most = std::max(most, at(neighbour, sample));
            }
        }
        // A sixteenth of full scale is far beyond the noise of a usable picture. In a quiet one, less stands out.
        const int level = at(pixel, sample);
        const int excess = std::max(level - most, least - level);
        const auto isAlike = [&](QPoint offset) {
            const QPoint other = pixel + reach * offset;
            return read.contains(other) &&
                   (level > most ? level - at(other, sample) : at(other, sample) - level) < excess / 2;
        };
        const auto standsAlone = [&] {
            const int stretches = std::max(stretchesIn(2, isAlike), stretchesIn(farthestRing, isAlike));
            // Beside its like, it may be the tip of a thin line, unless its neighbours are nearly level.
            return stretches == 0 ? 3 * excess > most - least : stretches == 1 && excess > 2 * (most - least);
        };
        if (most >= 0 && excess > std::max(worst, std::min(frame.format().top() / 16, 5 * (most - least + 2))) &&
            standsAlone() && !(passedOver && passedOver(FramePoint(pixel)))) {
            worst = excess;
            found = FramePoint(pixel);
        }
    }
    return found;
}

float deviationAt(const Frame& frame, FramePoint pixel) {
    const auto levelAt = [&](QPoint at) -> int { return std::ranges::max(frame.pixel(at.x(), at.y())); };
    std::vector<int> levels;
    for (int around = 0; around < 9; ++around)
        if (const QPoint neighbour = pixel + frame.format().colourPeriod() * QPoint(around % 3 - 1, around / 3 - 1);
            QRect({}, frame.layout.size).contains(neighbour))
            levels.push_back(levelAt(neighbour));
    std::ranges::sort(levels);
    return static_cast<float>(levelAt(pixel) - levels[levels.size() / 2]) / static_cast<float>(frame.format().top());
}

} // namespace camtune
