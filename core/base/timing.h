#pragma once

#include <chrono>

namespace camtune {

using Clock = std::chrono::steady_clock;
using TimePoint = Clock::time_point;
using Duration = Clock::duration;
using namespace std::chrono_literals;

inline double toSeconds(Duration duration) {
    return std::chrono::duration<double>(duration).count();
}

inline Duration fromSeconds(double seconds) {
    return std::chrono::duration_cast<Duration>(std::chrono::duration<double>(seconds));
}

/// Rounded up, for calls that take a time-out in milliseconds.
inline int wholeMilliseconds(Duration duration) {
    return static_cast<int>(std::chrono::ceil<std::chrono::milliseconds>(duration).count());
}

} // namespace camtune
