#pragma once

#include <memory>

namespace camtune::platform {

/// Ends a pseudo-terminal's exclusive mode if this process is killed.
///
/// A real port leaves that mode when its last holder has gone. A pseudo-terminal keeps it for as long as its other end
/// is open, and then only root can open it again. A killed process cannot tidy up, so a child process waits for that.
class ExclusiveWatch {
public:
    /// Null if no child can be started. The child shares `descriptor`, and so any flock() on it, until it has finished.
    static std::unique_ptr<ExclusiveWatch> start(int descriptor);
    ExclusiveWatch(const ExclusiveWatch&) = delete;
    ExclusiveWatch& operator=(const ExclusiveWatch&) = delete;
    ~ExclusiveWatch();

private:
    ExclusiveWatch(int child, int lifeline) : child_(child), lifeline_(lifeline) {}

    int child_;
    int lifeline_; ///< A pipe to the child, which the system closes when this process ends.
};

} // namespace camtune::platform
