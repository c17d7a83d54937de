#pragma once

#include "core/model/link_worker.h"

#include <QObject>
#include <QThread>
#include <QTimer>

namespace camtune {

/// What to do with the changes of a job that was not finished.
enum class Settlement { PutBack, Keep };

/// The window's side of a camera. Nothing here waits for it: work goes to the link thread as jobs, and what the camera
/// confirmed comes back as signals.
class CameraSession : public QObject {
    Q_OBJECT

public:
    enum class Status { Closed, Connecting, Connected, Reconnecting, Closing };

    CameraSession();
    ~CameraSession() override;

    /// The session must be closed.
    void open(DescriptionPtr description, Connector connect, Access access);
    /// Finishes the edits that wait, if the camera is prompt, and leaves it in order. Ends with Status::Closed.
    void close();

    Status status() const { return status_; }
    /// Null while closed.
    const DescriptionPtr& description() const { return description_; }
    const CameraState& state() const { return state_; }
    /// A long job is running.
    bool isBusy() const { return longJobRunning_; }
    bool isReadOnly() const { return access_ == Access::ReadOnly; }
    bool canEdit() const { return status_ == Status::Connected && !isReadOnly(); }

    /// A failure that the job has no `done` for is signalled as failed().
    void submit(Job job);
    /// Ends the long job that is running, after its current step.
    void cancel();
    /// Runs the link at its fastest rate until it is closed.
    void speedUp();
    /// `then` is called once that has succeeded.
    void settleUnfinishedJob(Settlement settlement, const std::function<void()>& then = {});

Q_SIGNALS:
    void descriptionChanged();
    void statusChanged();
    void stateChanged();
    void connectionFailed(const camtune::Error& error);
    void connectionLost(const camtune::Error& error);
    /// The camera no longer holds these, as after a power cycle.
    void valuesLost(const camtune::SavedState& lost);
    /// An empty label means that no long job is running.
    void longJobChanged(const QString& label);
    void progressed(int done, int total);
    void jobFinished(const camtune::JobReport& report);
    void failed(const camtune::Error& error);
    void backupSaved(const QString& path);
    /// Of a trouble that has not stopped the job.
    void warned(const QString& message);
    void exchanged(const camtune::Exchange& exchange);

private:
    /// A callback for the link thread, which runs `handle` on this one.
    template <class... Arguments, class Handler>
    std::function<void(const Arguments&...)> posted(Handler handle) {
        return [this, handle](const Arguments&... arguments) {
            QMetaObject::invokeMethod(
                this, [=] { handle(arguments...); }, Qt::QueuedConnection);
        };
    }

    LinkWorker::Listener makeListener();
    void finishJob(const JobReport& report);
    void finishThread(const Result<>& result);
    void setStatus(Status status);

    Status status_ = Status::Closed;
    DescriptionPtr description_;
    Access access_ = Access::ReadWrite;
    CameraState state_;
    bool longJobRunning_ = false;
    QTimer impatience_;
    std::unique_ptr<LinkWorker> worker_;
    std::unique_ptr<QThread> thread_;
};

} // namespace camtune
