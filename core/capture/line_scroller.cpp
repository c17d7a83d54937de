#include "core/capture/line_scroller.h"

#include <algorithm>

namespace camtune {

FramePtr LineScroller::add(const FramePtr& block) {
    if (block->height() > lines_ || block->format().packing != Packing::None)
        return block;
    const FrameLayout layout{{block->width(), lines_}, block->format(), 0};
    if (ring_.layout != layout) {
        ring_.data.clear();
        ring_.reshape(layout);
    }
    for (int y = 0; y < block->height(); ++y, oldest_ = (oldest_ + 1) % lines_)
        std::copy_n(block->row(y), layout.rowBytes(), ring_.row(oldest_));

    const std::shared_ptr<Frame> picture = pictures_.borrow();
    if (picture) {
        picture->reshape(layout);
        std::rotate_copy(ring_.row(0), ring_.row(oldest_), ring_.row(lines_), picture->row(0));
        picture->number = block->number;
        picture->time = block->time;
    }
    return picture;
}

} // namespace camtune
