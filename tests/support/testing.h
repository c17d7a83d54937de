#pragma once

#include "core/base/result.h"

#include <gmock/gmock.h>
#include <ostream>

inline void PrintTo(const QString& text, std::ostream* out) {
    *out << '"' << text.toStdString() << '"';
}

namespace camtune::test {

/// Gives the process a home folder of its own, seeds the property tests, and runs the tests.
int runTests(int argc, char** argv, const std::function<std::shared_ptr<void>()>& makeApplication);

/// A path in a folder that is new for each test.
QString scratchPath(const QString& name);
QString scratchFile(const QString& name, const QByteArray& content);
QByteArray contentOf(const QString& path);
QString sourcePath(const QString& relative);
/// In the folder that CAMTUNE_TEST_DATA names. Empty if it is not set.
QString dataPath(const QString& relative);

/// The maker's description in that folder whose name starts so.
QString makersFile(const QString& start);

/// The value of a Result that must have one.
template <class T>
T must(Result<T> result) {
    if (!result)
        throw std::runtime_error(result.error().message.toStdString());
    if constexpr (!std::is_void_v<T>)
        return std::move(*result);
}

MATCHER_P(Says, part, "") {
    return arg.contains(part);
}

MATCHER_P2(FailsWith, kind, part, "") {
    *result_listener << (arg ? "it succeeded"
                             : "kind " + std::to_string(static_cast<int>(arg.error().kind)) + ": " +
                                   arg.error().message.toStdString());
    return !arg && arg.error().kind == kind && arg.error().message.contains(part);
}

inline auto IsRefused(const QString& part) {
    return FailsWith(ErrorKind::BadInput, part);
}

} // namespace camtune::test

#define SKIP_WITHOUT_DATA()                                                                                            \
    if (camtune::test::dataPath({}).isEmpty())                                                                         \
    GTEST_SKIP() << "CAMTUNE_TEST_DATA is not set"
