#include "core/capture/frame_queue.h"

namespace camtune {

void FrameQueue::push(FramePtr frame) {
    const std::scoped_lock lock(mutex_);
    if (frames_.size() < capacity_)
        frames_.push_back(std::move(frame));
    changed_.notify_all();
}

void FrameQueue::close(const Error& why) {
    const std::scoped_lock lock(mutex_);
    closed_ = why;
    changed_.notify_all();
}

void FrameQueue::clear() {
    const std::scoped_lock lock(mutex_);
    frames_.clear();
}

Result<FramePtr> FrameQueue::pop(Duration timeout) {
    std::unique_lock lock(mutex_);
    changed_.wait_for(lock, timeout, [this] { return closed_ || !frames_.empty(); });
    if (frames_.empty())
        return closed_ ? Result<FramePtr>(fail(*closed_)) : nullptr;
    FramePtr frame = std::move(frames_.front());
    frames_.pop_front();
    return frame;
}

} // namespace camtune
