#pragma once

#include <QString>

// Declared ahead of its header, so that to ignore a Result is an error of the compiler.
namespace tl {
template <class T, class E>
class [[nodiscard]] expected;
}

#include <functional>
#include <optional>
#include <tl/expected.hpp>

namespace camtune {

enum class ErrorKind {
    BadInput,  ///< A usage, value or file is wrong, and nothing was written.
    Ambiguous, ///< A file can be read in more than one way, and nothing was written.
    Link,      ///< The port cannot be opened or has gone.
    NoAnswer,  ///< The camera stayed silent.
    Garbled,   ///< Something came back, but not a reply.
    Refused,   ///< The camera answered with an error.
    Taken,     ///< Another program controls the camera.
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

/// For a failure that comes after something was written, which BadInput would deny.
inline Error afterWriting(Error error) {
    return {error.kind == ErrorKind::BadInput ? ErrorKind::Mismatch : error.kind, std::move(error.message)};
}

/// Whether the camera cannot be asked any more.
inline bool isOutOfReach(const Error& error) {
    return error.kind == ErrorKind::Link || error.kind == ErrorKind::NoAnswer;
}

using Work = std::function<Result<>()>;

/// Gives the value of `work`, once `wrap` has run it as a Work without an error.
template <class Wrap, class ValueWork>
auto valueThrough(Wrap&& wrap, ValueWork&& work) -> decltype(work()) {
    std::optional<typename decltype(work())::value_type> made;
    return wrap([&] { return work().map([&](auto&& value) { made = std::forward<decltype(value)>(value); }); })
        .map([&] { return std::move(*made); });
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
