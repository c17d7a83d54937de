#pragma once

#include "core/imaging/frame.h"

#include <condition_variable>
#include <deque>
#include <mutex>
#include <optional>

namespace camtune {

/// Frames on their way from the capture thread to one reader. One that does not fit is dropped.
class FrameQueue {
public:
    explicit FrameQueue(std::size_t capacity) : capacity_(capacity) {}

    void push(FramePtr frame);
    /// The reader gets the error after the frames that wait.
    void close(const Error& why);
    void clear();
    /// Null if none came in time.
    Result<FramePtr> pop(Duration timeout);

private:
    std::size_t capacity_;
    std::mutex mutex_;
    std::condition_variable changed_;
    std::deque<FramePtr> frames_;
    std::optional<Error> closed_;
};

} // namespace camtune
