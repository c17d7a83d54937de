#pragma once

#include "core/imaging/frame.h"

#include <span>
#include <vector>

namespace camtune {

/// Sums frames. Its memory does not grow with their number.
class FrameAverager {
public:
    /// With more, a sum would no longer be exact as a float.
    static constexpr int mostFrames = 256;

    /// Refuses a frame of another size or format than the first.
    Result<> add(const Frame& frame);

    int count() const { return count_; }
    const FrameLayout& layout() const { return layout_; }
    std::span<const std::uint32_t> row(int y) const {
        return std::span(sums_).subspan(y * layout_.samplesPerRow(), layout_.samplesPerRow());
    }
    /// The distance between codes that occur: 16 for 12 bits at the top of 16.
    int codeStep() const;

private:
    FrameLayout layout_;
    std::vector<std::uint32_t> sums_;
    int count_ = 0;
    unsigned bitsSeen_ = 0;
};

} // namespace camtune
