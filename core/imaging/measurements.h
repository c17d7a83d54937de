#pragma once

#include "core/imaging/frame.h"

#include <QPoint>
#include <QRect>
#include <vector>

namespace camtune {

/// The values of one channel along a line.
struct Profile {
    int channel = 0;       ///< An index into the format's channelNames().
    QList<QPointF> points; ///< Position in the frame, and value.
};

/// Along the row or column through `through`, within `box`. A line longer than `mostPoints` is thinned to the least
/// and greatest value of each stretch, so that no peak is lost.
std::vector<Profile> profilesOf(const Frame& frame, QRect box, QPoint through, Qt::Orientation direction,
                                int mostPoints);

/// The mean of each channel over the cells of a box in which no sample is clipped, in the order of channelNames().
/// Empty if there are none.
std::vector<double> unclippedMeans(const Frame& frame, QRect box);

} // namespace camtune
