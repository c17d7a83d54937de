#pragma once

#include "core/description/description.h"

namespace camtune {

/// The defaults, with 0 wherever there is none. It is the state that ranges are quoted for without a camera.
Registers nominalState(const Description& description);
std::optional<double> defaultOf(const Description& description, const Feature& feature);

/// The camera's page of the manual, as Markdown in English.
QString referencePage(const Description& description);

} // namespace camtune
