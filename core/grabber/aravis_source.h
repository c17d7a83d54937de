#pragma once

#include "core/gige/addresses.h"
#include "core/gige/registers.h"
#include "core/grabber/remote_device.h"

#include <vector>

namespace camtune {

struct FoundCamera {
    QString address; ///< As openAravisDevice() takes it.
    QString description;
};

Result<std::vector<FoundCamera>> listUsbCameras();

/// A GigE Vision camera by its IPv4 address, or a USB3 Vision one as "usb:GUID". It broadcasts nothing.
Result<RemoteDevice> openAravisDevice(const QString& address, Control wanted = Control::Always);
/// The same, for its frames alone.
inline Result<SourcePtr> openAravisSource(const QString& address) {
    return openAravisDevice(address, Control::ForFrames).map(&RemoteDevice::source);
}
/// Whether this program has that camera open for changes.
bool isOpenHere(Ipv4 camera);
/// On that connection, if there is one, since a camera takes changes from only one.
Result<std::shared_ptr<GigeRegisters>> openGigeRegisters(Ipv4 camera);

} // namespace camtune
