#pragma once

#include "core/platform/outcome.h"

#include <chrono>
#include <memory>
#include <span>
#include <vector>

namespace camtune::platform {

/// The camera's end of a serial port that exists only in software.
class PseudoTerminal {
public:
    /// Null on a system that has none.
    static Outcome<std::unique_ptr<PseudoTerminal>> open(int bitsPerSecond);
    virtual ~PseudoTerminal() = default;

    /// What a client opens.
    virtual QString path() const = 0;
    /// The rate that the client has set.
    virtual int bitsPerSecond() const = 0;
    virtual std::vector<std::uint8_t> read(std::chrono::nanoseconds patience) = 0;
    /// What does not fit is lost, as with a client that does not read its port.
    virtual void write(std::span<const std::uint8_t> bytes) = 0;
};

} // namespace camtune::platform
