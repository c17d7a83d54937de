#pragma once

#include <QString>
#include <vector>

namespace camtune {

struct ForbiddenCamera {
    QString name;
    QString device; ///< Such as /dev/bus/usb/002/003.
};

/// The USB3 Vision cameras that are plugged in and that this user may not open. Aravis passes over them in silence.
/// Linux lists them under `root`, and other systems give none.
std::vector<ForbiddenCamera> forbiddenUsbCameras(const QString& root = {});

QString explainForbidden(const ForbiddenCamera& camera);

} // namespace camtune
