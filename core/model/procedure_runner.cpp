#include "core/model/procedure_runner.h"

#include <QPointer>

namespace camtune {
namespace {

/// False if none is to be had soon.
bool awaitFreshFrame(const ProcedureContext& context) {
    if (!context.capture || context.capture->status().mode != CaptureMode::Live)
        return true;
    if (!context.capture->status().running || !context.camera->settings().sendsFramesSoon())
        return false;
    return FrameReader::open(context).and_then([](FrameReader reader) { return reader.fresh(); }).has_value();
}

} // namespace

ProcedureRunner::ProcedureRunner(CameraSession& session, LiveFeed& feed) : session_(session), feed_(feed) {
    // A job that still waits when the session closes is dropped without a word.
    connect(&session, &CameraSession::descriptionChanged, this, [this] {
        cancel();
        running_.clear();
        Q_EMIT runningChanged();
    });
}

ProcedureRunner::Cancelled ProcedureRunner::begin() {
    Cancelled cancelled = *running_.insert(std::make_shared<std::atomic<bool>>()).first;
    Q_EMIT runningChanged();
    return cancelled;
}

void ProcedureRunner::end(const Cancelled& cancelled) {
    running_.erase(cancelled);
    Q_EMIT runningChanged();
}

std::function<void(const ProcedureContext&, ProcedureRunner::Trigger)> ProcedureRunner::lastFrameReplacer() {
    // It holds no pointer to the runner, which may go while the link thread is still in the job.
    return [forget = session_.posting([feed = QPointer(&feed_)] {
        if (feed)
            feed->forgetFrame();
    })](const ProcedureContext& context, Trigger trigger) {
        bool isFresh = false;
        const Work await = [&] {
            isFresh = awaitFreshFrame(context);
            return Result<>();
        };
        // The guard and the journal tell of a camera that is lost meanwhile.
        std::ignore = trigger == Trigger::WasOff && !context.cancelled() ? whileFreeRunning(context, await) : await();
        if (!isFresh)
            forget();
    };
}

void ProcedureRunner::runAlone(const QString& label, const Cancelled& cancelled,
                               const std::function<std::function<void()>(const ProcedureContext&)>& work) {
    Q_EMIT session_.longJobChanged(label);
    alone_ = std::jthread([this, work, cancelled, capture = feed_.capture()](const std::stop_token& stop) {
        const Progress progress =
            mailbox_.posting<int, int>([this](int done, int total) { Q_EMIT session_.progressed(done, total); });
        mailbox_.post(
            [this, deliver = work({nullptr, capture, progress, [&] { return *cancelled || stop.stop_requested(); }})] {
                Q_EMIT session_.longJobChanged({});
                deliver();
            });
    });
}

void ProcedureRunner::cancel() {
    for (const auto& cancelled : running_)
        *cancelled = true;
}

} // namespace camtune
