#pragma once

#include "core/base/result.h"

namespace camtune {

/// Writes each Expression of a description into the formulas that use it. Aravis gives 0 for one that uses another or a
/// Constant. The XML must be well formed.
Result<QString> withExpressionsInlined(const QString& xml);

} // namespace camtune
