#pragma once

#include "core/base/mailbox.h"
#include "core/capture/capture.h"
#include "core/capture/pool.h"
#include "core/imaging/display_renderer.h"

#include <QObject>
#include <condition_variable>
#include <functional>
#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <thread>

namespace camtune {

/// A frame with what the view needs of it.
struct DisplayedFrame {
    FramePtr frame;
    std::shared_ptr<const DisplayPicture> picture;
    std::uint64_t arrival = 0; ///< How many frames had come, over all sources, with this one.
};

struct FeedCounts {
    std::uint64_t received = 0;
    std::uint64_t drawn = 0; ///< The others were skipped, because drawing fell behind.
    std::uint64_t lost = 0;  ///< Gaps in the source's frame numbers.
    std::uint64_t lines = 0;
};

/// Prepares the frames of a capture for the view, on a thread of its own. Only the newest is kept at each stage, so
/// nothing queues up. It is used from the window's thread, where its signals arrive too.
class LiveFeed : public QObject {
    Q_OBJECT

public:
    using Mode = CaptureMode;

    LiveFeed();
    ~LiveFeed() override;

    /// Starts a source, or none, without waiting for the one before.
    void setSource(const std::optional<SourcePlan>& plan);
    /// Opens the source afresh, even if it hangs.
    void restart() { setSource(std::optional(plan_)); }
    /// Takes the picture away until the next frame.
    void forgetFrame();
    /// Calls `then` as soon as the picture is no older than the frame that has come last, which may be at once.
    void whenCaughtUp(std::function<void()> then);
    bool hasSource() const { return plan_.has_value(); }
    /// Null without a source.
    std::shared_ptr<Capture> capture() const { return plan_ ? capture_ : nullptr; }
    CaptureStatus status() const { return plan_ ? capture_->status() : CaptureStatus(); }
    bool canTrigger() const { return status().canTrigger; }
    void trigger();
    /// What the camera sends, or nothing without one. It holds for later sources too.
    void setCameraOutput(const std::optional<CameraOutput>& output);

    void setMode(Mode mode);
    Mode mode() const { return status().mode; }
    /// The last frame is drawn again for it, even when stopped.
    void setRequest(DisplayRequest request);

    /// Empty until the first frame.
    const DisplayedFrame& displayed() const { return shown_; }
    FeedCounts counts() const;
    /// The time since the last frame, or since the start.
    Duration silence() const { return Clock::now() - status().lastFrameAt; }

Q_SIGNALS:
    void displayedChanged();
    void modeChanged();
    void failed(const camtune::Error& error);

private:
    Capture::Listener makeListener();
    void renderLoop(const std::stop_token& stop);
    void showNewest();
    void releaseWaiters();

    Mailbox mailbox_;
    Pool<DisplayPicture> pictures_{3};
    std::optional<SourcePlan> plan_;
    std::shared_ptr<Capture> capture_; ///< Retired while there is no plan.
    std::optional<CameraOutput> output_;
    DisplayedFrame shown_;
    std::uint64_t drawn_ = 0;
    int captureNumber_ = 0;
    std::multimap<std::uint64_t, std::function<void()>> waiters_; ///< By the arrival that each waits for.

    std::mutex mutex_; ///< Guards what follows.
    std::condition_variable_any wake_;
    FramePtr newest_;
    std::uint64_t arrivals_ = 0;
    DisplayRequest request_;
    bool stale_ = false; ///< The newest frame has not been drawn for the present request.
    DisplayedFrame ready_;
    int era_ = 0; ///< A picture of an earlier one is dropped.

    std::jthread render_;
};

} // namespace camtune
