#include "core/platform/linux/exclusive_watch.h"

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <fcntl.h>
#include <sys/ioctl.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

namespace camtune::platform {
namespace {

/// Runs in the child of a process with threads, so it may make system calls only.
[[noreturn]] void releaseAfterParent(int terminal, int lifeline) {
    // Whatever ends the parent, by its group or by its name, must spare the child.
    sigset_t all;
    sigfillset(&all);
    sigprocmask(SIG_SETMASK, &all, nullptr);
    setsid();
    prctl(PR_SET_NAME, "port-watch");

    // The parent's other ports, locks and pipes must close when it closes them.
    const auto [low, high] = std::minmax({static_cast<unsigned>(terminal), static_cast<unsigned>(lifeline)});
    if (low > 0)
        close_range(0, low - 1, 0);
    close_range(low + 1, high - 1, 0);
    if (close_range(high + 1, ~0U, 0) != 0)
        _exit(1);

    char nothing = 0;
    if (read(lifeline, &nothing, 1) == 0)
        ioctl(terminal, TIOCNXCL);
    _exit(0);
}

} // namespace

std::unique_ptr<ExclusiveWatch> ExclusiveWatch::start(int descriptor) {
    std::array<int, 2> ends{};
    if (pipe2(ends.data(), O_CLOEXEC) != 0)
        return nullptr;
    const pid_t child = fork();
    if (child == 0)
        releaseAfterParent(descriptor, ends[0]);
    close(ends[0]);
    if (child < 0) {
        close(ends[1]);
        return nullptr;
    }
    return std::unique_ptr<ExclusiveWatch>(new ExclusiveWatch(child, ends[1]));
}

ExclusiveWatch::~ExclusiveWatch() {
    kill(child_, SIGKILL);
    while (waitpid(child_, nullptr, 0) < 0 && errno == EINTR) {
    }
    close(lifeline_);
}

} // namespace camtune::platform
