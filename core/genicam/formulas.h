#pragma once

#include "core/genicam/genicam_xml.h"

namespace camtune {

/// Rewrites the formulas that Aravis would work out as 0, without an error: those with an Expression that uses another
/// or a Constant, and those with a Boolean as a variable. `nodes` has been read from `text`.
Result<QString> withPlainFormulas(const QString& text, const GenicamXml& nodes);

} // namespace camtune
