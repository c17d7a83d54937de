#pragma once

#include <QCoreApplication>
#include <tl/expected.hpp>

/// All that differs between operating systems. CMake builds one of the folders linux and windows.
namespace camtune::platform {

/// The error is a text for the user.
template <class T = void>
using Outcome = tl::expected<T, QString>;

/// An error text of the system or of Qt, to stand inside a sentence. Windows ends its texts with a full stop.
inline QString asCause(const QString& text) {
    const QString cause = text.trimmed();
    return cause.endsWith('.') || cause.endsWith(u'。') ? cause.chopped(1) : cause;
}

/// The translation context of this folder.
class System {
    Q_DECLARE_TR_FUNCTIONS(camtune::platform::System)
};

} // namespace camtune::platform
