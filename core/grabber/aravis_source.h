#pragma once

#include "core/grabber/remote_device.h"

#include <vector>

namespace camtune {

struct FoundCamera {
    QString address; ///< As openAravisSource() takes it.
    QString description;
};

/// Broadcasts on every network, so it is only for when the user asks.
Result<std::vector<FoundCamera>> searchForCameras();

/// A GigE Vision camera by its IPv4 address, or a USB3 Vision one as "usb:GUID". It broadcasts nothing.
Result<SourcePtr> openAravisSource(const QString& address);
/// The same, with its registers.
Result<RemoteDevice> openAravisDevice(const QString& address);

} // namespace camtune
