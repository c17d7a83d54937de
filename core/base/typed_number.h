#pragma once

#include "core/base/result.h"

namespace camtune {

/// Refuses "10.000", with or without a unit, where the user's language groups digits with a point. What a field of
/// `decimals` places could itself show, such as "1.125", passes.
/// It is for the window alone: command lines and files mean the same in every language.
Result<> requireUnambiguous(const QString& typed, int decimals);

} // namespace camtune
