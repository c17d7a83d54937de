#pragma once

#include "core/procedures/procedure.h"

namespace camtune {

/// Those that take every curve out of the picture.
OptionalSettings linearTone();
/// Whether a gamma curve bends the camera's values, as far as its settings tell.
bool hasCurve(const Settings& settings);

/// Fresh ones from a camera, so that their mean has less noise. A file gives one.
Result<std::vector<FramePtr>> takeFrames(const ProcedureContext& context, FrameReader& reader);
/// The same, with the camera's curve, test pattern and trigger off meanwhile.
Result<std::vector<FramePtr>> takeLinearFrames(const ProcedureContext& context);

} // namespace camtune
