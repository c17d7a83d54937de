#pragma once

#include "core/platform/outcome.h"

// Winsock's header must come first, and brings windows.h.
#include <winsock2.h>

namespace camtune::platform {

/// Valid for as long as `text` is.
inline const wchar_t* wide(const QString& text) {
    return reinterpret_cast<const wchar_t*>(text.utf16());
}

/// Of the last failure on this thread.
inline QString lastFailure() {
    return asCause(qt_error_string());
}

} // namespace camtune::platform
