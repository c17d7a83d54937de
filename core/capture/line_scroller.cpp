#include "line_scroller.h"

#include <algorithm>

namespace camtune {
namespace {

class LineScroller final : public SourceFilter {
public:
    LineScroller(SourcePtr blocks, int lines) : SourceFilter(std::move(blocks)), lines_(lines) {}

    Result<Grab> grab(Frame& frame, Duration timeout) override {
        LET_OR_RETURN(grabbed, SourceFilter::grab(block_, timeout));
        if (grabbed != Grab::Delivered)
            return grabbed;
        if (block_.height() > lines_ || block_.format().packing != Packing::None) {
            std::swap(frame, block_);
            return grabbed;
        }
        const FrameLayout layout{{block_.width(), lines_}, block_.format(), 0};
        if (ring_.layout != layout) {
            ring_.data.clear();
            ring_.reshape(layout);
        }
        for (int y = 0; y < block_.height(); ++y, oldest_ = (oldest_ + 1) % lines_)
            std::copy_n(block_.row(y), layout.rowBytes(), ring_.row(oldest_));
        frame.reshape(layout);
        std::rotate_copy(ring_.row(0), ring_.row(oldest_), ring_.row(lines_), frame.row(0));
        frame.number = block_.number;
        frame.time = block_.time;
        return grabbed;
    }

private:
    int lines_;
    Frame block_;
    Frame ring_;
    int oldest_ = 0;
};

} // namespace

SourcePtr scrollLines(SourcePtr blocks, int lines) {
    return std::make_shared<LineScroller>(std::move(blocks), lines);
}

} // namespace camtune
