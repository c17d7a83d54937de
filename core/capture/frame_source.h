#pragma once

#include "frame.h"

#include <functional>

namespace camtune {

enum class Grab { Delivered, NothingYet };

/// Where frames come from. One thread at a time uses it.
class FrameSource {
public:
    virtual ~FrameSource() = default;

    virtual Result<> start() { return {}; }
    virtual void stop() {}
    /// Fills `frame`, reusing its memory. It returns within `timeout` plus the time to make one frame.
    virtual Result<Grab> grab(Frame& frame, Duration timeout) = 0;

    /// Whether trigger() does anything. Both may be called from any thread.
    virtual bool canTrigger() const { return false; }
    virtual void trigger() {}
};

/// Opens the real source at the first start(), so that the thread that captures does the waiting.
std::unique_ptr<FrameSource> openLater(std::function<Result<std::unique_ptr<FrameSource>>()> open);

/// Starts the source, takes one frame and stops it. `cancelled` is asked a few times a second.
Result<Frame> grabOne(FrameSource& source, Duration patience, const std::function<bool()>& cancelled = {});

} // namespace camtune
