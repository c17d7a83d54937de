#include "core/genicam/node_map.h"
#include "core/grabber/aravis_source.h"

namespace camtune {

Result<std::vector<FoundCamera>> listUsbCameras() {
    return aravisIsMissing();
}

Result<RemoteDevice> openAravisDevice(const QString& /*address*/, Control /*wanted*/) {
    return aravisIsMissing();
}

bool isOpenHere(Ipv4 /*camera*/) {
    return false;
}

Result<std::shared_ptr<GigeRegisters>> openGigeRegisters(Ipv4 /*camera*/) {
    return aravisIsMissing();
}

} // namespace camtune
