#pragma once

#include "core/imaging/frame.h"

#include <array>
#include <optional>

namespace camtune {

/// The variance from pixel to pixel of a stack's mean image, less the temporal noise that is left in it. In DN².
struct SpatialVariance {
    double whole = 0;
    double fine = 0;       ///< Without the slow changes that the light and the lens cause.
    int hotPixels = 0;     ///< Those that lie more than six deviations above the mean.
    double withoutHot = 0; ///< As `whole`, but without them.
};

/// What images that were taken alike show in one channel. Levels are in DN.
struct ChannelLevels {
    double mean = 0;
    double variance = 0; ///< Temporal, without a change of the whole image's level.
    double pixels = 0;
    double atZero = 0;  ///< The share of the samples.
    double atTop = 0;   ///< Likewise.
    double flicker = 0; ///< The most that a band of rows changes from image to image, beyond what noise explains.
    double shading = 0; ///< From the darkest to the brightest part of the image, likewise.
    std::optional<SpatialVariance> spatial{}; ///< Only for more than two images.
};

/// Sums images up as they come, so that its memory is that of one image however many there are.
class ImageStack {
public:
    /// `top` is the highest code. The layout must have a whole cell of the colour pattern.
    ImageStack(const FrameLayout& layout, int top);

    /// The frame must have the stack's size and colours. Returns its highest value.
    int add(const Frame& frame);
    /// In the order of the format's channelNames(). It needs two images.
    std::vector<ChannelLevels> levels() const;

private:
    /// The image is judged in so many bands, and in so many tiles each way.
    static constexpr int parts = 8;

    struct Plane {
        int firstSample = 0;
        int firstRow = 0;
        std::vector<std::uint32_t> sums;
        double squares = 0;
        double atZero = 0;
        double atTop = 0;
        double squaredMeans = 0;
        std::array<double, parts> lowestBand{};
        std::array<double, parts> highestBand{};
    };

    ChannelLevels levelsOf(const Plane& plane) const;
    double shadingOf(const Plane& plane) const;
    SpatialVariance spatialOf(const Plane& plane, const ChannelLevels& levels) const;

    int top_;
    int sampleStep_;
    int rowStep_;
    int width_; ///< Of a plane.
    int height_;
    int count_ = 0;
    std::vector<Plane> planes_;
};

} // namespace camtune
