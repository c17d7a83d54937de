#pragma once

#include "core/base/result.h"
#include "core/base/wire.h"

namespace camtune {

/// A blocking byte pipe to a camera. It is created, used and destroyed on one thread.
class Link {
public:
    virtual ~Link() = default;

    virtual Result<> write(ByteView bytes) = 0;
    /// What has arrived, waiting up to `timeout` for the first byte. Empty if nothing came.
    virtual Result<Bytes> read(Duration timeout) = 0;

    /// Whether this end can be switched to the rate.
    virtual bool supports(Baud baud) const = 0;
    virtual Result<> setBaud(Baud baud) = 0;
    /// Whether requests have been seen to come back. They are not among what read() gives.
    virtual bool echoes() const { return false; }
    /// Finds that out afresh, from the next request.
    virtual void forgetEcho() {}

    /// Every time-out is measured by this clock, so that a simulated link can skip the waiting.
    virtual TimePoint now() const { return Clock::now(); }
};

} // namespace camtune
