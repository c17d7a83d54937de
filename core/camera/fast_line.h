#pragma once

#include "core/camera/camera.h"

namespace camtune {

/// Runs a camera's serial line faster for a while.
class FastLine {
public:
    /// Goes to the fastest rate at which test reads show no fault. It does nothing for a camera that is read-only or
    /// has no faster rate, and fails only if the camera is lost or the job is stopped.
    Result<> raise(Camera& camera);
    /// Returns to the rate from before the first raise(), also on a later connection. A stop does not cut it short.
    Result<> putBack(Camera& camera);
    /// As putBack(), at the end of a job that has succeeded. The search for the rate also finds a camera that has
    /// restarted, so the job is confirmed once more.
    Result<> finish(Camera& camera);
    /// In place of putBack(), for a camera that is gone. It fails if that camera may be left at a raised rate.
    Result<> abandon();

private:
    std::optional<Baud> own_;
    Baud raised_{};
};

} // namespace camtune
