#include "core/capture/capture.h"

#include "core/base/text.h"
#include "core/capture/pool.h"

#include <atomic>
#include <condition_variable>
#include <cstdio>
#include <cstdlib>
#include <mutex>

namespace camtune {
namespace {

/// Five for the view (being filled, newest, being drawn, waiting, shown), and the rest for queues and measurements.
constexpr std::size_t pooledFrames = 16;

std::atomic<int> liveCaptureThreads;

} // namespace

/// What the thread shares with its owner. It outlives the owner if the source hangs.
class Capture::Worker {
public:
    void run(const SourcePlan& plan) {
        SourcePtr source;
        while (waitUntilWanted()) {
            const Result<> result = runOnce(plan, source);
            if (source)
                source->stop();
            if (!result)
                source.reset();
            const std::scoped_lock lock(mutex);
            status.running = false;
            if (!result) {
                status.mode = CaptureMode::Stopped;
                closeQueues(result.error());
            }
            tellStatus();
            if (!result && listener.failed)
                listener.failed(result.error());
        }
    }

    void closeQueues(const Error& why) {
        for (const auto& weak : std::exchange(queues, {}))
            if (const auto queue = weak.lock())
                queue->close(why);
        for (Tuning& tuning : std::exchange(tunings, {}))
            tuning.outcome.set_value(fail(why));
    }

    struct Tuning {
        PacketRequest request;
        std::promise<Result<PacketTuning>> outcome;
    };

    mutable std::mutex mutex; ///< Guards the public members.
    std::condition_variable wake;
    Listener listener;
    CaptureStatus status;
    std::vector<std::weak_ptr<FrameQueue>> queues;
    std::optional<CameraOutput> output;
    std::vector<Tuning> tunings;
    bool pulseWanted = false;
    bool retired = false;

private:
    bool isWanted() {
        std::erase_if(queues, [](const auto& queue) { return queue.expired(); });
        return !retired && (status.mode != CaptureMode::Stopped || !queues.empty());
    }

    bool waitUntilWanted() {
        std::unique_lock lock(mutex);
        wake.wait(lock, [this] { return retired || isWanted(); });
        return !retired;
    }

    void tellStatus() const {
        if (listener.statusChanged)
            listener.statusChanged();
    }

    Result<> runOnce(const SourcePlan& plan, SourcePtr& source) {
        if (!source) {
            LET_OR_RETURN(opened, plan.open());
            source = opened;
            configured_.reset();
        }
        RETURN_ON_ERROR(followCamera(*source));
        RETURN_ON_ERROR(source->start());
        lastNumber_.reset();

        std::unique_lock lock(mutex);
        status.running = true;
        status.canTrigger = source->canTrigger();
        status.lastFrameAt = Clock::now();
        tellStatus();
        while (isWanted()) {
            const bool pulse = std::exchange(pulseWanted, false);
            std::vector<Tuning> due = std::exchange(tunings, {});
            lock.unlock();
            for (Tuning& tuning : due)
                tuning.outcome.set_value(source->tunePackets(tuning.request));
            RETURN_ON_ERROR(followCamera(*source));
            if (pulse)
                RETURN_ON_ERROR(source->canTrigger() ? source->trigger()
                                                     : badInput(Text::tr("This source cannot send a trigger.")));
            RETURN_ON_ERROR(pull(*source));
            lock.lock();
        }
        return {};
    }

    Result<> followCamera(FrameSource& source) {
        std::unique_lock lock(mutex);
        if (!output || std::exchange(configured_, output) == output)
            return {};
        lock.unlock();
        LET_OR_RETURN(left, source.configure(*configured_));
        lock.lock();
        status.leftForTheUser = left;
        status.lastFrameAt = Clock::now();
        return {};
    }

