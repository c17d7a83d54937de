#include "core/link/serial_posix.h"

#ifdef Q_OS_LINUX
#include <linux/serial.h>
#include <poll.h>
#include <sys/ioctl.h>
#endif

namespace camtune {

void requestLowLatency([[maybe_unused]] const QSerialPort& port) {
#ifdef Q_OS_LINUX
    serial_struct settings{};
    if (ioctl(port.handle(), TIOCGSERIAL, &settings) != 0)
        return;
    settings.flags |= ASYNC_LOW_LATENCY;
    ioctl(port.handle(), TIOCSSERIAL, &settings);
#endif
}

bool hasHungUp([[maybe_unused]] const QSerialPort& port) {
#ifdef Q_OS_LINUX
    pollfd state{port.handle(), 0, 0};
    return poll(&state, 1, 0) > 0 && (state.revents & POLLHUP) != 0;
#else
    return false;
#endif
}

} // namespace camtune
