#pragma once

#include <QString>

// Declared ahead of its header, so that to ignore a Result is an error of the compiler.
namespace tl {
template <class T, class E>
class [[nodiscard]] expected;
}

#include <tl/expected.hpp>

namespace camtune {

enum class ErrorKind {
    BadInput,  ///< A usage, value or file is wrong, and nothing was written.
    Ambiguous, ///< A file can be read in more than one way, and nothing was written.
    Link,      ///< The port cannot be opened or has gone.
    NoAnswer,  ///< The camera stayed silent.
    Garbled,   ///< Something came back, but not a reply.
    Refused,   ///< The camera answered with an error.
    Mismatch,  ///< The camera holds something else than it should.
    Source,    ///< The frame source failed.
    Cancelled, ///< The user stopped the job.
};

/// The message is translated, and names the cause and, where there is one, the remedy.
struct Error {
    ErrorKind kind;
    QString message;
};

template <class T = void>
using Result = tl::expected<T, Error>;

inline tl::unexpected<Error> fail(Error error) {
    return tl::unexpected(std::move(error));
}

inline tl::unexpected<Error> fail(ErrorKind kind, QString message) {
    return fail({kind, std::move(message)});
}

inline tl::unexpected<Error> badInput(QString message) {
    return fail(ErrorKind::BadInput, std::move(message));
}

/// For where only the success of a Result counts.
template <class T>
Result<> withoutValue(const Result<T>& result) {
    return result ? Result<>() : fail(result.error());
}

} // namespace camtune

/// Returns the error of a Result from the enclosing function.
#define RETURN_ON_ERROR(...)                                                                                           \
    do {                                                                                                               \
        if (auto tried = (__VA_ARGS__); !tried)                                                                        \
            return ::camtune::fail(std::move(tried.error()));                                                          \
    } while (false)

/// Declares `name` as the value of a Result, or returns its error from the enclosing function.
// NOLINTBEGIN(bugprone-macro-parentheses): `name` is a declarator
#define LET_OR_RETURN(name, ...)                                                                                       \
    auto name##OrError = (__VA_ARGS__);                                                                                \
    if (!name##OrError)                                                                                                \
        return ::camtune::fail(std::move(name##OrError.error()));                                                      \
    auto& name = *name##OrError
// NOLINTEND(bugprone-macro-parentheses)
