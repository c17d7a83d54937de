#pragma once

#include "frame_source.h"

namespace camtune {

/// Turns the short blocks of a line-scan camera into a picture of its last `lines` lines, the newest at the bottom.
/// A block that is taller than that passes as it is.
SourcePtr scrollLines(SourcePtr blocks, int lines);

} // namespace camtune
