#include "core/model/camera_session.h"

namespace camtune {
namespace {

/// How long closing waits for a camera that is slow to answer.
constexpr std::chrono::milliseconds closingPatience = 400ms;

} // namespace

CameraSession::CameraSession() {
    impatience_.setSingleShot(true);
    impatience_.setInterval(closingPatience);
    connect(&impatience_, &QTimer::timeout, this, [this] {
        if (worker_ && !longJobRunning_)
            worker_->stop = Stop::Now;
    });
}

CameraSession::~CameraSession() {
    if (!thread_)
        return;
    worker_->queue.close();
    worker_->stop = Stop::AfterExchange;
    if (!longJobRunning_ && !thread_->wait(QDeadlineTimer(closingPatience)))
        worker_->stop = Stop::Now;
    thread_->wait();
}

LinkWorker::Listener CameraSession::makeListener() {
    return {
        .monitor = {.stateRead = mailbox_.posting<CameraState>([this](const CameraState& state) { setState(state); }),
                    .valuesLost = mailbox_.posting<Loss>([this](const Loss& loss) { Q_EMIT valuesLost(loss); }),
                    .warned = mailbox_.posting<QString>([this](const QString& message) { Q_EMIT warned(message); })},
        .connected = mailbox_.posting<>([this] {
            if (status_ != Status::Closing)
                setStatus(Status::Connected);
        }),
        .connectionLost = mailbox_.posting<Error>([this](const Error& error) {
            if (status_ == Status::Closing)
                return;
            setStatus(Status::Reconnecting);
            Q_EMIT connectionLost(error);
        }),

        .longJobStarted = mailbox_.posting<QString>([this](const QString& label) {
            longJobRunning_ = true;
            Q_EMIT longJobChanged(label);
        }),
        .progress = mailbox_.posting<int, int>([this](int done, int total) { Q_EMIT progressed(done, total); }),
        .jobFinished = mailbox_.posting<JobReport>([this](const JobReport& report) { finishJob(report); }),
        .backupSaved = mailbox_.posting<QString>([this](const QString& path) { Q_EMIT backupSaved(path); }),
        .logged = mailbox_.posting<LogEntry>([this](const LogEntry& entry) { Q_EMIT logged(entry); }),
    };
}

void CameraSession::open(DescriptionPtr description, Connector connect, Access access, BaudUse baudUse) {
    description_ = std::move(description);
    formerDescriptions_.clear();
    access_ = access;
    worker_ = std::make_unique<LinkWorker>(std::move(connect), baudUse, makeListener());
    // QSerialPort needs a thread that Qt has started.
    thread_.reset(
        QThread::create([worker = worker_.get(), finish = mailbox_.posting<Result<>>([this](const Result<>& result) {
            finishThread(result);
        })] { finish(worker->run()); }));
    thread_->setObjectName("link");
    thread_->start();
    Q_EMIT descriptionChanged();
    setStatus(Status::Connecting);
}

void CameraSession::setState(const CameraState& state) {
    // A camera that describes itself brings its own, and so may one that has taken its place.
    if (state.settings && state.settings->description != description_) {
        formerDescriptions_.push_back(std::exchange(description_, state.settings->description));
        state_ = {};
        Q_EMIT descriptionChanged();
    }
    state_ = state;
    Q_EMIT stateChanged();
}

void CameraSession::close() {
    if (status_ == Status::Closed || status_ == Status::Closing)
        return;
    worker_->queue.close();
    if (status_ != Status::Connected)
        worker_->stop = Stop::Now;
    cancel();
    impatience_.start();
    setStatus(Status::Closing);
}

void CameraSession::finishThread(const Result<>& result) {
    const bool asked = status_ == Status::Closing;
    impatience_.stop();
    thread_->wait();
    thread_.reset();
    worker_.reset();
    // The models drop what points into the description while it still exists.
    const DescriptionPtr keptForListeners = std::exchange(description_, nullptr);
    state_ = {};
    status_ = Status::Closed;
    Q_EMIT descriptionChanged();
    if (!result && !asked)
        Q_EMIT connectionFailed(result.error());
    Q_EMIT statusChanged();
    // Last, since the messages of a connection go with it.
    if (!result && asked && result.error().kind != ErrorKind::Cancelled)
        Q_EMIT warned(result.error().message);
}

void CameraSession::push(Job job) {
    if (!job.options.label.isEmpty()) {
        ++jobsAsked_;
        Q_EMIT jobAsked();
    }
    if (status_ == Status::Connected)
        worker_->queue.push(std::move(job));
    else
        finishJob(refused(job));
}

void CameraSession::afterJobs(const std::function<void(const Result<>&)>& then) {
    submit(
        {}, [](JobContext&) { return Result<>(); }, then);
}

void CameraSession::whenIdle(const std::function<void(const Result<>&)>& then) {
    afterJobs([this, then, asked = jobsAsked_](const Result<>& reached) {
        if (reached && asked != jobsAsked_)
            whenIdle(then);
        else
            then(reached);
    });
}

void CameraSession::cancel() {
    if (longJobRunning_)
        worker_->stop = Stop::AfterExchange;
}

void CameraSession::resolveUnfinishedJob(Resolution resolution, const std::function<void()>& then) {
    const bool keep = resolution == Resolution::Keep;
    submit(
        {.kind = JobKind::Long, .label = keep ? tr("Keep the changes") : tr("Put back")},
        [keep](JobContext& job) { return keep ? job.camera.keepUnfinishedJob() : job.camera.rollBackUnfinishedJob(); },
        [this, then](const Result<>& result) {
            if (!result)
                Q_EMIT failed(result.error());
            else if (then)
                then();
        });
}

void CameraSession::finishJob(const JobReport& report) {
    if (report.job.kind == JobKind::Long && std::exchange(longJobRunning_, false)) {
        // A cancel may have come just too late for the job, and must not stop the next.
        if (status_ == Status::Closing)
            impatience_.start();
        else
            worker_->stop = Stop::No;
        Q_EMIT longJobChanged({});
    }
    Q_EMIT jobFinished(report);
    if (report.end.deliver)
        report.end.deliver();
    else if (!report.end.result)
        Q_EMIT failed(report.end.result.error());
}

void CameraSession::setStatus(Status status) {
    status_ = status;
    Q_EMIT statusChanged();
}

} // namespace camtune
