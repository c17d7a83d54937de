#pragma once

#include "core/imaging/frame.h"

#include <QPointF>

namespace camtune {

/// What each column of a line-scan camera has read over some lines.
struct LineProfile {
    enum class Trace { Mean, Least, Most };

    struct Column {
        int x = 0;
        double mean = 0;
        Sample least = 0;
        Sample most = 0;

        double of(Trace trace) const { return trace == Trace::Mean ? mean : trace == Trace::Least ? least : most; }
    };

    PixelFormat format;
    int width = 0;
    int lines = 0;
    std::vector<std::vector<Column>> channels; ///< In the order of the format's channelNames().

    /// The columns of a channel from `first` to `last`.
    std::span<const Column> within(std::size_t channel, int first, int last) const;
};

/// Of the last lines of a frame, which are the newest.
LineProfile lineProfileOf(const Frame& frame, int lines);

/// More columns than `mostPoints` are thinned to the least and the greatest value of each stretch, so that no peak is
/// lost. A point lies in the middle of its pixel.
QList<QPointF> pointsOf(std::span<const LineProfile::Column> columns, LineProfile::Trace trace, int mostPoints);

/// A row for each column. `held` may be null.
QString asCsv(const LineProfile& profile, const LineProfile* held);

/// In hertz, for pixels that are as long as they are wide. `speed` is in mm/s, and `view` in mm across `pixels`.
constexpr double squarePixelRate(double speed, double view, int pixels) {
    return speed * pixels / view;
}

} // namespace camtune
