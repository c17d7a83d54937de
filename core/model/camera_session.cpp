#include "core/model/camera_session.h"

#include "core/base/text.h"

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
        .stateRead = posted<CameraState>([this](const CameraState& state) {
            state_ = state;
            Q_EMIT stateChanged();
        }),
        .connected = posted<>([this] {
            if (status_ != Status::Closing)
                setStatus(Status::Connected);
        }),
        .connectionLost = posted<Error>([this](const Error& error) {
            if (status_ == Status::Closing)
                return;
            setStatus(Status::Reconnecting);
            Q_EMIT connectionLost(error);
        }),
        .valuesLost = posted<SavedState>([this](const SavedState& lost) { Q_EMIT valuesLost(lost); }),
        .longJobStarted = posted<QString>([this](const QString& label) {
            longJobRunning_ = true;
            Q_EMIT longJobChanged(label);
        }),
        .progress = posted<int, int>([this](int done, int total) { Q_EMIT progressed(done, total); }),
        .jobFinished = posted<JobReport>([this](const JobReport& report) { finishJob(report); }),
        .backupSaved = posted<QString>([this](const QString& path) { Q_EMIT backupSaved(path); }),
        .warned = posted<QString>([this](const QString& message) { Q_EMIT warned(message); }),
        .exchanged = posted<Exchange>([this](const Exchange& exchange) { Q_EMIT exchanged(exchange); }),
    };
}

void CameraSession::open(DescriptionPtr description, Connector connect, Access access) {
    description_ = std::move(description);
    access_ = access;
    worker_ = std::make_unique<LinkWorker>(std::move(connect), makeListener());
    // QSerialPort needs a thread that Qt has started.
    thread_.reset(QThread::create([worker = worker_.get(), finish = posted<Result<>>([this](const Result<>& result) {
                                                               finishThread(result);
                                                           })] { finish(worker->run()); }));
    thread_->setObjectName("link");
    thread_->start();
    Q_EMIT descriptionChanged();
    setStatus(Status::Connecting);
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
}

void CameraSession::submit(Job job) {
    if (status_ == Status::Connected)
        worker_->queue.push(std::move(job));
    else
        finishJob({std::move(job),
                   fail(ErrorKind::NoAnswer, Text::tr("The camera is not connected, so nothing was changed.")),
                   {},
                   {}});
}

void CameraSession::cancel() {
    if (longJobRunning_)
        worker_->stop = Stop::AfterExchange;
}

void CameraSession::speedUp() {
    if (!state_.fasterBaud)
        return;
    submit({.work = [baud = *state_.fasterBaud](JobContext& context) {
        if (!context.ownBaud)
            context.ownBaud = context.camera.channel().baud();
        return context.camera.changeBaud(baud);
    }});
}

void CameraSession::settleUnfinishedJob(Settlement settlement, const std::function<void()>& then) {
    submit({.work =
                [settlement](JobContext& context) {
                    return settlement == Settlement::Keep ? keepUnfinishedJob(context.camera)
                                                          : takeBackUnfinishedJob(context.camera, context.defects);
                },
            .done =
                [this, then](const Result<>& result) {
                    if (!result)
                        Q_EMIT failed(result.error());
                    else if (then)
                        then();
                },
            .kind = Job::Kind::Long,
            .label = settlement == Settlement::Keep ? tr("Keep the changes") : tr("Put back")});
}

void CameraSession::finishJob(const JobReport& report) {
    if (report.job.kind == Job::Kind::Long && std::exchange(longJobRunning_, false)) {
        // A cancel may have come just too late for the job, and must not stop the next.
        if (status_ == Status::Closing)
            impatience_.start();
        else
            worker_->stop = Stop::No;
        Q_EMIT longJobChanged({});
    }
    Q_EMIT jobFinished(report);
    if (report.job.done)
        report.job.done(report.result);
    else if (!report.result)
        Q_EMIT failed(report.result.error());
}

void CameraSession::setStatus(Status status) {
    status_ = status;
    Q_EMIT statusChanged();
}

} // namespace camtune
