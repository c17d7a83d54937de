#pragma once

#include <QString>
#include <memory>

// Winsock's header must come first, and brings windows.h.
#include <winsock2.h>

namespace camtune::platform {

/// Valid for as long as `text` is.
inline const wchar_t* wide(const QString& text) {
    return reinterpret_cast<const wchar_t*>(text.utf16());
}

/// Windows' own sentence for the last failure on this thread, without its full stop, since our messages add one.
inline QString lastFailure() {
    QString text = qt_error_string().trimmed();
    if (text.endsWith('.') || text.endsWith(u'。'))
        text.chop(1);
    return text;
}

} // namespace camtune::platform
