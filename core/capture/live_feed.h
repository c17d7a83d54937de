#pragma once

#include "display_renderer.h"
#include "frame_source.h"
#include "pool.h"

#include <QObject>
#include <condition_variable>
#include <thread>

namespace camtune {

/// A frame with what the view needs of it.
struct Shot {
    FramePtr frame;
    std::shared_ptr<const DisplayPicture> picture;
};

struct FeedCounts {
    std::uint64_t received = 0;
    std::uint64_t drawn = 0; ///< The others were skipped, because drawing fell behind.
    std::uint64_t lost = 0;  ///< Gaps in the source's frame numbers.
};

/// Pulls frames on one thread and prepares them for the view on another. Only the newest is kept at each stage, so
/// nothing queues up. It is used from the window's thread, where its signals arrive too.
class LiveFeed : public QObject {
    Q_OBJECT

public:
    enum class Mode { Stopped, Live, Single };

    LiveFeed();
    ~LiveFeed() override;

    /// Takes over a source, or none, and starts it.
    void setSource(std::shared_ptr<FrameSource> source);
    bool hasSource() const { return source_ != nullptr; }
    bool canTrigger() const { return source_ && source_->canTrigger(); }
    void trigger();

    void setMode(Mode mode);
    Mode mode() const;

    /// The last frame is drawn again for it, even when stopped.
    void setRequest(DisplayRequest request);

    /// Empty until the first frame.
    const Shot& shot() const { return shown_; }
    FeedCounts counts() const;
    /// The time since the last frame, or since the start.
    Duration silence() const;

Q_SIGNALS:
    void shotChanged();
    void modeChanged();
    void failed(const camtune::Error& error);

private:
    void captureLoop(const std::stop_token& stop, FrameSource& source);
    Result<> captureWhileRunning(const std::stop_token& stop, FrameSource& source);
    void renderLoop(const std::stop_token& stop);
    void showNewest();

    /// One each: being filled, newest, being drawn, waiting for the window, and shown.
    Pool<Frame> frames_{5};
    Pool<DisplayPicture> pictures_{3};
    std::shared_ptr<FrameSource> source_;
    Shot shown_;

    mutable std::mutex mutex_; ///< Guards what follows.
    std::condition_variable_any wake_;
    Mode mode_ = Mode::Stopped;
    FramePtr newest_;
    DisplayRequest request_;
    bool stale_ = false; ///< The newest frame has not been drawn for the present request.
    Shot ready_;
    FeedCounts counts_;
    TimePoint lastFrameAt_;
    int sourceNumber_ = 0;

    std::jthread capture_;
    std::jthread render_;
};

} // namespace camtune
