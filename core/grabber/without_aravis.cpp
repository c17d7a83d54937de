#include "core/genicam/node_map.h"
#include "core/grabber/aravis_source.h"

namespace camtune {

Result<std::vector<FoundCamera>> searchForCameras() {
    return aravisIsMissing();
}

Result<RemoteDevice> openAravisDevice(const QString& /*address*/) {
    return aravisIsMissing();
}

Result<SourcePtr> openAravisSource(const QString& /*address*/) {
    return aravisIsMissing();
}

} // namespace camtune
