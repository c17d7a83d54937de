#pragma once

#include "core/defects/frame_averager.h"

#include <QRect>

namespace camtune {

/// All but the levels are in percent.
struct ChannelEvenness {
    QString name;
    double mean = 0;               ///< These two are in counts.
    double brightest = 0;          ///< Of the columns, and of 8 by 8 zones.
    double deviation = 0;          ///< These four are against the mean: the standard deviation of the pixels,
    double columnDeviation = 0;    ///< that of the column means,
    double stripes = 0;            ///< the same without the shading,
    double tapStep = 0;            ///< and the largest step between taps.
    double shading = 0;            ///< How far the darkest zone is below the brightest.
    double oddEven = 0;            ///< How far the brighter of the odd and the even columns are above the others.
    std::vector<double> columns{}; ///< Their means, in counts.
};

/// A dark spot, as dust makes. On a line sensor it is a streak.
struct Blemish {
    QPoint at;
    double size = 0;  ///< Its diameter at half its depth, in pixels.
    double depth = 0; ///< In percent of its surroundings.
};

struct Evenness {
    QRect box;
    PixelFormat format;
    bool lineScan = false;
    std::vector<ChannelEvenness> channels;
    std::vector<Blemish> blemishes; ///< The deepest first.
    double clipped = 0;             ///< The percentage of samples at full scale.
    /// In percent: how far a twentieth of the picture strays from the shading, in features larger than a few pixels.
    double texture = 0;
    double flicker = 0; ///< In percent, from the darkest moment to the brightest. Whoever takes the frames gives it.
    QSize mapSize;
    std::vector<float> map; ///< Row by row: a small copy of the picture, as a share of its mean.

    /// Of the channel in which that figure is highest.
    double worst(double ChannelEvenness::*figure) const;
};

struct SensorLayout {
    bool lineScan = false; ///< The rows are moments.
    int taps = 0;          ///< 0 if that is not known.
};

/// Of the mean of the frames. It refuses a box that is too small.
Result<Evenness> measureEvenness(const FrameAverager& frames, QRect box, SensorLayout sensor);

/// How far the brighter of the odd and the even columns are above the others, in percent, in the worst channel of any
/// scene. Nothing if it is too dark or too bright to tell.
std::optional<double> oddEvenOfScene(const Frame& frame);

} // namespace camtune
