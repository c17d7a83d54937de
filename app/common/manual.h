#pragma once

#include "app/common/command_line.h"

namespace camtune {

// Both are made from the program's own commands and options, so that they cannot fall behind.

/// In roff, for section 1.
QString manualPage(const CLI::App& app);
QString bashCompletion(const CLI::App& app);

} // namespace camtune
