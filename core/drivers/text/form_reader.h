#pragma once

#include "core/base/document.h"
#include "core/drivers/text/frames.h"

namespace camtune {

/// In characters, or in numbers.
constexpr int longestReport = 4096;

// Each throws Mistake.

/// The table at that key, or else `usual`.
NumberForm readForm(const Node& owner, const QString& key, const NumberForm& usual);
/// The keys of [link] that only frames have.
Framing readFraming(const Node& link);
/// The table `report` of a feature whose replies have that form.
NumberForm::Pick readPick(const Node& report, const NumberForm& form);
/// "5" or "7:6".
BitRange readBitRange(const Node& node);

} // namespace camtune
