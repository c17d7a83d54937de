#include "core/platform/serial_ports.h"

#include <QFileInfo>
#include <linux/serial.h>
#include <poll.h>
#include <sys/ioctl.h>

namespace camtune::platform {

QString canonicalPortName(const QString& name) {
    const QString target = QFileInfo(name).canonicalFilePath();
    return target.isEmpty() ? name : target;
}

QString shortPortName(const QString& name) {
    return name.startsWith("/dev/") && name.count('/') < 4 ? name.section('/', 2) : name.section('/', -1);
}

void requestLowLatency(const QSerialPort& port) {
    serial_struct settings{};
    if (ioctl(port.handle(), TIOCGSERIAL, &settings) != 0)
        return;
    settings.flags |= ASYNC_LOW_LATENCY;
    ioctl(port.handle(), TIOCSSERIAL, &settings);
}

bool hasHungUp(const QSerialPort& port) {
    pollfd state{port.handle(), 0, 0};
    return poll(&state, 1, 0) > 0 && (state.revents & POLLHUP) != 0;
}

} // namespace camtune::platform
