#pragma once

#include "core/base/document.h"
#include "core/drivers/described/register_map.h"

namespace camtune {

/// The newest description format that can be read.
constexpr int descriptionFormat = 1;

/// Reads a file and those it extends. A mistake is reported with file and line.
Result<RegisterMapPtr> readDescription(const QString& path);

// The parts of the reader. They throw Mistake.

/// The address of a declared register.
Address readRegisterAddress(const RegisterMap& description, const Node& node);
/// One text or a list, such as "12[7:6]" or ["3A", "EA[6:0]"]. "20-22" stands for three whole registers.
Field readField(const RegisterMap& description, const Node& node);
/// Needs the registers, and fills in features and rules.
void readFeaturesAndRules(RegisterMap& description, const Node& root);

} // namespace camtune
