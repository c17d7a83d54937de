#include "core/model/procedure_runner.h"

#include "core/base/text.h"

namespace camtune {
namespace {

/// The last frame of a procedure must not be left on screen, to be saved as if the present settings had made it.
/// False if no other is to be had soon.
bool awaitFreshFrame(const ProcedureContext& context) {
    if (!context.capture || context.capture->status().mode != CaptureMode::Live)
        return true;
    if (!context.capture->status().running || !context.camera->facts().sendsFramesSoon())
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

void ProcedureRunner::start(const QString& label, const std::function<Result<>(const ProcedureContext&)>& work,
                            const std::function<void(const Result<>&)>& done) {
    const auto cancelled = *running_.insert(std::make_shared<std::atomic<bool>>()).first;
    Q_EMIT runningChanged();
    const auto finish = [this, done, cancelled](const Result<>& result) {
        running_.erase(cancelled);
        Q_EMIT runningChanged();
        done(result);
    };
    if (session_.description()) {
        const auto freshFrameCame = std::make_shared<bool>(true);
        session_.submit({.work =
                             [work, freshFrameCame, cancelled, capture = feed_.capture()](JobContext& context) {
                                 Channel& channel = context.camera.channel();
                                 const ProcedureContext context{
                                     &context.camera, context.defects, capture, context.progress,
                                     [&] { return *cancelled || !channel.requireRunning(); }};
                                 Result<> result = *cancelled ? stopped() : work(context);
                                 *freshFrameCame = awaitFreshFrame(context);
                                 return result;
                             },
                         .done =
                             [this, finish, freshFrameCame](const Result<>& result) {
                                 if (!*freshFrameCame)
                                     feed_.forgetFrame();
                                 feed_.whenCaughtUp([finish, result] { finish(result); });
                             },
                         .kind = Job::Kind::Long,
                         .label = label});
        return;
    }

    Q_EMIT session_.longJobChanged(label);
    alone_ = std::jthread([this, work, finish, cancelled, capture = feed_.capture()](const std::stop_token& stop) {
        const auto progress = [this](int steps, int total) {
            QMetaObject::invokeMethod(this, [this, steps, total] { Q_EMIT session_.progressed(steps, total); });
        };
        QMetaObject::invokeMethod(this, [this, finish, result = work({nullptr, nullptr, capture, progress, [&] {
                                                                          return *cancelled || stop.stop_requested();
                                                                      }})] {
            Q_EMIT session_.longJobChanged({});
            finish(result);
        });
    });
}

void ProcedureRunner::cancel() {
    for (const auto& cancelled : running_)
        *cancelled = true;
}

} // namespace camtune
