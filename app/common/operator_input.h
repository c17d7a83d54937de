#pragma once

#include "core/base/result.h"

namespace camtune {

/// Waits for a line on standard input. It fails at the end of the input, and once `isStopped` says so.
Result<> awaitEnterKey(const std::function<bool()>& isStopped);

} // namespace camtune
