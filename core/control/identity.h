#pragma once

#include "core/control/camera.h"

namespace camtune {

/// Fails if the camera's registers are not those of its described model. It only reads.
Result<> checkIdentity(Camera& camera);

} // namespace camtune
