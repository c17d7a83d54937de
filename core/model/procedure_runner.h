#pragma once

#include "core/base/text.h"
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
        const Cancelled cancelled = begin();
        const auto finish = [this, done, cancelled](const Result<T>& result) {
            end(cancelled);
            done(result);
        };
        if (!session_.description())
            return runAlone(label, cancelled, [work, finish](const ProcedureContext& context) -> std::function<void()> {
                return [finish, result = work(context)] { finish(result); };
            });
        session_.submit(
            {.kind = JobKind::Long, .label = label},
            [work, cancelled, capture = feed_.capture(), replaceLastFrame = lastFrameReplacer()](JobContext& job) {
                Trigger trigger = Trigger::Untouched;
                const ProcedureContext context{&job.camera, capture, job.progress,
                                               [&] { return *cancelled || !job.camera.requireRunning(); },
                                               [&] { trigger = Trigger::WasOff; }};
                Result<T> result = *cancelled ? stopped() : work(context);
                replaceLastFrame(context, trigger);
                return result;
            },
            [this, finish](const Result<T>& result) { feed_.whenCaughtUp([finish, result] { finish(result); }); });
    }

    bool isRunning() const { return !running_.empty(); }
    /// Stops the procedures, and no other job.
    void cancel();

Q_SIGNALS:
    void runningChanged();

private:
    using Cancelled = std::shared_ptr<std::atomic<bool>>;

    enum class Trigger { Untouched, WasOff };

    Cancelled begin();
    void end(const Cancelled& cancelled);
    /// `work` gives what is then to be called on this thread.
    void runAlone(const QString& label, const Cancelled& cancelled,
                  const std::function<std::function<void()>(const ProcedureContext&)>& work);
    /// For the link thread. The last frame of a procedure must not stay on screen, to be saved as if the present
    /// settings had made it. If the procedure has had the trigger off, so has that frame, since no trigger may come.
    std::function<void(const ProcedureContext&, Trigger)> lastFrameReplacer();

    CameraSession& session_;
    LiveFeed& feed_;
    std::set<Cancelled> running_;
    Mailbox mailbox_;
    std::jthread alone_;
};

} // namespace camtune
