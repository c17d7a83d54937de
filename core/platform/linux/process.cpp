#include "core/platform/process.h"

#include <QByteArray>
#include <atomic>
#include <csignal>
#include <fcntl.h>
#include <memory>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

namespace camtune::platform {

void prepareProcess() {
    // A closed standard stream would give its number to the next file or port, and the program would print into that.
    for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO})
        if (fcntl(stream, F_GETFD) < 0)
            open("/dev/null", O_RDONLY); // It takes the lowest free number, and refuses writes.
}

void onStopRequest(void (*handler)()) {
    static std::atomic<void (*)()> kept;
    kept = handler;
    for (const int request : {SIGINT, SIGTERM, SIGHUP})
        std::signal(request, [](int /*number*/) { kept.load()(); });
    // The write that raises one of these then fails, and is reported.
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
}

bool hasDisplay() {
    return !qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
           !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
}

void drawWithoutDisplay() {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
}

void yieldThisThreadToTheWindow() {
    // Niceness belongs to each thread. Qt's thread priorities have no effect on Linux.
    setpriority(PRIO_PROCESS, gettid(), getpriority(PRIO_PROCESS, getpid()) + 5);
}

void preferLargePages(void* memory, std::size_t bytes) {
    constexpr std::size_t largePage = std::size_t{2} << 20;
    if (std::align(largePage, largePage, memory, bytes))
        madvise(memory, bytes / largePage * largePage, MADV_HUGEPAGE);
}

} // namespace camtune::platform
