#pragma once

#include "core/drivers/described/feature_map.h"

namespace camtune {

/// The features that CamTune keeps for a camera model, such as the clock that a bare sensor is given.
/// They lie in the user's data folder, as a preset would. With no file they have their defaults.
Result<Registers> loadHostSettings(const FeatureMap& description);
Result<> saveHostSettings(const FeatureMap& description, const Registers& registers);

} // namespace camtune
