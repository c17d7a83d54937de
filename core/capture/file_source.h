#pragma once

#include "frame_source.h"
#include "image_file.h"

namespace camtune {

/// An image, a .raw dump, or a folder of them in the order of their names, played in a loop.
Result<std::unique_ptr<FrameSource>> openFileSource(const QString& path, const FrameHints& hints);

} // namespace camtune
