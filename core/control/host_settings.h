#pragma once

#include "core/description/description.h"

namespace camtune {

/// The features that CamTune keeps for a camera model, such as the clock that a bare sensor is given.
/// They lie in the user's data folder, as a preset would. With no file they have their defaults.
Result<Registers> loadHostSettings(const Description& description);
Result<> saveHostSettings(const Description& description, const Registers& registers);

} // namespace camtune
