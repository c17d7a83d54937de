#pragma once

#include "core/base/mailbox.h"
#include "core/model/link_worker.h"

#include <QObject>
#include <QThread>
#include <QTimer>

namespace camtune {

/// What to do with the changes of a job that was not finished.
enum class Resolution { PutBack, Keep };

/// The window's side of a camera. Nothing here waits for it: work goes to the link thread as jobs, and what the camera
/// confirmed comes back as signals.
class CameraSession : public QObject {
    Q_OBJECT

public:
    enum class Status { Closed, Connecting, Connected, Reconnecting, Closing };

    CameraSession();
    ~CameraSession() override;

    /// The session must be closed.
    void open(DescriptionPtr description, Connector connect, Access access, BaudUse baudUse = BaudUse::AsFound);
    /// Finishes the edits that wait, if the camera is prompt, and leaves it in order. Ends with Status::Closed.
    void close();

    Status status() const { return status_; }
    /// Null while closed.
    const DescriptionPtr& description() const { return description_; }
    const CameraState& state() const { return state_; }
    /// A long job is running.
    bool isBusy() const { return longJobRunning_; }
    /// Someone waits for the end of a job, and must not be deleted before it.
    bool isAwaited() const { return awaited_.use_count() > 1; }
    bool isReadOnly() const { return access_ == Access::ReadOnly; }
    bool canEdit() const { return status_ == Status::Connected && !isReadOnly(); }

    /// Runs `work` on the link thread, and gives its Result to `done` on this one. Without `done`, a failure is
    /// signalled as failed().
    template <class Work>
    void submit(JobOptions options, Work work,
                std::function<void(const std::invoke_result_t<Work, JobContext&>&)> done = {}) {
        if (done)
            done = [token = awaited_, own = std::move(done)](const auto& result) { own(result); };
        push(Job::of(std::move(options), std::move(work), std::move(done)));
    }
    /// Calls `then` once the jobs that are on their way have ended, with an error if the camera has gone by then.
    void afterJobs(const std::function<void(const Result<>&)>& then);
    /// As afterJobs(), but it also waits for what the user asks for meanwhile.
    void whenIdle(const std::function<void(const Result<>&)>& then);
    /// A callback for a job, which runs `call` on this thread before the job's end is delivered.
    std::function<void()> posting(const std::function<void()>& call) { return mailbox_.posting<>(call); }
    /// It outlives the link thread.
    Mailbox& mailbox() { return mailbox_; }
    Gesture newGesture() { return Gesture{++gestures_}; }
    /// Ends the long job that is running, after its current step.
    void cancel();
    /// `then` is called once that has succeeded.
    void resolveUnfinishedJob(Resolution resolution, const std::function<void()>& then = {});

Q_SIGNALS:
    void descriptionChanged();
    void statusChanged();
    void stateChanged();
    void connectionFailed(const camtune::Error& error);
    void connectionLost(const camtune::Error& error);
    void valuesLost(const camtune::Loss& loss);
    /// An empty label means that no long job is running.
    void longJobChanged(const QString& label);
    void progressed(int done, int total);
    /// The user has asked for something new: a job with a label.
    void jobAsked();
    void jobFinished(const camtune::JobReport& report);
    void failed(const camtune::Error& error);
    void backupSaved(const QString& path);
    /// Of a trouble that has not stopped the job.
    void warned(const QString& message);
    void logged(const camtune::LogEntry& entry);

private:
    void push(Job job);
    LinkWorker::Listener makeListener();
    void finishJob(const JobReport& report);
    void setState(const CameraState& state);
    void finishThread(const Result<>& result);
    void setStatus(Status status);

    Status status_ = Status::Closed;
    DescriptionPtr description_;
    std::vector<DescriptionPtr> formerDescriptions_; ///< Jobs that are under way may point into them.
    Access access_ = Access::ReadWrite;
    CameraState state_;
    bool longJobRunning_ = false;
    int gestures_ = 0;
    int jobsAsked_ = 0;
    std::shared_ptr<int> awaited_ = std::make_shared<int>(); ///< Each callback of a job holds a share.
    QTimer impatience_;
    Mailbox mailbox_;
    std::unique_ptr<LinkWorker> worker_;
    std::unique_ptr<QThread> thread_;
};

} // namespace camtune
