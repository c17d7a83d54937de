#pragma once

#include <atomic>

namespace camtune {

/// Set from any thread, or from a signal handler, to end a job early.
enum class Stop {
    No,
    AfterExchange, ///< The reply that is due is still awaited in full.
    Now,           ///< Only a prompt reply is awaited.
};
using StopFlag = std::atomic<Stop>;

} // namespace camtune
