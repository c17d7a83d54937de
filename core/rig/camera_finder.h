#pragma once

#include "core/camera/camera.h"
#include "core/link/link.h"

namespace camtune {

/// What has answered on a port.
struct PortFinding {
    std::vector<DescriptionPtr> models; ///< Several if reads cannot tell them apart. None for an unknown device.
    std::optional<Baud> baud;           ///< Nothing if the far end of the link sets the rate.
    QString ownName;                    ///< Maker and model, from a camera that describes itself.
};

/// Asks which of the built-in cameras is on the link, and writes to none of them. Nothing if all stays silent.
///
/// One protocol's read can be another's write, and bytes that are sent too fast arrive as any bytes at all. So it goes
/// from the slowest rate to the fastest, at each rate from the cameras that are most easily harmed to the questions
/// that could harm them, and ends at the first rate at which anything answers. A user's own descriptions are not tried,
/// since nobody has checked their questions against the other cameras.
Result<std::optional<PortFinding>> findCameraOn(std::unique_ptr<Link> link, const StopFlag* stop = nullptr);

} // namespace camtune
