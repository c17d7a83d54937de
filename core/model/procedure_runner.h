#pragma once

#include "core/capture/live_feed.h"
#include "core/model/camera_session.h"
#include "core/procedures/procedure.h"

#include <QObject>
#include <functional>
#include <thread>

namespace camtune {

/// Runs procedures that look at pictures: as long jobs on the link thread, or on a thread of their own where there is
/// no camera. Either way their label and progress are signalled by the session.
class ProcedureRunner : public QObject {
    Q_OBJECT

public:
    ProcedureRunner(CameraSession& session, LiveFeed& feed);
    ~ProcedureRunner() override { cancel(); }

    /// `done` is called on the window's thread, once the live view no longer shows a frame of the procedure.
    template <class T>
    void run(const QString& label, const std::function<Result<T>(const ProcedureContext&)>& work,
             const std::function<void(const Result<T>&)>& done) {
        const auto made = std::make_shared<T>();
        start(
            label,
            [work, made](const ProcedureContext& context) {
                return work(context).map([&](T value) { *made = std::move(value); });
            },
            [done, made](const Result<>& result) { done(result.map([&] { return *made; })); });
    }

    bool isRunning() const { return !running_.empty(); }
    /// Stops the procedures, and no other job.
    void cancel();

Q_SIGNALS:
    void runningChanged();

private:
    void start(const QString& label, const std::function<Result<>(const ProcedureContext&)>& work,
               const std::function<void(const Result<>&)>& done);

    CameraSession& session_;
    LiveFeed& feed_;
    std::set<std::shared_ptr<std::atomic<bool>>> running_; ///< For each, whether it has been cancelled.
    std::jthread alone_;
};

} // namespace camtune
