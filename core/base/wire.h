#pragma once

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

} // namespace camtune
