#pragma once

#include "core/base/stop.h"

namespace camtune {

/// From the first call on, Ctrl-C and a request to terminate set this flag instead of ending the program, so that it
/// can leave the camera in order.
const StopFlag& stopOnSignals();

} // namespace camtune
