#pragma once

#include "core/platform/outcome.h"

#include <QFileInfo>

namespace camtune::platform {

/// Fails, with the remedy, if the device exists and this user may not read and write it. `name` is what the user gave.
inline Outcome<> requireAccess(const QFileInfo& device, const QString& name) {
    if (!device.exists() || (device.isReadable() && device.isWritable()))
        return {};
    return tl::unexpected(System::tr("You have no permission to use %1. Join its group with \"sudo usermod -aG %2 "
                                     "$USER\", then log in again.")
                              .arg(name, device.group()));
}

} // namespace camtune::platform
