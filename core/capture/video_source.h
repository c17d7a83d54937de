#pragma once

#include "core/capture/frame_source.h"
#include "core/imaging/frame_hints.h"

namespace camtune {

/// False in a build that has neither video files nor video devices.
bool hasVideo();

bool isVideoFileName(const QString& path);
/// Played in a loop at its own rate. A grey video stays grey, with its own depth.
Result<SourcePtr> openVideoFile(const QString& path, const FrameHints& hints = {});

QStringList listVideoDevices();

/// Stands for ioctl(), so that a test can be the driver.
using DeviceControl = std::function<int(int descriptor, unsigned long request, void* argument)>;
/// A V4L2 device, by its path or number, in the size, format and rate that it is set to.
Result<SourcePtr> openVideoDevice(const QString& device, const DeviceControl& control = {});

} // namespace camtune
