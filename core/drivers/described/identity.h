#pragma once

#include "core/drivers/described/register_camera.h"

namespace camtune {

/// Fails if the camera's registers are not those of its described model. It only reads.
Result<> checkIdentity(RegisterCamera& camera);

} // namespace camtune
