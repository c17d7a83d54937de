#pragma once

#include "core/defects/frame_averager.h"

#include <QRect>
#include <opencv2/core.hpp>

namespace camtune {

// Only the sources of this folder include this, so that OpenCV stays behind them.

/// The first pixel of a channel within a box.
QPoint firstOfChannel(const PixelFormat& format, QRect box, int channel);
/// The mean of the frames in one channel, as floats. For Bayer it has half the size.
cv::Mat planeOf(const FrameAverager& frames, QRect box, int channel);
/// All samples of the mean, with three floats for each pixel of a colour frame.
cv::Mat samplesOf(const FrameAverager& frames);
/// The value below which that share of a float picture lies.
double quantileOf(const cv::Mat& values, double share);

} // namespace camtune
