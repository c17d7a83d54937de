#include "core/capture/live_feed.h"

#include "core/capture/line_scroller.h"
#include "core/platform/process.h"

#include <utility>

namespace camtune {

LiveFeed::LiveFeed() : render_([this](const std::stop_token& stop) { renderLoop(stop); }) {}

LiveFeed::~LiveFeed() {
    if (capture_)
        capture_->retire();
}

Capture::Listener LiveFeed::makeListener() {
    return {.frameCame =
                [this, scroller = plan_->scrolledLines > 0 ? std::make_shared<LineScroller>(plan_->scrolledLines)
                                                           : nullptr](const FramePtr& captured) {
                    const FramePtr frame = scroller ? scroller->add(captured) : captured;
                    if (!frame)
                        return;
                    const std::scoped_lock lock(mutex_);
                    newest_ = frame;
                    ++arrivals_;
                    stale_ = true;
                    wake_.notify_all();
                },
            .statusChanged = [this] { mailbox_.post([this] { Q_EMIT modeChanged(); }); },
            .failed =
                [this, number = captureNumber_](const Error& error) {
                    mailbox_.post([this, number, error] {
                        if (number == captureNumber_)
                            Q_EMIT failed(error);
                    });
                }};
}

void LiveFeed::setSource(const std::optional<SourcePlan>& plan) {
    if (capture_)
        capture_->retire();
    // Whoever hears that the picture has gone must not find a plan without its capture.
    plan_.reset();
    drawn_ = 0;
    ++captureNumber_;
    forgetFrame();
    plan_ = plan;
    if (plan)
        capture_ = std::make_shared<Capture>(*plan, makeListener(), std::move(capture_));
    setCameraOutput(output_);
    setMode(Mode::Live);
}

void LiveFeed::forgetFrame() {
    {
        const std::scoped_lock lock(mutex_);
        shown_ = {.frame = nullptr, .picture = nullptr, .arrival = arrivals_};
        ++era_;
        newest_.reset();
        ready_ = {};
    }
    Q_EMIT displayedChanged();
    releaseWaiters();
}

void LiveFeed::whenCaughtUp(std::function<void()> then) {
    {
        const std::scoped_lock lock(mutex_);
        waiters_.emplace(arrivals_, std::move(then));
    }
    releaseWaiters();
}

void LiveFeed::releaseWaiters() {
    while (!waiters_.empty() && waiters_.begin()->first <= shown_.arrival)
        waiters_.extract(waiters_.begin()).mapped()();
}

void LiveFeed::setCameraOutput(const std::optional<CameraOutput>& output) {
    output_ = output;
    if (plan_ && output)
        capture_->configure(*output);
}

void LiveFeed::trigger() {
    if (canTrigger())
        capture_->trigger();
}

void LiveFeed::setMode(Mode mode) {
    if (plan_)
        capture_->setMode(mode);
    Q_EMIT modeChanged();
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
    const CaptureStatus now = status();
    return {now.received, drawn_, now.lost, now.lines};
}

void LiveFeed::renderLoop(const std::stop_token& stop) {
    platform::yieldThisThreadToTheWindow();
    DisplayRenderer renderer(DisplayRenderer::usefulThreads());
    std::unique_lock lock(mutex_);
    while (wake_.wait(lock, stop, [this] { return stale_ && newest_; }) && !stop.stop_requested()) {
        const std::shared_ptr<DisplayPicture> picture = pictures_.borrow();
        if (!picture) {
            wake_.wait_for(lock, 2ms);
            continue;
        }
        stale_ = false;
        const DisplayedFrame displayed{newest_, picture, arrivals_};
        const DisplayRequest request = request_;
        const int era = era_;
        lock.unlock();
        renderer.render(*displayed.frame, request, *picture);
        lock.lock();
        if (era != era_)
            continue;
        if (!std::exchange(ready_, displayed).frame)
            mailbox_.post([this] { showNewest(); });
    }
}

void LiveFeed::showNewest() {
    {
        const std::scoped_lock lock(mutex_);
        if (!ready_.frame)
            return;
        drawn_ += ready_.frame != shown_.frame ? 1 : 0;
        shown_ = std::exchange(ready_, {});
    }
    Q_EMIT displayedChanged();
    releaseWaiters();
}

} // namespace camtune
