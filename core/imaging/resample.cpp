#include "core/imaging/resample.h"

#include <algorithm>
#include <cstring>

namespace camtune {

Frame resampled(const Frame& frame, QSize size) {
    const int cell = frame.format().isBayer() ? 2 : 1;
    const auto nearest = [cell](int place, int from, int to) {
        return std::min(from - 1,
                        static_cast<int>(std::int64_t{place / cell} * (from / cell) / ((to + cell - 1) / cell)) * cell +
                            place % cell);
    };
    const auto samples = static_cast<std::size_t>(frame.format().samplesPerPixel());
    Frame made;
    made.reshape({size, {samples == 3 ? Colours::Rgb : frame.format().colours, frame.format().depth}, 0});
    std::vector<Sample> source(frame.layout.samplesPerRow());
    std::vector<Sample> row(made.layout.samplesPerRow());
    for (int y = 0; y < size.height(); ++y) {
        frame.readRow(nearest(y, frame.height(), size.height()), 0, source);
        for (int x = 0; x < size.width(); ++x)
            std::copy_n(&source[nearest(x, frame.width(), size.width()) * samples], samples, &row[x * samples]);
        if (made.format().depth > 8)
            std::memcpy(made.row(y), row.data(), row.size() * sizeof(Sample));
        else
            std::ranges::copy(row, made.row(y));
    }
    return made;
}

Frame reduced(const Frame& frame) {
    constexpr int longestSide = 1280;
    const int step = (std::max(frame.width(), frame.height()) + longestSide - 1) / longestSide;
    const auto side = [step](int full) { return std::min(full, std::max(2, full / step / 2 * 2)); };
    return resampled(frame, step == 1 ? frame.layout.size : QSize(side(frame.width()), side(frame.height())));
}

} // namespace camtune
