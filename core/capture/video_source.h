#pragma once

#include "frame_source.h"

namespace camtune {

bool isVideoFileName(const QString& path);
/// Played in a loop at its own rate, in 8-bit colour.
Result<SourcePtr> openVideoFile(const QString& path);

QStringList listVideoDevices();
/// A V4L2 device, by its path or number.
Result<SourcePtr> openVideoDevice(const QString& device);

} // namespace camtune
