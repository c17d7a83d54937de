#pragma once

#include "core/capture/frame_queue.h"
#include "core/capture/frame_source.h"

#include <functional>
#include <future>
#include <memory>
#include <thread>

namespace camtune {

/// How to open a source. It is opened on the capture thread, and again after it has failed.
struct SourcePlan {
    std::function<Result<SourcePtr>()> open;
    bool canHang = true;        ///< It runs a driver's code, so its thread is left behind if it does not end in time.
    int scrolledLines = 0;      ///< For a line-scan camera, how many of its last lines the view shows.
    Duration timeToEnd = 500ms; ///< How long one that can hang is waited for.
};

enum class CaptureMode { Stopped, Live, Single };

struct CaptureStatus {
    CaptureMode mode = CaptureMode::Stopped;
    std::uint64_t received = 0;
    std::uint64_t lines = 0; ///< In all those frames.
    std::uint64_t lost = 0;  ///< Gaps in the source's frame numbers.
    int incompleteInARow = 0;
    TimePoint lastFrameAt{}; ///< Or the start.
    bool running = false;    ///< The source is open and started.
    bool canTrigger = false;
    QStringList leftForTheUser{}; ///< What could not be set on the grabber.
    std::optional<PacketReport> packets{};
};

/// The thread that pulls frames from a source. Any thread may call it, and no call waits for the source.
class Capture {
public:
    /// Called on the capture thread, and never after retire().
    struct Listener {
        std::function<void(const FramePtr&)> frameCame; ///< Before any queue gets the frame.
        std::function<void()> statusChanged;
        std::function<void(const Error&)> failed;
    };

    /// `predecessor` is given a moment to let go of the device.
    explicit Capture(SourcePlan plan, Listener listener = {}, std::shared_ptr<Capture> predecessor = nullptr);
    ~Capture();

    /// Whether frames go to the listener.
    void setMode(CaptureMode mode);
    /// Every frame from now on. The source runs for as long as the queue is held, whatever the mode.
    std::shared_ptr<FrameQueue> subscribe(std::size_t capacity);
    /// Takes effect before the next frame.
    void configure(const CameraOutput& output);
    void trigger();
    /// As FrameSource::tunePackets(). It is done once the source runs, so the caller must hold a queue.
    std::future<Result<PacketTuning>> tunePackets(const PacketRequest& request);
    CaptureStatus status() const;
    /// Asks the thread to close the source and end.
    void retire();

private:
    class Worker;

    std::shared_ptr<Worker> worker_;
    std::optional<Duration> timeToEnd_; ///< None if it is waited for without end.
    std::shared_future<void> ended_;
    std::thread thread_;
};

/// For the end of main(). While a thread is left behind in a driver, the clean-up at exit would destroy what the driver
/// uses, so the process then ends here, with its streams flushed. Otherwise this returns `exitCode`.
int exitPastHungSources(int exitCode);

} // namespace camtune
