#include "core/procedures/pattern_analysis.h"

#include <QPoint>
#include <array>
#include <set>

namespace camtune {

void BitWatch::add(const Frame& frame) {
    depth_ = frame.format().depth;
    std::vector<Sample> row(frame.layout.samplesPerRow());
    // Patterns repeat, so a few hundred rows show all that they have.
    for (int y = 0; y < frame.height(); y += frame.height() / 256 | 1) {
        frame.readRow(y, 0, row);
        for (std::size_t i = 0; i < row.size(); ++i) {
            everHigh_[i % everHigh_.size()] |= row[i];
            everLow_[i % everLow_.size()] |= ~unsigned{row[i]};
        }
    }
}

std::vector<StuckBit> BitWatch::stuckBits() const {
    std::vector<StuckBit> stuck;
    for (int lane = 0; lane < std::ssize(everHigh_); ++lane)
        for (int bit = 0; bit < depth_; ++bit)
            if (((everHigh_[lane] & everLow_[lane]) >> bit & 1) == 0)
                stuck.push_back({lane, bit, (everHigh_[lane] >> bit & 1) != 0});
    return stuck;
}

std::optional<bool> tapsAreInOrder(const Frame& ramp, int taps) {
    std::vector<Sample> row(ramp.layout.samplesPerRow());
    ramp.readRow(ramp.height() / 2, 0, row);
    // A ramp that starts over makes a large step, which is left out.
    const auto stepAt = [&](std::size_t x, std::size_t distance) {
        const int step = row[x + distance] - row[x];
        return std::abs(step) > ramp.format().top() / 4 ? 0 : (step > 0) - (step < 0);
    };
    // Pixels of one tap keep their order, whatever is swapped, and so they give the ramp's direction.
    std::set<int> directions;
    for (std::size_t x = 0; x + taps < row.size(); ++x)
        directions.insert(stepAt(x, taps));
    directions.erase(0);
    if (directions.size() != 1)
        return std::nullopt;

    std::set<std::size_t> provedPairs;
    for (std::size_t x = 0; x + 1 < row.size() / taps * taps; ++x) {
        if (stepAt(x, 1) == -*directions.begin())
            return false;
        if (stepAt(x, 1) != 0 && (x + 1) % taps != 0)
            provedPairs.insert(x % taps);
    }
    return std::ssize(provedPairs) == taps - 1 ? std::optional(true) : std::nullopt;
}

std::optional<Colours> bayerOrderOfBars(const Frame& bars) {
    // White, yellow, cyan, green, magenta, red, blue, black. Bit 0 is red, bit 1 green and bit 2 blue.
    constexpr std::array colours{7, 3, 6, 2, 5, 1, 4, 0};
    const auto fits = [&](Colours order, bool down, bool backwards) {
        for (int i = 0; i < 8 * 4; ++i) {
            const int along = (2 * (backwards ? 7 - i / 4 : i / 4) + 1) * (down ? bars.height() : bars.width()) / 16;
            const QPoint at =
                (down ? QPoint(bars.width() / 2, along) : QPoint(along, bars.height() / 2)) + QPoint(i % 2, i / 2 % 2);
            const bool lit = bars.pixel(at.x(), at.y())[0] > bars.format().top() / 2;
            if (lit != ((colours.at(i / 4) >> PixelFormat{order}.colourAt(at.x(), at.y()) & 1) != 0))
                return false;
        }
        return true;
    };
    constexpr int leastSide = 48;
    for (int variant = 0; variant < 16 && std::min(bars.width(), bars.height()) >= leastSide; ++variant)
        if (const Colours order = shifted(Colours::BayerRG, variant, variant / 2);
            fits(order, (variant & 4) != 0, (variant & 8) != 0))
            return order;
    return std::nullopt;
}

} // namespace camtune
