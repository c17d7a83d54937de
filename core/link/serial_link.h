#pragma once

#include "core/link/link.h"

#include <memory>

namespace camtune {

struct PortInfo {
    QString path;
    QString description;
};

std::vector<PortInfo> listSerialPorts();

/// `path` is a device such as /dev/ttyUSB0 or COM3. A missing, busy and forbidden port each get their own message.
Result<std::unique_ptr<Link>> openSerialLink(const QString& path);

} // namespace camtune
