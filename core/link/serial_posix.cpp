#include "serial_posix.h"

#ifdef Q_OS_LINUX
#include <linux/serial.h>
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

} // namespace camtune
