// Preloaded into Wine. A pseudo-terminal has no modem lines, and without them Wine cancels every wait for a byte.
#include <asm/ioctls.h>
#include <sys/syscall.h>
#include <unistd.h>

extern "C" int ioctl(int descriptor, unsigned long request, void* argument) {
    const auto result = static_cast<int>(syscall(SYS_ioctl, descriptor, request, argument));
    if (result == 0 || request != TIOCMGET)
        return result;
    *static_cast<int*>(argument) = 0;
    return 0;
}
