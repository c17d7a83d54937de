#pragma once

#include <QString>
#include <vector>

namespace camtune::platform {

struct ForbiddenCamera {
    QString name;
    QString device; ///< Such as /dev/bus/usb/002/003.
};

/// The USB3 Vision cameras that are plugged in and that this user may not open. Aravis passes over them in silence.
/// Linux lists them under `root`, and Windows gives none.
std::vector<ForbiddenCamera> forbiddenUsbCameras(const QString& root = {});

/// Why Aravis may not find the USB camera of that name, with the remedy.
QString explainMissingUsbCamera(const QString& name, const QString& root = {});

} // namespace camtune::platform
