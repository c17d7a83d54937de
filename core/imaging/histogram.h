#pragma once

#include "core/imaging/frame.h"

#include <QRect>

namespace camtune {

struct ChannelStatistics {
    std::uint64_t count = 0;
    int min = 0;
    int max = 0;
    double mean = 0;
    double deviation = 0;
    std::uint64_t black = 0;   ///< Samples at 0.
    std::uint64_t clipped = 0; ///< Samples at the top code.
};

/// How often each code occurs, by channel and at full depth.
struct Histogram {
    PixelFormat format;
    std::vector<std::vector<std::uint32_t>> channels; ///< In the order of format.channelNames().

    ChannelStatistics statistics(std::size_t channel) const;
    /// The level, from 0 to 1, up to which this share of all samples lies.
    double percentile(double share) const;
};

/// Counts rows as they pass, so that a frame is read only once. It keeps its memory from frame to frame.
class HistogramCounter {
public:
    void begin(const PixelFormat& format);
    /// The row starts at an even column.
    void count(std::span<const Sample> row, int y);
    void finish(Histogram& histogram) const;

private:
    std::size_t tableSize() const;

    PixelFormat format_;
    std::vector<std::uint32_t> tables_;
};

Histogram histogramOf(const Frame& frame);
Histogram histogramOf(const Frame& frame, QRect box);

} // namespace camtune
