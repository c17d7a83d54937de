#pragma once

#include "core/base/result.h"

namespace camtune {

/// A number as it is typed in the user's language, with or without a unit, as parseNumber() takes it. It refuses
/// "10.000" where that language groups digits with a point.
/// It is for the window alone: command lines and files mean the same in every language.
Result<QString> withDecimalPoint(const QString& typed);

} // namespace camtune
