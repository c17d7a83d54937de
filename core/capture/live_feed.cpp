#include "live_feed.h"

#include <utility>

namespace camtune {

LiveFeed::LiveFeed() : render_([this](const std::stop_token& stop) { renderLoop(stop); }) {}

LiveFeed::~LiveFeed() = default;

void LiveFeed::setSource(std::shared_ptr<FrameSource> source) {
    capture_ = {};
    source_ = std::move(source);
    shown_ = {};
    {
        const std::scoped_lock lock(mutex_);
        ++sourceNumber_;
        newest_.reset();
        ready_ = {};
        counts_ = {};
    }
    setMode(Mode::Live);
    if (source_)
        capture_ = std::jthread([this, own = source_](const std::stop_token& stop) { captureLoop(stop, *own); });
    Q_EMIT shotChanged();
}

void LiveFeed::trigger() {
    if (source_)
        source_->trigger();
}

void LiveFeed::setMode(Mode mode) {
    {
        const std::scoped_lock lock(mutex_);
        mode_ = source_ ? mode : Mode::Stopped;
        lastFrameAt_ = Clock::now();
    }
    wake_.notify_all();
    Q_EMIT modeChanged();
}

LiveFeed::Mode LiveFeed::mode() const {
    const std::scoped_lock lock(mutex_);
    return mode_;
}

void LiveFeed::setRequest(DisplayRequest request) {
    {
        const std::scoped_lock lock(mutex_);
        stale_ |= request != request_;
        request_ = std::move(request);
    }
    wake_.notify_all();
}

FeedCounts LiveFeed::counts() const {
    const std::scoped_lock lock(mutex_);
    return counts_;
}

Duration LiveFeed::silence() const {
    const std::scoped_lock lock(mutex_);
    return Clock::now() - lastFrameAt_;
}

void LiveFeed::captureLoop(const std::stop_token& stop, FrameSource& source) {
    while (true) {
        {
            std::unique_lock lock(mutex_);
            wake_.wait(lock, stop, [this] { return mode_ != Mode::Stopped; });
        }
        if (stop.stop_requested())
            return;
        const Result<> result = source.start().and_then([&] { return captureWhileRunning(stop, source); });
        source.stop();
        if (!result) {
            const std::scoped_lock lock(mutex_);
            mode_ = Mode::Stopped;
        }
        QMetaObject::invokeMethod(this, [this, result] {
            Q_EMIT modeChanged();
            if (!result)
                Q_EMIT failed(result.error());
        });
    }
}

Result<> LiveFeed::captureWhileRunning(const std::stop_token& stop, FrameSource& source) {
    std::optional<std::uint64_t> lastNumber;
    while (!stop.stop_requested() && mode() != Mode::Stopped) {
        const std::shared_ptr<Frame> frame = frames_.borrow();
        if (!frame) {
            std::this_thread::sleep_for(2ms);
            continue;
        }
        LET_OR_RETURN(grabbed, source.grab(*frame, 40ms));
        const std::scoped_lock lock(mutex_);
        if (grabbed != Grab::Delivered || mode_ == Mode::Stopped)
            continue;
        ++counts_.received;
        if (lastNumber && frame->number > *lastNumber)
            counts_.lost += frame->number - *lastNumber - 1;
        lastNumber = frame->number;
        lastFrameAt_ = Clock::now();
        newest_ = frame;
        stale_ = true;
        if (mode_ == Mode::Single)
            mode_ = Mode::Stopped;
        wake_.notify_all();
    }
    return {};
}

void LiveFeed::renderLoop(const std::stop_token& stop) {
    DisplayRenderer renderer;
    std::unique_lock lock(mutex_);
    while (wake_.wait(lock, stop, [this] { return stale_ && newest_; }) && !stop.stop_requested()) {
        const std::shared_ptr<DisplayPicture> picture = pictures_.borrow();
        if (!picture) {
            wake_.wait_for(lock, 2ms);
            continue;
        }
        stale_ = false;
        const FramePtr frame = newest_;
        const DisplayRequest request = request_;
        const int sourceNumber = sourceNumber_;
        lock.unlock();
        renderer.render(*frame, request, *picture);
        lock.lock();
        if (sourceNumber != sourceNumber_)
            continue;
        if (!std::exchange(ready_, {frame, picture}).frame)
            QMetaObject::invokeMethod(this, &LiveFeed::showNewest, Qt::QueuedConnection);
    }
}

void LiveFeed::showNewest() {
    {
        const std::scoped_lock lock(mutex_);
        if (!ready_.frame)
            return;
        counts_.drawn += ready_.frame != shown_.frame ? 1 : 0;
        shown_ = std::exchange(ready_, {});
    }
    Q_EMIT shotChanged();
}

} // namespace camtune
