#pragma once

#include "core/storage/preset.h"

namespace camtune {

/// Without calibration and defects.
Preset withoutUnitData(Preset preset);

/// Gives a unit the live settings and the curve from a backup or a preset of any unit of its model, as one
/// transaction. Its calibration and defects stay its own. Of a backup that CamTune has kept before a store, it takes
/// what the camera started with until then.
Result<Change> giveSettings(Camera& camera, const QString& path);

/// Saves the last known settings of a unit that has been taken off its connection, with its last picture if there is
/// one. Gives the path of the preset.
Result<QString> keepPredecessor(const Description& description, Preset settings, const FramePtr& picture);

} // namespace camtune
