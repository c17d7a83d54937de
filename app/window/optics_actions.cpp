#include "app/window/optics_actions.h"

#include "core/base/files.h"
#include "core/base/maps.h"
#include "core/operations/operations.h"
#include "core/procedures/auto_adjust.h"
#include "core/procedures/balance_gains.h"
#include "core/procedures/linear_frames.h"
#include "widgets/style/controls.h"

#include <QInputDialog>

namespace camtune {

OpticsActions::OpticsActions(const WindowContext& context, const MeasureTool& measure)
    : focus(context.view, measure), edge(context.view), ruler(context.view), chart(context.view), context_(context) {
    connect(&ruler, &RulerTool::measured, this, &OpticsActions::showLength);
    connect(&context.bench.runner, &ProcedureRunner::runningChanged, &focus, &FocusOverlay::resetPeaks);
}

void OpticsActions::usePanels(EdgePanel& edgePanel, ColourPanel& colourPanel) {
    edgePanel_ = &edgePanel;
    colourPanel_ = &colourPanel;
    Workbench& bench = context_.bench;
    connect(&bench.features, &FeatureModel::changed, &edgePanel, [this] { followSettings(); });
    connect(&edgePanel, &EdgePanel::linearWanted, this, [&bench] {
        bench.session.submit({.label = tr("Switch the curve off")},
                             [](JobContext& job) { return setIfNeeded(job.camera, linearTone()); });
    });
    connect(&colourPanel, &ColourPanel::measurementWanted, this, [this] { runOnChart({}); });
    connect(&colourPanel, &ColourPanel::writingWanted, this, [this] {
        const ColourParts parts =
            offer() == ColourPanel::Offer::Gains ? ColourParts::GainsAlone : ColourParts::GainsAndMatrix;
        // Undo puts back only what was known before the job.
        context_.bench.session.submit(
            {},
            [](JobContext& job) {
                return job.camera.readFeatures(matrixFeatures(job.camera.description())).and_then([&] {
                    return job.camera.readFeatures(balanceGains(job.camera.description()).all());
                });
            },
            [this, parts](const Result<>& read) { read&& chart.boxes() ? runOnChart(parts) : context_.report(read); });
    });
    connect(&colourPanel, &ColourPanel::savingWanted, this, &OpticsActions::askToSaveMatrix);
    connect(&chart, &ChartTool::changed, &colourPanel, [this, &bench] {
        bench.operations.notes.colour.reset();
        updateColourPanel();
        if (chart.boxes() && !bench.runner.isRunning())
            runOnChart({});
    });
    connect(&bench.runner, &ProcedureRunner::runningChanged, &colourPanel, [this] { updateColourPanel(); });
    connect(&bench.feed, &LiveFeed::modeChanged, &colourPanel, [this] { updateColourPanel(); });
    connect(&bench.session, &CameraSession::statusChanged, &colourPanel, [this] { updateColourPanel(); });
    connect(&bench, &Workbench::opened, &colourPanel, [this] {
        chart.clear();
        ruler.setKnownLength({});
    });
    followSettings();
    updateColourPanel();
}

void OpticsActions::followSettings() {
    const Settings* camera = context_.bench.cameraOfPicture();
    edgePanel_->setCurved(camera && hasCurve(*camera));
    const SensorGeometry geometry = camera ? camera->geometry() : SensorGeometry();
    ruler.setPixelPitch(QSizeF(geometry.binningX, geometry.binningY) * geometry.decimation);
    // A value that is merely read for the first time is no change.
    const RawValues now = camera ? valuesOfKind(camera->raw, KeyKind::Setting) : RawValues();
    if (!differing(restricted(now, keysOf(settingsSeen_)), settingsSeen_).empty() ||
        now.empty() != settingsSeen_.empty() || (camera && camera->table != tableSeen_))
        forgetReadings();
    settingsSeen_ = now;
    tableSeen_ = camera ? camera->table : std::nullopt;
}

void OpticsActions::forgetReadings() {
    focus.resetPeaks();
    if (!context_.bench.runner.isRunning())
        context_.bench.operations.notes.colour.reset();
    updateColourPanel();
}

void OpticsActions::showLength() {
    if (ruler.reading().isEmpty())
        return context_.notices.dismiss("ruler");
    context_.notices.post(
        "ruler", {Notice::Severity::Info, ruler.reading(), {{tr("Set the scale…"), [this] { askForLength(); }}}});
}

void OpticsActions::askForLength() {
    auto* dialog = new QInputDialog(&context_.window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Set the scale"));
    dialog->setLabelText(tr("The true length of this line, in mm:"));
    dialog->setDoubleDecimals(3);
    dialog->setDoubleRange(0.001, 1e6);
    dialog->setDoubleValue(10);
    connect(dialog, &QInputDialog::doubleValueSelected, this, [this](double length) {
        ruler.setKnownLength(length);
        showLength();
    });
    dialog->open();
}

ColourPanel::Offer OpticsActions::offer() const {
    const Workbench& bench = context_.bench;
    if (!bench.session.canEdit() || !bench.pictureFile().isEmpty() || !canBalance(*bench.session.description()))
        return ColourPanel::Offer::Nothing;
    return hasColourMatrix(*bench.session.description()) ? ColourPanel::Offer::GainsAndMatrix
                                                         : ColourPanel::Offer::Gains;
}

void OpticsActions::updateColourPanel() {
    const Workbench& bench = context_.bench;
    const UnitNotes& notes = bench.operations.notes;
    colourPanel_->setOffer(offer(), bench.feed.hasSource() && !bench.runner.isRunning());
    colourPanel_->showFit(notes.colour ? &*notes.colour : nullptr, notes.colourProof ? &*notes.colourProof : nullptr);
}

void OpticsActions::runOnChart(std::optional<ColourParts> parts) {
    context_.bench.operations.run(
        parts ? tr("Colour calibration") : tr("Measure colours"), OperationRunner::Kind::Pictures,
        [parts, measurement = ChartMeasurement{*chart.boxes(), colourPanel_->blackLevel()}](OperationContext& own) {
            return parts ? operations::calibrateColour(own, measurement, *parts)
                         : operations::measureColour(own, measurement);
        },
        [this, parts](const Result<Report>& outcome) {
            // The panel shows a measurement, where a banner would cover the chart.
            parts ? context_.reportOperation(outcome) : context_.report(withoutValue(outcome));
            updateColourPanel();
        });
}

void OpticsActions::askToSaveMatrix() {
    context_.pickFileToSave(
        tr("Save the matrix"), "CSV (*.csv)", "colour-matrix.csv",
        [this, text = context_.bench.operations.notes.colour.value_or(ColourFit()).asCsv()](const QString& path) {
            context_.report(writeFile(path, text.toUtf8()), tr("Saved %1.").arg(path));
        });
}

void OpticsActions::showLens() {
    constexpr int stepsPerPixel = 10;
    Workbench* bench = &context_.bench;
    auto* ring = new QSlider(Qt::Horizontal);
    ring->setObjectName("focusRing");
    ring->setAccessibleName(tr("Focus ring"));
    ring->setMinimumWidth(320);
    ring->setRange(-qRound(stepsPerPixel * sim::mostDefocus), qRound(stepsPerPixel * sim::mostDefocus));
    ring->setValue(
        qRound(stepsPerPixel * bench->simulator()->withDevice([](sim::Device& own) { return own.options.defocus; })));
    auto* dialog = new QDialog(&context_.window);
    auto* rows = new QVBoxLayout;
    rows->addWidget(plainLabel(tr("The lens is in focus with the slider in the middle.")));
    rows->addWidget(ring);
    setUpDialog(*dialog, ring->accessibleName(), rows);
    connect(ring, &QSlider::valueChanged, dialog, [bench](int steps) {
        if (sim::Simulator* simulator = bench->simulator())
            simulator->withDevice(
                [steps](sim::Device& own) { own.options.defocus = std::abs(steps) / double{stepsPerPixel}; });
    });
    connect(bench, &Workbench::opened, dialog, &QDialog::close);
    dialog->show();
}

} // namespace camtune