    Result<> pull(FrameSource& source) {
        const std::shared_ptr<Frame> frame = frames_.borrow();
        if (!frame) {
            std::this_thread::sleep_for(2ms);
            return {};
        }
        LET_OR_RETURN(grabbed, source.grab(*frame, 40ms));
        std::optional<PacketReport> packets = source.packets();
        const std::scoped_lock lock(mutex);
        status.packets = std::move(packets);
        status.incompleteInARow += grabbed == Grab::Incomplete ? 1 : 0;
        if (grabbed != Grab::Delivered || !isWanted())
            return {};

        ++status.received;
        status.lines += frame->height();
        if (lastNumber_ && frame->number > *lastNumber_)
            status.lost += frame->number - *lastNumber_ - 1;
        lastNumber_ = frame->number;
        status.incompleteInARow = 0;
        status.lastFrameAt = Clock::now();
        if (status.mode != CaptureMode::Stopped && listener.frameCame)
            listener.frameCame(frame);
        for (const auto& weak : queues)
            if (const auto queue = weak.lock())
                queue->push(frame);
        if (status.mode == CaptureMode::Single) {
            status.mode = CaptureMode::Stopped;
            tellStatus();
        }
        return {};
    }

    Pool<Frame> frames_{pooledFrames};
    std::optional<CameraOutput> configured_;
    std::optional<std::uint64_t> lastNumber_;
};

Capture::Capture(SourcePlan plan, Listener listener, std::shared_ptr<Capture> predecessor)
    : worker_(std::make_shared<Worker>()), timeToEnd_(plan.canHang ? std::optional(plan.timeToEnd) : std::nullopt) {
    worker_->listener = std::move(listener);
    std::promise<void> end;
    ended_ = end.get_future();
    ++liveCaptureThreads;
    thread_ = std::thread(
        [worker = worker_, own = std::move(plan), before = std::move(predecessor), ending = std::move(end)]() mutable {
            constexpr Duration closingPatience = 3s;
            if (before)
                before->ended_.wait_for(closingPatience);
            before.reset();
            worker->run(std::exchange(own, {}));
            --liveCaptureThreads;
            ending.set_value();
        });
}

Capture::~Capture() {
    retire();
    if (timeToEnd_ && ended_.wait_for(*timeToEnd_) != std::future_status::ready)
        thread_.detach();
    else
        thread_.join();
}

void Capture::retire() {
    const std::scoped_lock lock(worker_->mutex);
    worker_->retired = true;
    worker_->listener = {};
    worker_->closeQueues(stopped().value());
    worker_->wake.notify_all();
}

void Capture::setMode(CaptureMode mode) {
    const std::scoped_lock lock(worker_->mutex);
    worker_->status.mode = mode;
    worker_->status.lastFrameAt = Clock::now();
    worker_->wake.notify_all();
}

std::shared_ptr<FrameQueue> Capture::subscribe(std::size_t capacity) {
    auto queue = std::make_shared<FrameQueue>(capacity);
    const std::scoped_lock lock(worker_->mutex);
    worker_->queues.push_back(queue);
    if (worker_->retired)
        worker_->closeQueues(stopped().value());
    worker_->wake.notify_all();
    return queue;
}

void Capture::configure(const CameraOutput& output) {
    const std::scoped_lock lock(worker_->mutex);
    worker_->output = output;
}

void Capture::trigger() {
    const std::scoped_lock lock(worker_->mutex);
    worker_->pulseWanted = true;
}

std::future<Result<PacketTuning>> Capture::tunePackets(const PacketRequest& request) {
    const std::scoped_lock lock(worker_->mutex);
    auto outcome = worker_->tunings.emplace_back(Worker::Tuning{request, {}}).outcome.get_future();
    if (worker_->retired)
        worker_->closeQueues(stopped().value());
    return outcome;
}

CaptureStatus Capture::status() const {
    const std::scoped_lock lock(worker_->mutex);
    return worker_->status;
}

int exitPastHungSources(int exitCode) {
    if (liveCaptureThreads > 0) {
        std::ignore = std::fflush(nullptr);
        std::_Exit(exitCode);
    }
    return exitCode;
}

} // namespace camtune
