#pragma once

#include "core/capture/pool.h"
#include "core/imaging/frame.h"

namespace camtune {

/// Turns the short blocks of a line-scan camera into a picture of its last lines, the newest at the bottom.
class LineScroller {
public:
    explicit LineScroller(int lines) : lines_(lines) {}

    /// A block that is taller than the picture passes as it is. Null if all pictures are still in use.
    FramePtr add(const FramePtr& block);

private:
    int lines_;
    Frame ring_;
    int oldest_ = 0;
    Pool<Frame> pictures_{6};
};

} // namespace camtune
