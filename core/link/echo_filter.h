#pragma once

#include "core/link/link.h"

#include <memory>

namespace camtune {

/// Takes out the echo of an adapter that hears itself, as many two-wire RS-485 ones do.
///
/// It learns whether there is one from the first request and its repeats, so that must be one whose reply never begins
/// with the request itself. Later ones cannot tell: some cameras answer a write by repeating it.
std::unique_ptr<Link> withoutEcho(std::unique_ptr<Link> link);

} // namespace camtune
