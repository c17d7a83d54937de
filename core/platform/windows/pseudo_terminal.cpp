#include "core/platform/pseudo_terminal.h"

namespace camtune::platform {

// A virtual COM port needs a driver.
Outcome<std::unique_ptr<PseudoTerminal>> PseudoTerminal::open(int /*bitsPerSecond*/) {
    return nullptr;
}

} // namespace camtune::platform
