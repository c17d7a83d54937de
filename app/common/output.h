#pragma once

#include "core/base/result.h"

namespace camtune {

enum class ExitStatus {
    Done = 0,
    Found = 1,    ///< A comparison or check found something.
    BadInput = 2, ///< Nothing was written.
    Failed = 3,   ///< The link, camera or source.
};

/// False once a line has not reached standard output.
bool printLine(const QString& line);
/// To standard error.
void printMessage(const QString& message);
ExitStatus report(const Error& error);

/// What main() returns. A result that did not reach standard output is a failure, whatever the command did.
int exitCodeFor(ExitStatus status);

} // namespace camtune
