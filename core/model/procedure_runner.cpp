#include "procedure_runner.h"

#include "text.h"

namespace camtune {
namespace {

/// The last frame of a procedure must not be left on screen, to be saved as if the present settings had made it.
/// False if no other is to be had soon.
bool refreshView(const Stage& stage) {
    if (!stage.capture || stage.capture->status().mode != CaptureMode::Live)
        return true;
    const PictureFacts facts = stage.camera->facts();
    if (!stage.capture->status().running || waitsForTrigger(facts.description, facts.registers) ||
        facts.framePeriod() > 500ms)
        return false;
    return Viewer::open(stage).and_then([](Viewer viewer) { return viewer.fresh(); }).has_value();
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

void ProcedureRunner::start(const QString& label, const std::function<Result<>(const Stage&)>& work,
                            const std::function<void(const Result<>&)>& done) {
    const auto cancelled = *running_.insert(std::make_shared<std::atomic<bool>>()).first;
    Q_EMIT runningChanged();
    const auto finish = [this, done, cancelled](const Result<>& result) {
        running_.erase(cancelled);
        Q_EMIT runningChanged();
        done(result);
    };
    if (session_.description()) {
        const auto viewIsFresh = std::make_shared<bool>(true);
        session_.submit({.work =
                             [work, viewIsFresh, cancelled, capture = feed_.capture()](Workspace& workspace) {
                                 Channel& channel = workspace.camera.channel();
                                 const Stage stage{&workspace.camera, workspace.defects, capture, workspace.progress,
                                                   [&] { return *cancelled || !channel.requireRunning(); }};
                                 Result<> result =
                                     *cancelled ? fail(ErrorKind::Cancelled, Text::tr("Stopped.")) : work(stage);
                                 *viewIsFresh = refreshView(stage);
                                 return result;
                             },
                         .done =
                             [this, finish, viewIsFresh](const Result<>& result) {
                                 if (!*viewIsFresh)
                                     feed_.forgetFrame();
                                 finish(result);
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
