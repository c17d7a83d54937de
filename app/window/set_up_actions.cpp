#include "set_up_actions.h"

#include "set_up_dialogs.h"
#include "set_up_report.h"

namespace camtune {

SetUpActions::SetUpActions(const Shell& shell, const MeasureTool& measure) : shell_(shell), measure_(measure) {
    connect(&shell.bench.session, &CameraSession::descriptionChanged, this, [this] {
        lastCheck_.clear();
        unit_.clear();
        notes_.clear();
    });
    // It may be another unit that comes back.
    connect(&shell.bench.session, &CameraSession::connectionLost, this, [this] { lastCheck_.clear(); });
}

void SetUpActions::adjust(const QString& label, const std::function<Result<Adjusted>(const Stage&)>& procedure) {
    shell_.bench.runner.run<Adjusted>(label, procedure, [this](const Result<Adjusted>& adjusted) {
        if (!adjusted)
            return shell_.report(fail(adjusted.error()));
        shell_.notices.dismiss("failure");
        shell_.notices.post("done",
                            {adjusted->reached ? Notice::Severity::Done : Notice::Severity::Warning, adjusted->text});
    });
}

void SetUpActions::expose() {
    adjust(tr("Auto exposure"), [box = measure_.box()](const Stage& stage) { return autoExpose(stage, box); });
}

void SetUpActions::balance() {
    adjust(tr("White balance"), [box = measure_.box()](const Stage& stage) { return autoBalance(stage, box); });
}

void SetUpActions::check() {
    shell_.bench.runner.run<CheckReport>(
        tr("Check camera"),
        [ownFrames = shell_.bench.cameraOfPicture().has_value()](Stage stage) {
            if (!ownFrames)
                stage.capture.reset();
            return checkCamera(stage);
        },
        [this](const Result<CheckReport>& report) {
            if (!report)
                return shell_.report(fail(report.error()));
            lastCheck_ = *report;
            if (std::ranges::count(*report, CheckItem::Verdict::Corrected, &CheckItem::verdict) > 0)
                shell_.bench.defects.adopt(shell_.bench.session.state().conventions,
                                           [this](const Result<>& result) { shell_.report(result); });
            (new CheckDialog(&shell_.window, *report))->open();
        });
}

void SetUpActions::editAssumptions() {
    const CameraSession& session = shell_.bench.session;
    auto* dialog = new AssumptionsDialog(&shell_.window, *session.description(), session.state().conventions);
    connect(dialog, &AssumptionsDialog::chosen, this, [this](const Conventions& conventions) {
        shell_.bench.defects.adopt(conventions, [this](const Result<>& result) { shell_.report(result); });
    });
    dialog->open();
}

void SetUpActions::askForReport() {
    auto* dialog = new ReportDialog(&shell_.window, unit_, notes_, !lastCheck_.empty());
    connect(
        dialog, &ReportDialog::filledIn, this,
        [this](const QString& unit, const QString& notes) {
            // Kept, in case the file dialog is cancelled or the file cannot be written.
            unit_ = unit;
            notes_ = notes;
            shell_.pickFileToSave(tr("Set-up report"), "PDF (*.pdf)", "report.pdf",
                                  [this](const QString& path) { saveReport(path, unit_, notes_); });
        },
        Qt::QueuedConnection);
    dialog->open();
}

void SetUpActions::saveReport(const QString& path, const QString& unit, const QString& notes) {
    const Workbench& bench = shell_.bench;
    const auto facts = bench.registers.facts();
    if (!facts)
        return shell_.report(badInput(tr("Connect a camera first.")));
    SetUpReport report{*facts, unit, notes, bench.isSimulated(), bench.registers.unstored()};
    if (bench.defects.hasUnstoredChanges())
        report.unstored << tr("the defect table");
    if (const auto& map = bench.session.state().defects)
        report.defects = map->pixels();
    if (const FramePtr& frame = shell_.view.frame(); frame && bench.cameraOfPicture()) {
        DisplayRequest request;
        request.scale = std::min(1.0, 1400.0 / frame->width());
        DisplayPicture picture;
        DisplayRenderer().render(*frame, request, picture);
        report.picture = picture.image;
        report.histogram = picture.histogram;
    }
    report.check = lastCheck_;
    shell_.report(writeSetUpReport(path, report), tr("Saved %1.").arg(path));
}

} // namespace camtune
