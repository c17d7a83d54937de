#include "app/window/set_up_actions.h"

#include "core/base/files.h"
#include "core/imaging/image_file.h"
#include "core/model/plain_words.h"
#include "core/operations/operations.h"
#include "core/procedures/auto_adjust.h"
#include "widgets/report/set_up_dialogs.h"
#include "widgets/style/controls.h"
#include <QInputDialog>

namespace camtune {

SetUpActions::SetUpActions(const WindowContext& context, const MeasureTool& measure, const SensorActions& sensor)
    : context_(context), measure_(measure), sensor_(sensor) {
    connect(&context.bench.session, &CameraSession::descriptionChanged, this, [this] { notes_.clear(); });
}

void SetUpActions::continueFrom(const SetUpActions& other) {
    notes_ = other.notes_;
}

void SetUpActions::withTimedExposure(const std::function<void()>& then) {
    const std::optional<Settings>& settings = context_.bench.features.settings();
    QStringList changes;
    for (const Assignment& needed : settings ? timingOfExposure(*settings) : Assignments())
        changes << labelOf(*settings->description, *needed.feature) + ": " + shownAs(*needed.feature, needed.value);
    if (changes.empty())
        return then();
    ask(&context_.window, tr("The exposure is off or automatic. Switch it to timed?"), changes.join('\n'),
        {tr("Switch to timed")}, [then](int) { then(); });
}

void SetUpActions::expose() {
    withTimedExposure([this] {
        context_.runOperation(
            tr("Auto exposure"), OperationRunner::Kind::Pictures,
            [box = measure_.box(), target = context_.preferences.exposureTarget() / 100.0](OperationContext& own) {
                return operations::expose(own, box, target, operations::Untimed::Switch);
            });
    });
}

void SetUpActions::askForExposureTarget() {
    auto* dialog = new QInputDialog(&context_.window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Auto exposure"));
    dialog->setLabelText(tr("The mean level that it aims at, in percent of full scale:"));
    dialog->setIntRange(5, 95);
    dialog->setIntValue(context_.preferences.exposureTarget());
    connect(dialog, &QInputDialog::intValueSelected, this,
            [this](int percent) { context_.preferences.setExposureTarget(percent); });
    dialog->open();
}

void SetUpActions::balance() {
    context_.runOperation(tr("White balance"), OperationRunner::Kind::Pictures,
                          [box = measure_.box()](OperationContext& own) { return operations::balance(own, box); });
}

void SetUpActions::match(const FramePtr& reference) {
    withTimedExposure([this, reference] {
        context_.runOperation(tr("Match"), OperationRunner::Kind::Pictures,
                              [box = measure_.box(), reference](OperationContext& own) {
                                  return operations::match(own, box, *reference, operations::Untimed::Switch);
                              });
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
    context_.bench.operations.run(
        tr("Check camera"), OperationRunner::Kind::Pictures, operations::check, [this](const Result<Report>& report) {
            report ? (new CheckDialog(&context_.window, context_.bench.operations.notes.check))->open()
                   : context_.reportOperation(report);
        });
}

void SetUpActions::testPowerCycle() {
    context_.runOperation(tr("Test a power cycle"), OperationRunner::Kind::Plain, operations::testPowerCycle,
                          [this](const Report& report) {
                              // What the camera has lost is then only the test's own change.
                              if (report.verdict == Report::Verdict::Passed)
                                  context_.bench.lost.giveUp();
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
    const UnitNotes& known = context_.bench.operations.notes;
    auto* dialog =
        new ReportDialog(&context_.window, known.label, notes_, !known.check.empty(), known.powerTest.has_value());
    connect(dialog, &ReportDialog::filledIn, this, [this](const QString& unit, const QString& notes) {
        // Kept, in case the file dialog is cancelled or the file cannot be written.
        context_.bench.operations.notes.label = unit;
        notes_ = notes;
        const Identity& identity = context_.bench.session.state().identity;
        const QString name = forFileName(unit.isEmpty() && !identity.empty() ? identity.front().second : unit);
        context_.pickFileToSave(tr("Set-up report"), "PDF (*.pdf)",
                                (name.isEmpty() ? "report" : name) + timeInFileName() + ".pdf",
                                [this, unit](const QString& path) { saveReport(path, unit, notes_); });
    });
    dialog->open();
}

void SetUpActions::saveReport(const QString& path, const QString& unit, const QString& notes) {
    context_.bench.operations.notes.label = unit;
    context_.bench.operations.notes.sensor = sensor_.ofCamera();
    context_.runOperation(tr("Set-up report"), OperationRunner::Kind::Plain,
                          [path, notes](OperationContext& own) { return operations::writeReport(own, path, notes); });
}

} // namespace camtune
