#include "app/window/operator_view.h"

#include "core/reports/set_up_report.h"
#include "widgets/style/while_alive.h"

#include <QDesktopServices>
#include <QUrl>
#include <ranges>

namespace camtune {

OperatorView::OperatorView(const WindowContext& context, RecipeRun::Request request, OperatorPanel& panel)
    : QObject(&panel), context_(context), bench_(context.bench), request_(std::move(request)), panel_(panel) {
    const CameraSession* session = &bench_.session;
    connect(&panel, &OperatorPanel::startWanted, this, &OperatorView::start);
    connect(&panel, &OperatorPanel::confirmed, &bench_.operations, &OperationRunner::confirm);
    connect(&panel, &OperatorPanel::stopWanted, &bench_.operations, &OperationRunner::stop);
    connect(&panel, &OperatorPanel::labelEdited, this, [this] { objectedLabel_.clear(); });
    connect(&panel, &OperatorPanel::putBackWanted, this, [this] { resolve(Resolution::PutBack); });
    connect(&panel, &OperatorPanel::keepWanted, this, [this] { resolve(Resolution::Keep); });
    connect(&panel, &OperatorPanel::recordWanted, this,
            [this] { QDesktopServices::openUrl(QUrl::fromLocalFile(run_->record().pdfPath())); });
    connect(&panel, &OperatorPanel::nextSimulatedWanted, this, [this] {
        RigOptions options = bench_.options();
        options.port = simName + '#' + QString::number(simulatedUnit(options.port).value_or(0) + 1);
        bench_.open(options);
    });
    connect(&bench_.operations, &OperationRunner::advanced, this, &OperatorView::showRun);
    connect(&bench_.operations, &OperationRunner::told, this, [this](const QString& text) {
        if (isRunning_ && !bench_.operations.isPaused())
            panel_.showState(OperatorPanel::Tone::Neutral, {}, text);
    });
    connect(session, &CameraSession::statusChanged, this,
            [this] { bench_.session.status() == CameraSession::Status::Connected ? noticeCamera() : showState(); });
    // A quick change of units may pass without a lost connection.
    connect(session, &CameraSession::valuesLost, this, &OperatorView::noticeCamera);
    connect(session, &CameraSession::stateChanged, this, &OperatorView::showState);
    connect(session, &CameraSession::failed, this, [this](const Error& error) {
        problem_ = error.message;
        showState();
    });
    // A job that waits as the session closes is dropped.
    connect(session, &CameraSession::descriptionChanged, this, [this] { isRunning_ = false; });
    // The first camera may not be plugged in yet.
    const auto tryAgain = [this](const Error& error) {
        linkProblem_ = error.message;
        reopen_.start();
        showState();
    };
    connect(session, &CameraSession::connectionFailed, this, tryAgain);
    connect(&bench_, &Workbench::openingFailed, this, tryAgain);
    reopen_.setSingleShot(true);
    reopen_.setInterval(2s);
    connect(&reopen_, &QTimer::timeout, this, [this] { bench_.open(bench_.options()); });
    panel.showBatch(0, 0);
    showState();
}

QString OperatorView::serialNumber() const {
    const Identity& identity = bench_.session.state().identity;
    return identity.empty() ? QString() : identity.front().second;
}

void OperatorView::resolve(Resolution resolution) {
    bench_.session.resolveUnfinishedJob(resolution, whileAlive(this, [this] {
                                            run_.reset();
                                            problem_.clear();
                                            panel_.clearSteps();
                                            showState();
                                        }));
}

void OperatorView::noticeCamera() {
    linkProblem_.clear();
    if (!isRunning_ && (!last_ || serialNumber().isEmpty() || serialNumber() != last_->serialNumber)) {
        last_.reset();
        run_.reset();
        problem_.clear();
        panel_.clearSteps();
    }
    showState();
}

QString OperatorView::objectionTo(const QString& label) const {
    if (label.isEmpty() && serialNumber().isEmpty())
        return tr("This camera tells no serial number, so it needs a label.");
    if (label.isEmpty() || label == objectedLabel_ || (last_ && label == last_->label))
        return {};
    if (last_)
        return tr("This seems to be still the camera %1. Connect the next one, or click Start again to go on.")
            .arg(last_->label);
    if (const auto earlier = serialNumbers_.find(label);
        earlier != serialNumbers_.end() && (earlier->second != serialNumber() || serialNumber().isEmpty()))
        return tr("A camera of this batch has the label %1 already. Give another, or click Start again to go on.")
            .arg(label);
    return {};
}

void OperatorView::start() {
    const QString label = panel_.unit();
    problem_ = objectionTo(label);
    objectedLabel_ = problem_.isEmpty() ? QString() : label;
    run_.reset();
    panel_.clearSteps();
    if (!problem_.isEmpty()) {
        panel_.selectLabel();
        return showState();
    }
    RecipeRun::Request request = request_;
    request.unit = label.isEmpty() && last_ ? last_->label : label;
    request.operatorName = panel_.operatorName();
    run_ = RecipeRun::create(request);
    isRunning_ = true;
    bench_.lost.giveUp();
    showRun();
    bench_.operations.run(request.recipe->name, OperationRunner::Kind::Recipe, run_->operation(),
                          whileAlive(this, [this](const Result<Report>& report) { finish(report); }));
}

void OperatorView::showRun() {
    if (!isRunning_)
        return;
    const QString instruction = bench_.operations.instruction();
    panel_.showSteps(run_->record(), run_->presentStep(), true);
    panel_.showOffers({.confirm = !instruction.isEmpty(), .stop = true});
    if (!instruction.isEmpty())
        panel_.showState(OperatorPanel::Tone::Request, {}, instruction);
    else
        panel_.showState(OperatorPanel::Tone::Neutral, {},
                         bench_.operations.isPaused() ? tr("Waiting for the camera…") : tr("Running…"));
}

void OperatorView::finish(const Result<Report>& report) {
    isRunning_ = false;
    bench_.lost.giveUp();
    problem_ = report ? report->warnings.join(' ') : report.error().message;
    if (!report || !run_) {
        run_.reset();
        panel_.clearSteps();
        showState();
        return panel_.selectLabel();
    }
    const RunRecord& record = run_->record();
    panel_.showSteps(record, run_->presentStep(), false);
    if (record.verdict != RunRecord::Verdict::Interrupted) {
        last_ = Unit{record.unit, record.serialNumber};
        serialNumbers_[record.unit] = record.serialNumber;
        batch_[record.serialNumber.isEmpty() ? record.unit : record.serialNumber] =
            record.verdict == RunRecord::Verdict::Passed;
        const auto passed = static_cast<int>(std::ranges::count(batch_ | std::views::values, true));
        panel_.showBatch(passed, static_cast<int>(batch_.size()) - passed);
    }
    showState();
    record.verdict == RunRecord::Verdict::Interrupted ? panel_.selectLabel() : panel_.awaitLabel();
}

void OperatorView::showState() {
    using Tone = OperatorPanel::Tone;
    const CameraSession& session = bench_.session;
    const bool isConnected = session.status() == CameraSession::Status::Connected;
    panel_.showCamera(isConnected ? subjectOf(session.description()->name, {}, serialNumber(), bench_.isSimulated())
                                  : tr("Waiting for a camera…"));
    if (isRunning_)
        return;
    const std::optional<UnfinishedJob>& job = session.state().unfinished;
    panel_.showOffers({.start = isConnected && !job,
                       .putBack = session.canEdit() && job,
                       .record = run_ != nullptr,
                       .nextSimulated = bench_.simulator() != nullptr});
    if (run_) {
        const RunRecord& record = run_->record();
        QStringList warnings;
        for (const StepRecord& step : record.steps)
            warnings << step.warnings;
        QStringList lines = QStringList{record.unit, record.reason, problem_,
                                        job ? tr("To go on, put back what the run has changed.") : QString()} +
                            shortened(warnings, 2);
        lines.removeAll(QString());
        panel_.showState(std::array{Tone::Warning, Tone::Pass, Tone::Fail}.at(static_cast<std::size_t>(record.verdict)),
                         record.shownVerdict(), context_.notices.wording()(lines.join('\n')));
    } else if (!problem_.isEmpty() || job) {
        panel_.showState(Tone::Warning, {}, problem_.isEmpty() ? describe(*job) : problem_);
    } else if (isConnected) {
        panel_.showState(Tone::Neutral, tr("Ready"), tr("Type or scan the unit's label, and press Enter."));
    } else {
        panel_.showState(Tone::Neutral, {},
                         (tr("Connect a camera, and switch it on.") + '\n' + linkProblem_).trimmed());
    }
}

} // namespace camtune
