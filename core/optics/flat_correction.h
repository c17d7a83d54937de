#pragma once

#include "core/defects/frame_averager.h"
#include "core/imaging/flat_map.h"

namespace camtune {

/// (picture − dark) × mean(white − dark) / (white − dark), with a mean for each channel.
class FlatCorrection {
public:
    enum class By {
        Pixel,
        Column, ///< For a line-scan camera: it fits a picture of any height.
    };

    /// `dark` may be null.
    static Result<FlatCorrection> make(const FrameAverager& white, const FrameAverager* dark, By by);

    /// In the picture's own format, unpacked.
    Result<Frame> apply(const Frame& picture) const;
    FlatMap forDisplay() const;

private:
    FrameLayout layout_; ///< Its height is 1 for By::Column.
    std::vector<float> darks_;
    std::vector<float> gains_;
};

} // namespace camtune
