#include "tests/support/system.h"

#include <csignal>
#include <sys/resource.h>
#include <sys/socket.h>

namespace camtune::test {
namespace {

rlimit formerSizeLimit{};

} // namespace

FileSizeLimit::FileSizeLimit(std::size_t bytes) {
    std::signal(SIGXFSZ, SIG_IGN);
    getrlimit(RLIMIT_FSIZE, &formerSizeLimit);
    const rlimit limit{bytes, formerSizeLimit.rlim_max};
    setrlimit(RLIMIT_FSIZE, &limit);
}

FileSizeLimit::~FileSizeLimit() {
    setrlimit(RLIMIT_FSIZE, &formerSizeLimit);
}

QString FileSizeLimit::cause() {
    return "File too large";
}

QString someSystemLibrary() {
    return "libm.so.6";
}

int largestSocketBuffer() {
    int largest = 0;
    for (int descriptor = 0; descriptor < 1024; ++descriptor) {
        int size = 0;
        socklen_t length = sizeof size;
        if (getsockopt(descriptor, SOL_SOCKET, SO_RCVBUF, &size, &length) == 0)
            largest = std::max(largest, size);
    }
    return largest;
}

} // namespace camtune::test
