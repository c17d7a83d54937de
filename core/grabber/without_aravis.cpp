#include "core/base/text.h"
#include "core/grabber/aravis_source.h"
#include "core/grabber/node_map.h"

namespace camtune {
namespace {

tl::unexpected<Error> aravisIsMissing() {
    return fail(ErrorKind::Source,
                Text::tr("This CamTune was built without Aravis, which GenTL, GigE and USB3 Vision need."));
}

} // namespace

Result<std::unique_ptr<NodeMap>> NodeMap::create(const QByteArray& /*file*/,
                                                 Port /*port*/) { // NOLINT(performance-unnecessary-value-param)
    return aravisIsMissing();
}

Result<std::vector<FoundCamera>> searchForCameras() {
    return aravisIsMissing();
}

Result<SourcePtr> openAravisSource(const QString& /*address*/) {
    return aravisIsMissing();
}

} // namespace camtune
