#pragma once

#include "core/control/camera.h"

namespace camtune {

/// Runs `work`, and then puts back every setting that it changed, even if it failed or was stopped.
/// If the camera loses power meanwhile, the job fails, and every setting from before it is put back.
Result<> withSettingsPutBack(Camera& camera, Task task, const std::function<Result<>()>& work);

} // namespace camtune
