#pragma once

#include "core/device/description.h"

namespace camtune {

/// A message of the drivers as the window puts it: with each feature's label in place of its name in scripts.
/// Labels that it has already stay as they are.
QString withLabels(const Description& description, const QString& message);

} // namespace camtune
