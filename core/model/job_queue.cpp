#include "core/model/job_queue.h"

#include <algorithm>

namespace camtune {

void JobQueue::push(Job job) {
    const std::scoped_lock lock(mutex_);
    if (!job.options.key.isEmpty())
        std::erase_if(jobs_, [&](const Job& waiting) { return waiting.options.key == job.options.key; });
    const auto isBackground = [](const Job& one) { return one.options.kind == JobKind::Background; };
    const auto place = isBackground(job) ? jobs_.end() : std::ranges::find_if(jobs_, isBackground);
    jobs_.insert(place, std::move(job));
    changed_.notify_all();
}

std::optional<Job> JobQueue::pop(Duration patience) {
    std::unique_lock lock(mutex_);
    changed_.wait_for(lock, patience, [this] { return closed_ || !jobs_.empty(); });
    if (closed_)
        std::erase_if(jobs_, [](const Job& job) { return job.options.kind != JobKind::Edit; });
    if (jobs_.empty())
        return std::nullopt;
    Job job = std::move(jobs_.front());
    jobs_.pop_front();
    return job;
}

void JobQueue::close() {
    const std::scoped_lock lock(mutex_);
    closed_ = true;
    changed_.notify_all();
}

bool JobQueue::isClosed() const {
    const std::scoped_lock lock(mutex_);
    return closed_;
}

} // namespace camtune
