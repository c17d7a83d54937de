#pragma once

#include "core/imaging/histogram.h"
#include "core/procedures/procedure.h"
#include "core/tone/ready_curves.h"

namespace camtune {

/// Of a frame that is taken with the gamma table off, so that it does not depend on the curve.
Result<Histogram> measureInput(const ProcedureContext& context);

/// Puts the black and white points where a thousandth of the samples lie beyond each. The rest is kept.
Levels autoLevels(const Histogram& input, Levels levels);
Curve equalise(const Histogram& input);

/// Whether two curves differ by no more than the noise between two frames makes them.
bool isMuchTheSame(const GammaTable& one, const GammaTable& other);

} // namespace camtune
