#include "core/base/files_posix.h"

#ifdef Q_OS_UNIX
#include <fcntl.h>
#include <unistd.h>
#endif

namespace camtune {

std::error_code syncToDisk([[maybe_unused]] QFileDevice& file) {
#ifdef Q_OS_UNIX
    // EINVAL is from a file system that has nothing to wait for.
    if (fsync(file.handle()) != 0 && errno != EINVAL)
        return {errno, std::generic_category()};
#endif
    return {};
}

void occupyClosedStreams() {
#ifdef Q_OS_UNIX
    for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO})
        if (fcntl(stream, F_GETFD) < 0)
            open("/dev/null", O_RDONLY); // It takes the lowest free number.
#endif
}

} // namespace camtune
