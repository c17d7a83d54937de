#include "core/platform/port_claim.h"

#include "core/platform/serial_ports.h"

namespace camtune::platform {

// Windows itself gives a port to one program at a time.
Outcome<std::unique_ptr<PortClaim>> PortClaim::take(const QString& path) {
    return std::unique_ptr<PortClaim>(new PortClaim(path, canonicalPortName(path)));
}

} // namespace camtune::platform
