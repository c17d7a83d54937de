#pragma once

#include "core/base/wire.h"

#include <numeric>

namespace camtune::sim {

/// Each field is a number and its count of bytes.
inline Bytes inOrder(std::initializer_list<std::pair<std::uint64_t, std::size_t>> fields) {
    Bytes bytes;
    for (const auto& [number, count] : fields)
        for (std::size_t left = count; left > 0; --left)
            bytes.push_back(static_cast<std::uint8_t>(number >> 8 * (left - 1)));
    return bytes;
}

inline Bytes inOrder(std::uint64_t number, std::size_t count) {
    return inOrder({{number, count}});
}

inline void append(Bytes& bytes, ByteView more) {
    bytes.insert(bytes.end(), more.begin(), more.end());
}

inline std::uint64_t fieldOf(ByteView bytes, std::size_t first, std::size_t count) {
    const ByteView field = bytes.subspan(first, count);
    return std::accumulate(field.begin(), field.end(), std::uint64_t{0},
                           [](std::uint64_t sum, std::uint8_t byte) { return sum * 256 + byte; });
}

} // namespace camtune::sim
