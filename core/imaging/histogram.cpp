#include "core/imaging/histogram.h"

#include <cmath>
#include <cstring>
#include <numeric>

namespace camtune {
namespace {

/// Neighbouring samples go to different tables. In a flat picture they would otherwise wait for one another's count.
constexpr std::size_t tablesPerRow = 4;
constexpr std::size_t tablesPerColourRow = 6;
constexpr std::size_t tableCount = 2 * tablesPerRow;

} // namespace

ChannelStatistics Histogram::statistics(std::size_t channel) const {
    const std::vector<std::uint32_t>& bins = channels.at(channel);
    ChannelStatistics result{.black = bins.front(), .clipped = bins.back()};
    double sum = 0;
    double squares = 0;
    for (int code = 0; code < std::ssize(bins); ++code) {
        if (bins[code] == 0)
            continue;
        if (result.count == 0)
            result.min = code;
        result.max = code;
        result.count += bins[code];
        sum += static_cast<double>(bins[code]) * code;
        squares += static_cast<double>(bins[code]) * code * code;
    }
    if (const auto count = static_cast<double>(result.count); count > 0) {
        result.mean = sum / count;
        result.deviation = std::sqrt(std::max(0.0, squares / count - result.mean * result.mean));
    }
    return result;
}

double Histogram::percentile(double share) const {
    double left = 0;
    for (const auto& bins : channels)
        left += share * std::accumulate(bins.begin(), bins.end(), 0.0);
    int code = 0;
    for (; code < format.top(); ++code) {
        for (const auto& bins : channels)
            left -= bins[code];
        if (left < 0)
            break;
    }
    return static_cast<double>(code) / format.top();
}

std::size_t HistogramCounter::tableSize() const {
    // The padding keeps one code's counters out of each other's cache sets.
    constexpr std::size_t padding = 80;
    return std::size_t{format_.top()} + 1 + padding;
}

void HistogramCounter::begin(const PixelFormat& format) {
    format_ = format;
    tables_.assign(tableCount * tableSize(), 0);
}

void HistogramCounter::count(std::span<const Sample> row, int y) {
    const std::size_t size = tableSize();
    std::uint32_t* first = tables_.data() + (format_.isBayer() && y % 2 != 0 ? tablesPerRow * size : 0);
    const std::size_t tables = format_.samplesPerPixel() == 3 ? tablesPerColourRow : tablesPerRow;
    std::size_t i = 0;
    if (tables == tablesPerRow) {
        std::uint32_t* second = first + size;
        std::uint32_t* third = second + size;
        std::uint32_t* fourth = third + size;
#pragma GCC unroll 4
        for (; i + tablesPerRow <= row.size(); i += tablesPerRow) {
            std::uint64_t four = 0;
            std::memcpy(&four, row.data() + i, sizeof four);
            ++first[four & 0xFFFF];
            ++second[static_cast<std::uint32_t>(four) >> 16];
            ++third[four >> 32 & 0xFFFF];
            ++fourth[four >> 48];
        }
    } else {
        for (; i + tablesPerColourRow <= row.size(); i += tablesPerColourRow)
#pragma GCC unroll 6
            for (std::size_t table = 0; table < tablesPerColourRow; ++table)
                ++first[table * size + row[i + table]];
    }
    for (; i < row.size(); ++i)
        ++first[i % tables * size + row[i]];
}

void HistogramCounter::finish(Histogram& histogram) const {
    histogram.format = format_;
    histogram.channels.resize(format_.isBayer() ? 4 : format_.samplesPerPixel());
    for (auto& bins : histogram.channels)
        bins.assign(std::size_t{format_.top()} + 1, 0);
    for (int table = 0; table < static_cast<int>(tableCount); ++table) {
        const int channel = format_.colours == Colours::Rgb ? table % 3
                            : format_.colours == Colours::Bgr
                                ? 2 - table % 3
                                : format_.channelAt(table, table / static_cast<int>(tablesPerRow));
        const std::uint32_t* counts = tables_.data() + table * tableSize();
        for (std::uint32_t& bin : histogram.channels[channel])
            bin += *counts++;
    }
}

Histogram histogramOf(const Frame& frame) {
    return histogramOf(frame, {{}, frame.layout.size});
}

Histogram histogramOf(const Frame& frame, QRect box) {
    box &= QRect({}, frame.layout.size);
    PixelFormat format = frame.format();
    format.colours = shifted(format.colours, box.x(), 0);
    HistogramCounter counter;
    counter.begin(format);
    std::vector<Sample> row(static_cast<std::size_t>(box.width()) * format.samplesPerPixel());
    for (int y = box.top(); y <= box.bottom(); ++y) {
        frame.readRow(y, box.x(), row);
        counter.count(row, y);
    }
    Histogram histogram;
    counter.finish(histogram);
    histogram.format = frame.format();
    return histogram;
}

} // namespace camtune
