#pragma once

#include "core/model/job.h"

#include <condition_variable>
#include <deque>
#include <mutex>

namespace camtune {

/// Jobs on their way to the link thread.
class JobQueue {
public:
    void push(Job job);
    /// Edits in their order, then background jobs. Nothing after `patience`, or once closed and out of edits.
    std::optional<Job> pop(Duration patience);

    void close();
    bool isClosed() const;

private:
    mutable std::mutex mutex_;
    std::condition_variable changed_;
    std::deque<Job> jobs_;
    bool closed_ = false;
};

} // namespace camtune
