#include "core/platform/usb_access.h"

#include "core/platform/outcome.h"

namespace camtune::platform {

std::vector<ForbiddenCamera> forbiddenUsbCameras(const QString& /*root*/) {
    return {};
}

QString explainMissingUsbCamera(const QString& name, const QString& /*root*/) {
    return System::tr("There is no camera %1. Check its cable. While its maker's driver is installed, a USB camera is "
                      "reached through the maker's GenTL producer, which \"camtune-cli sources\" lists. Without a "
                      "producer, give the camera the WinUSB driver.")
        .arg(name);
}

} // namespace camtune::platform
