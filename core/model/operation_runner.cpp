#include "core/model/operation_runner.h"

#include <QPointer>

namespace camtune {
namespace {

/// For a job, which has everything open already.
class LinkContext final : public OperationContext {
public:
    LinkContext(ProcedureContext parts, const Rig& rig, SafetyBackup safety, std::function<void(const QString&)> told)
        : parts_(std::move(parts)), rig_(rig), safety_(std::move(safety)), told_(std::move(told)) {}

    const RigOptions& options() const override { return rig_.options(); }
    Result<DescriptionPtr> description() override {
        return camera().map([](Camera* own) { return own->description().shared_from_this(); });
    }
    Result<const Rig*> rig() override { return &rig_; }
    Result<Camera*> camera() override {
        return parts_.camera ? Result<Camera*>(parts_.camera)
                             : badInput(OperationRunner::tr("Connect a camera first."));
    }
    bool stopRequested() const override { return parts_.cancelled(); }
    Progress progressOf(const QString& /*text*/) const override { return parts_.progress; }

private:
    std::shared_ptr<Capture> capture() override { return parts_.capture; }
    std::function<void()> triggerSwitchedOff() const override { return parts_.triggerSwitchedOff; }
    const SafetyBackup& keeper() const override { return safety_; }
    void say(const QString& text) const override { told_(text); }

    ProcedureContext parts_;
    const Rig& rig_;
    SafetyBackup safety_;
    std::function<void(const QString&)> told_;
};

} // namespace

OperationRunner::OperationRunner(CameraSession& session, LiveFeed& feed, ProcedureRunner& runner,
                                 const DefectModel& defects, const std::optional<Rig>& rig)
    : session_(session), feed_(feed), runner_(runner), defects_(defects), rig_(rig) {
    retry_.setSingleShot(true);
    retry_.setInterval(300ms);
    connect(&retry_, &QTimer::timeout, this, &OperationRunner::awaitCamera);
    connect(&session, &CameraSession::descriptionChanged, this, [this] {
        abandon(stopped().value());
        notes = {};
    });
}

std::function<void()> OperationRunner::pauseForSets() {
    const bool pauses = session_.description()->storesOnlyWhileStopped && feed_.mode() == LiveFeed::Mode::Live;
    if (pauses)
        feed_.setMode(LiveFeed::Mode::Stopped);
    return [this, pauses] {
        if (pauses && feed_.hasSource())
            feed_.setMode(LiveFeed::Mode::Live);
    };
}

void OperationRunner::run(const QString& label, Kind kind, const Operation& operation, const Done& done) {
    if (!rig_ || (!session_.description() && kind != Kind::Pictures))
        return done(badInput(tr("Connect a camera first.")));
    isStopping_ = false;
    if (kind != Kind::Recipe)
        notes.picture = rig_->sourceKind() == SourceKind::File ? nullptr : feed_.displayed().frame;
    runPart({label, kind, done, {operation}});
}

void OperationRunner::runPart(const Run& run) {
    notes.marked = defects_.meant();
    const auto learnt = std::make_shared<UnitNotes>(notes);
    const auto hasRun = std::make_shared<bool>(false);
    // The runner may go while the link thread is still in the job.
    const auto work = [operation = run.sequel.run, learnt, hasRun, rig = *rig_,
                       told = session_.mailbox().posting<QString>([runner = QPointer(this)](const QString& text) {
                           if (runner)
                               Q_EMIT runner->told(text);
                       })](const ProcedureContext& parts, const SafetyBackup& safety) {
        *hasRun = true;
        LinkContext context(parts, rig, safety, told);
        context.notes = *learnt;
        Result<Report> report = context.perform(operation);
        *learnt = context.notes;
        return report;
    };
    const auto resume = run.kind == Kind::Storing || run.kind == Kind::Recipe ? pauseForSets() : [] {};
    const Done ended = [this, run, learnt, hasRun, resume](const Result<Report>& report) {
        resume();
        notes = *learnt;
        follow(run, !report && !*hasRun && run.sequel.abandon ? run.sequel.abandon(report.error()) : report);
    };
    if (run.kind == Kind::Pictures)
        return runner_.run<Report>(
            run.label,
            [work](const ProcedureContext& parts) { return work(parts, SafetyBackup([](const QString&) {})); }, ended);
    session_.submit(
        {.kind = JobKind::Long, .label = run.label},
        [work, capture = feed_.capture()](JobContext& job) {
            return work({&job.camera, capture, job.progress, [&] { return !job.camera.requireRunning(); }}, job.safety);
        },
        ended);
}

void OperationRunner::follow(Run run, const Result<Report>& report) {
    if (!report || !report->sequel)
        return run.done(report);
    run.sequel = *report->sequel;
    if (isStopping_ || session_.status() == CameraSession::Status::Closing) {
        pause_ = run;
        return abandon(stopped().value());
    }
    if (!run.sequel.mayRestart()) {
        Q_EMIT advanced();
        return runPart(run);
    }
    pause_ = run;
    isConfirmed_ = false;
    Q_EMIT advanced();
    if (run.sequel.instruction.isEmpty())
        confirm();
}

void OperationRunner::confirm() {
    if (!pause_ || std::exchange(isConfirmed_, true))
        return;
    if (pause_->sequel.meanwhile)
        pause_->sequel.meanwhile();
    Q_EMIT advanced();
    awaitCamera();
}

void OperationRunner::awaitCamera() {
    if (!pause_)
        return;
    // A camera that has restarted may first have to be found again, at another baud rate.
    session_.submit(
        {}, [](JobContext& job) { return job.camera.poll().and_then([&] { return job.camera.readAll(Ask::Again); }); },
        [this](const Result<>& read) {
            if (!read)
                retry_.start();
            else if (const std::optional<Run> run = isConfirmed_ ? std::exchange(pause_, std::nullopt) : std::nullopt) {
                Q_EMIT advanced();
                runPart(*run);
            }
        });
}

void OperationRunner::abandon(const Error& why) {
    retry_.stop();
    if (const std::optional<Run> run = std::exchange(pause_, std::nullopt)) {
        Q_EMIT advanced();
        run->done(run->sequel.abandon ? run->sequel.abandon(why) : fail(why));
    }
}

void OperationRunner::stop() {
    isStopping_ = true;
    runner_.cancel();
    session_.cancel();
    abandon(stopped().value());
}

} // namespace camtune
