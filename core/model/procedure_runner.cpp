#include "procedure_runner.h"

namespace camtune {

void ProcedureRunner::start(const QString& label, const std::function<Result<>(const Stage&)>& work,
                            const std::function<void(const Result<>&)>& done) {
    ++running_;
    Q_EMIT runningChanged();
    const auto finish = [this, done](const Result<>& result) {
        --running_;
        Q_EMIT runningChanged();
        done(result);
    };
    if (session_.description()) {
        session_.submit({.work =
                             [work, capture = feed_.capture()](Workspace& workspace) {
                                 return work({&workspace.camera, workspace.defects, capture, workspace.progress,
                                              [&] { return !workspace.camera.channel().requireRunning(); }});
                             },
                         .done = finish,
                         .kind = Job::Kind::Long,
                         .label = label});
        return;
    }

    Q_EMIT session_.longJobChanged(label);
    alone_ = std::jthread([this, work, finish, capture = feed_.capture()](const std::stop_token& stop) {
        const auto progress = [this](int steps, int total) {
            QMetaObject::invokeMethod(this, [this, steps, total] { Q_EMIT session_.progressed(steps, total); });
        };
        QMetaObject::invokeMethod(this, [this, finish, result = work({nullptr, nullptr, capture, progress, [&] {
                                                                          return stop.stop_requested();
                                                                      }})] {
            Q_EMIT session_.longJobChanged({});
            finish(result);
        });
    });
}

void ProcedureRunner::cancel() {
    session_.cancel();
    alone_.request_stop();
}

} // namespace camtune
