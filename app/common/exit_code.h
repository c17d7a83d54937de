#pragma once

#include "app/common/command_line.h"

namespace camtune {

/// What main() returns. A result that did not reach standard output is a failure, whatever the command did.
int exitCodeFor(ExitStatus status);

} // namespace camtune
