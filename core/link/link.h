#pragma once

#include "core/base/result.h"
#include "core/base/timing.h"

#include <cstdint>
#include <span>
#include <vector>

namespace camtune {

using Bytes = std::vector<std::uint8_t>;
using ByteView = std::span<const std::uint8_t>;

/// Bits a second. Every camera here uses 8N1.
enum class Baud : int {};

constexpr int bitsPerSecond(Baud baud) {
    return static_cast<int>(baud);
}

/// How long `bytes` take on the wire, with their start and stop bits.
constexpr Duration wireTime(std::size_t bytes, Baud baud) {
    return std::chrono::nanoseconds(static_cast<std::int64_t>(bytes) * 10 * 1'000'000'000 / bitsPerSecond(baud));
}

/// A blocking byte pipe to a camera. It is created, used and destroyed on one thread.
class Link {
public:
    virtual ~Link() = default;

    virtual Result<> write(ByteView bytes) = 0;
    /// What has arrived, waiting up to `timeout` for the first byte. Empty if nothing came.
    virtual Result<Bytes> read(Duration timeout) = 0;

    /// Whether this end can be switched to the rate.
    virtual bool supports(Baud baud) const = 0;
    virtual Result<> setBaud(Baud baud) = 0;
    /// Whether requests have been seen to come back. They are not among what read() gives.
    virtual bool echoes() const { return false; }

    /// Every time-out is measured by this clock, so that a simulated link can skip the waiting.
    virtual TimePoint now() const { return Clock::now(); }
};

} // namespace camtune
