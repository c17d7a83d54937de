#pragma once

#include "core/link/link.h"

#include <memory>

namespace camtune {

/// Those in the folders that CLSERIALPATH names, and the simulator's.
QStringList cameraLinkLibraries();

/// A port of a grabber's Camera Link serial library, as "LIBRARY" or "LIBRARY#INDEX".
Result<std::unique_ptr<Link>> openCameraLinkSerial(const QString& address);

} // namespace camtune
