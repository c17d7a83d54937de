#include "core/platform/port_claim.h"

namespace camtune::platform {

QString PortClaim::explainFailure(const QSerialPort& port) const {
    switch (port.error()) {
    case QSerialPort::DeviceNotFoundError: return missing();
    case QSerialPort::PermissionError: return inUse();
    default: return System::tr("%1 cannot be opened as a serial port: %2.").arg(path_, asCause(port.errorString()));
    }
}

QString PortClaim::missing() const {
    return System::tr("The port %1 does not exist. Plug in the adapter, or choose one of the listed ports.").arg(path_);
}

QString PortClaim::inUse() const {
    return System::tr("The port %1 is in use. Close the other program that has it open.").arg(path_);
}

} // namespace camtune::platform
