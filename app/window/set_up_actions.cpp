#include "app/window/set_up_actions.h"

#include "core/imaging/image_file.h"
#include "widgets/report/set_up_dialogs.h"
#include "widgets/report/set_up_report.h"

namespace camtune {

SetUpActions::SetUpActions(const WindowContext& context, const MeasureTool& measure, const SensorActions& sensor)
    : context_(context), measure_(measure), sensor_(sensor) {
    connect(&context.bench.session, &CameraSession::descriptionChanged, this, [this] {
        lastCheck_.clear();
        unit_.clear();
        notes_.clear();
    });
    // It may be another unit that comes back.
    connect(&context.bench.session, &CameraSession::connectionLost, this, [this] { lastCheck_.clear(); });
}

void SetUpActions::continueFrom(const SetUpActions& other) {
    lastCheck_ = other.lastCheck_;
    unit_ = other.unit_;
    notes_ = other.notes_;
}

void SetUpActions::adjust(const QString& label,
                          const std::function<Result<Adjusted>(const ProcedureContext&)>& procedure) {
    context_.bench.runner.run<Adjusted>(label, procedure, [this](const Result<Adjusted>& adjusted) {
        if (!adjusted)
            return context_.report(fail(adjusted.error()));
        context_.notices.dismiss("failure");
        context_.notices.post("done",
                              {adjusted->reached ? Notice::Severity::Done : Notice::Severity::Warning, adjusted->text});
    });
}

void SetUpActions::expose() {
    adjust(tr("Auto exposure"),
           [box = measure_.box()](const ProcedureContext& context) { return autoExpose(context, box); });
}

void SetUpActions::balance() {
    adjust(tr("White balance"),
           [box = measure_.box()](const ProcedureContext& context) { return autoBalance(context, box); });
}

void SetUpActions::match(const FramePtr& reference) {
    adjust(tr("Match"), [box = measure_.box(), reference](const ProcedureContext& context) {
        return autoMatch(context, box, *reference);
    });
}

void SetUpActions::askToMatchSnapshot() {
    context_.pickFileToOpen(tr("Match to a snapshot"), tr("Snapshots (*.png *.tif *.tiff *.pgm *.raw)"),
                            [this](const QString& path) {
                                Result<Frame> reference = readFrameFile(path);
                                reference ? match(std::make_shared<Frame>(std::move(*reference)))
                                          : context_.report(fail(reference.error()));
                            });
}

void SetUpActions::check() {
    context_.bench.runner.run<CheckReport>(
        tr("Check camera"),
        [ownFrames = context_.bench.cameraOfPicture() != nullptr](ProcedureContext context) {
            if (!ownFrames)
                context.capture.reset();
            return checkCamera(context);
        },
        [this](const Result<CheckReport>& report) {
            if (!report)
                return context_.report(fail(report.error()));
            lastCheck_ = *report;
            if (std::ranges::count(*report, CheckItem::Verdict::Corrected, &CheckItem::verdict) > 0)
                context_.bench.defects.adopt(context_.bench.session.state().settings->assumptions,
                                             [this](const Result<>& result) { context_.report(result); });
            (new CheckDialog(&context_.window, *report))->open();
        });
}

void SetUpActions::editAssumptions() {
    const CameraSession& session = context_.bench.session;
    auto* dialog =
        new AssumptionsDialog(&context_.window, *session.description(), session.state().settings->assumptions);
    connect(dialog, &AssumptionsDialog::chosen, this, [this](const Assumptions& assumptions) {
        context_.bench.defects.adopt(assumptions, [this](const Result<>& result) { context_.report(result); });
    });
    dialog->open();
}

void SetUpActions::askForReport() {
    auto* dialog = new ReportDialog(&context_.window, unit_, notes_, !lastCheck_.empty());
    connect(dialog, &ReportDialog::filledIn, this, [this](const QString& unit, const QString& notes) {
        // Kept, in case the file dialog is cancelled or the file cannot be written.
        unit_ = unit;
        notes_ = notes;
        context_.pickFileToSave(tr("Set-up report"), "PDF (*.pdf)", "report.pdf",
                                [this](const QString& path) { saveReport(path, unit_, notes_); });
    });
    dialog->open();
}

void SetUpActions::saveReport(const QString& path, const QString& unit, const QString& notes) {
    const Workbench& bench = context_.bench;
    const auto& facts = bench.features.settings();
    if (!facts)
        return context_.report(badInput(tr("Connect a camera first.")));
    SetUpReport report{*facts, unit, notes, bench.isSimulated(), bench.unstored.count() > 0};
    if (const Identity& identity = bench.session.state().identity;
        !identity.empty() && !unit.contains(identity.front().second))
        report.unit += (unit.isEmpty() ? "" : "  ·  ") + identity.front().second;

    if (const auto& map = bench.session.state().defects)
        report.defects = map->pixels();
    if (const FramePtr& frame = context_.view.frame(); frame && bench.cameraOfPicture()) {
        DisplayRequest request;
        request.scale = std::min(1.0, 1400.0 / frame->width());
        DisplayPicture picture;
        DisplayRenderer().render(*frame, request, picture);
        report.picture = picture.image;
        report.histogram = picture.histogram;
    }
    report.check = lastCheck_;
    report.sensor = sensor_.ofCamera();
    context_.report(writeSetUpReport(path, report), tr("Saved %1.").arg(path));
}

} // namespace camtune
