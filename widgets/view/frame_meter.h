#pragma once

#include "core/platform/process.h"
#include "widgets/view/live_view.h"

#include <QTimer>
#include <future>

namespace camtune {

/// Works something out from the view's newest frame, off the window's thread, for as long as that is wanted.
/// Frames that come meanwhile are passed over.
template <class Reading>
class FrameMeter {
public:
    /// It is called on the window's thread, and gives the work for another, which must own all that it uses.
    using Plan = std::function<std::function<Reading()>(const FramePtr&)>;

    FrameMeter(const LiveView& view, std::function<bool()> isWanted, std::chrono::milliseconds interval, Plan plan,
               std::function<void(const Reading&)> show)
        : view_(view), isWanted_(std::move(isWanted)), plan_(std::move(plan)), show_(std::move(show)) {
        QObject::connect(&timer_, &QTimer::timeout, [this] { tick(); });
        timer_.start(interval);
    }

    /// Measures again, also if no new frame comes.
    void refresh() { measured_.reset(); }

private:
    void tick() {
        if (pending_.valid()) {
            if (pending_.wait_for(0s) != std::future_status::ready)
                return;
            show_(pending_.get());
        }
        const FramePtr frame = view_.frame();
        if (!isWanted_() || !frame || std::exchange(measured_, frame->time) == frame->time)
            return;
        pending_ = std::async(std::launch::async, [work = plan_(frame)] {
            platform::yieldThisThreadToTheWindow();
            return work();
        });
    }

    const LiveView& view_;
    std::function<bool()> isWanted_;
    Plan plan_;
    std::function<void(const Reading&)> show_;
    QTimer timer_;
    std::optional<TimePoint> measured_;
    std::future<Reading> pending_;
};

} // namespace camtune
