#pragma once

#include "core/rig/rig.h"

namespace camtune {

/// How a camera is plugged in. It decides which rows the connect dialog has.
enum class Way { Serial, Network, GenTl, PicturesOnly, Simulator };

/// `options` have their defaults.
Way wayOf(const RigOptions& options);

} // namespace camtune
