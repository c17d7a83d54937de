// Preloaded into Wine, which needs these two helps here and Windows does not.
#include <asm/ioctls.h>
#include <dlfcn.h>
#include <string_view>
#include <sys/syscall.h>
#include <unistd.h>

/// A pseudo-terminal has no modem lines, and without them Wine cancels every wait for a byte.
extern "C" int ioctl(int descriptor, unsigned long request, void* argument) {
    const auto result = static_cast<int>(syscall(SYS_ioctl, descriptor, request, argument));
    if (result == 0 || request != TIOCMGET)
        return result;
    *static_cast<int*>(argument) = 0;
    return 0;
}

/// Once it has read the routes of IPv6, Wine 10 fails to list the adapters for Qt.
extern "C" void* fopen(const char* path, const char* mode) {
    static const auto original = reinterpret_cast<decltype(&fopen)>(dlsym(RTLD_NEXT, "fopen"));
    return original(std::string_view(path) == "/proc/net/ipv6_route" ? "/dev/null" : path, mode);
}
