#include "core/grabber/node_map.h"

#include "core/base/text.h"

namespace camtune {

Result<> acquireContinuously(NodeMap& camera) {
    const QString continuous = "Continuous";
    if (camera.get("AcquisitionMode").value_or(continuous) == continuous)
        return {};
    return camera.set("AcquisitionMode", continuous).map_error([](const Error& why) {
        return Error{ErrorKind::Source,
                     Text::tr("AcquisitionMode cannot be set to Continuous (%1). Close any other program that "
                              "controls the camera, or set it in the vendor's tool.")
                         .arg(why.message)};
    });
}

Result<> fireTrigger(NodeMap& features, const QString& command) {
    return features.execute(command).map_error([](const Error& why) {
        return Error{ErrorKind::Source, Text::tr("The software trigger was refused.") + ' ' + why.message};
    });
}

} // namespace camtune
