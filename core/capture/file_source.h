#pragma once

#include "core/capture/frame_source.h"
#include "core/imaging/image_file.h"

namespace camtune {

/// An image, a stack, a raw dump, a video, or a folder of images in the order of their names, played in a loop.
Result<SourcePtr> openFileSource(const QString& path, const FrameHints& hints);

} // namespace camtune
