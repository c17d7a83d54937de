#pragma once

#include <QCoreApplication>
#include <tl/expected.hpp>

/// All that differs between operating systems. CMake builds one of the folders linux and windows.
namespace camtune::platform {

/// The error is a text for the user.
template <class T = void>
using Outcome = tl::expected<T, QString>;

/// The translation context of this folder.
class System {
    Q_DECLARE_TR_FUNCTIONS(camtune::platform::System)
};

} // namespace camtune::platform
