#include "app/common/exit_code.h"

#include "core/base/text.h"

#include <iostream>

namespace camtune {

int exitCodeFor(ExitStatus status) {
    if (!std::cout.flush() && status != ExitStatus::BadInput)
        status = report({ErrorKind::Link, Text::tr("The result could not be written to standard output.")});
    return static_cast<int>(status);
}

} // namespace camtune
