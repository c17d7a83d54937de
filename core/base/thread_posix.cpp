#include "core/base/thread_posix.h"

#ifdef __linux__
#include <sys/resource.h>
#include <unistd.h>
#endif

namespace camtune {

void yieldThisThreadToTheWindow() {
#ifdef __linux__
    // On Linux, niceness belongs to each thread. Qt's thread priorities have no effect there.
    setpriority(PRIO_PROCESS, gettid(), getpriority(PRIO_PROCESS, getpid()) + 5);
#endif
}

} // namespace camtune
