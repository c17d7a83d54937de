#pragma once

#include "core/device/driver.h"
#include "core/protocol/channel.h"

namespace camtune {

/// Refuses a rate that the camera or the link cannot change to. The present rate passes.
Result<> requireBaudChange(const Description& description, Access access, const Channel& channel, Baud baud);

} // namespace camtune
