#include "core/platform/usb_access.h"

#include "core/platform/outcome.h"

#include <QDir>
#include <QFile>
#include <algorithm>

namespace camtune::platform {
namespace {

QString usbAttribute(const QDir& folder, const QString& name) {
    QFile file(folder.filePath(name));
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readLine()).trimmed() : QString();
}

bool isUsb3Vision(const QDir& device) {
    return std::ranges::any_of(device.entryList({"*:*"}, QDir::Dirs), [&](const QString& interface) {
        return usbAttribute(device, interface + "/bInterfaceClass") == "ef" &&
               usbAttribute(device, interface + "/bInterfaceSubClass") == "05";
    });
}

} // namespace

std::vector<ForbiddenCamera> forbiddenUsbCameras(const QString& root) {
    std::vector<ForbiddenCamera> cameras;
    for (const QFileInfo& entry :
         QDir(root + "/sys/bus/usb/devices").entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot)) {
        const QDir folder(entry.filePath());
        const QString device = "/dev/bus/usb/" + usbAttribute(folder, "busnum").rightJustified(3, '0') + '/' +
                               usbAttribute(folder, "devnum").rightJustified(3, '0');
        if (const QFileInfo node(root + device); node.exists() && !node.isWritable() && isUsb3Vision(folder))
            cameras.push_back(
                {(usbAttribute(folder, "manufacturer") + ' ' + usbAttribute(folder, "product")).trimmed(), device});
    }
    return cameras;
}

QString explainMissingUsbCamera(const QString& name, const QString& root) {
    // A camera tells its GUID only once it is open, so any forbidden one may be the one that is meant.
    const std::vector<ForbiddenCamera> forbidden = forbiddenUsbCameras(root);
    if (forbidden.empty())
        return System::tr("There is no camera %1. Check its cable. \"camtune-cli sources --search\" lists those that "
                          "are plugged in.")
            .arg(name);
    return System::tr("You have no permission to use the USB camera %1 (%2). CamTune's package installs the udev rules "
                      "60-camtune.rules, which give it to the group plugdev. Join that with \"sudo usermod -aG plugdev "
                      "$USER\", log in again, and plug the camera in again.")
        .arg(forbidden.front().name, forbidden.front().device);
}

} // namespace camtune::platform
