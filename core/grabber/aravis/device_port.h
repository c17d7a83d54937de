#pragma once

#include "core/genicam/aravis/glib_handles.h"
#include "core/genicam/node_map.h"

namespace camtune {

/// Makes a request of Aravis, and repeats it for a moment while the camera says that it is busy.
Result<> askDevice(const std::function<gboolean(GError**)>& request, CallError& error);
Result<> askDevice(const std::function<gboolean(GError**)>& request);

/// The device's memory, as bytes. The device must outlive it.
NodeMap::Port memoryPortOf(ArvDevice* device);

} // namespace camtune
