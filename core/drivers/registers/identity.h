#pragma once

#include "core/drivers/registers/register_driver.h"

namespace camtune {

/// Fails if the camera's registers are not those of its described model. It only reads.
Result<> checkIdentity(RegisterDriver& driver, const Assumptions& assumptions);

} // namespace camtune
