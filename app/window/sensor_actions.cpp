#include "app/window/sensor_actions.h"

#include "core/measurement/sensor_report.h"
#include "widgets/sensor/sensor_dialog.h"
#include "widgets/style/while_alive.h"

#include <QDir>

namespace camtune {

SensorActions::SensorActions(const WindowContext& context, const MeasureTool& measure)
    : context_(context), measure_(measure) {
    const CameraSession* session = &context.bench.session;
    // A measurement belongs to one unit, and it may be another that comes back.
    connect(session, &CameraSession::connectionLost, this, [this] { ofCamera_.reset(); });
    connect(session, &CameraSession::descriptionChanged, this, [this] {
        ofCamera_.reset();
        shown_.reset();
        if (dialog_)
            dialog_->reject();
    });
    connect(session, &CameraSession::statusChanged, this, &SensorActions::showCamera);
    connect(&context.bench.features, &FeatureModel::changed, this, &SensorActions::showCamera);
    connect(&context.bench.runner, &ProcedureRunner::runningChanged, this, &SensorActions::showCamera);
}

void SensorActions::continueFrom(const SensorActions& other) {
    shown_ = other.shown_;
    ofCamera_ = other.ofCamera_;
}

void SensorActions::showPanel() {
    if (dialog_)
        return dialog_->activateWindow();
    const QString folder = context_.preferences.folder();
    dialog_ =
        new SensorDialog(&context_.window, folder.isEmpty() ? QDir::homePath() : folder, context_.notices.wording());
    connect(dialog_, &QDialog::finished, this, [this] { dialog_.clear(); });
    connect(dialog_, &SensorDialog::measurementWanted, this, &SensorActions::measure);
    connect(dialog_, &SensorDialog::connectingWanted, this, &SensorActions::connectDialogWanted);
    connect(dialog_, &SensorDialog::cancelWanted, &context_.bench.runner, &ProcedureRunner::cancel);
    connect(&context_.bench.session, &CameraSession::progressed, dialog_, &SensorDialog::showProgress);
    connect(dialog_, &SensorDialog::openingWanted, this, [this] {
        context_.pickFileToOpen(tr("Open a series"), tr("EMVA 1288 descriptors (*.txt)"),
                                [this](const QString& path) { openSeries(path); });
    });
    connect(dialog_, &SensorDialog::reportWanted, this, [this] {
        context_.pickFileToSave(tr("Sensor measurement"), "PDF (*.pdf)", "sensor.pdf",
                                [this](const QString& path) { saveReport(path); });
    });
    showCamera();
    if (shown_)
        dialog_->showResult(*shown_);
    // Over the settings, so that the picture stays in sight.
    dialog_->move(context_.window.mapToGlobal(QPoint(16, 40)));
    dialog_->show();
}

void SensorActions::showCamera() {
    if (!dialog_)
        return;
    const Workbench& bench = context_.bench;
    const bool usable = bench.session.canEdit() && bench.feed.hasSource() && bench.cameraOfPicture() &&
                        bench.session.description()->find(Known::exposureTime);
    dialog_->showCamera(usable ? QString()
                               : tr("A measurement needs a camera whose exposure time can be set, and its own frames. "
                                    "A saved series can be opened without one."),
                        bench.simulator() != nullptr);
}

void SensorActions::measure(SeriesPlan plan) {
    plan.box = measure_.box();
    plan.settling = settling;
    CameraSession& session = context_.bench.session;
    const auto request = [&](Lens lens) {
        return session.posting([dialog = dialog_, lens] {
            if (dialog)
                dialog->showRequest(lens);
        });
    };
    plan.ask = [cover = request(Lens::Covered), uncover = request(Lens::Uncovered)](Lens lens) {
        (lens == Lens::Covered ? cover : uncover)();
    };
    plan.seen = session.posting([dialog = dialog_] {
        if (dialog)
            dialog->showWork(tr("Measuring. Leave the lens and the light as they are."));
    });
    dialog_->showWork(tr("Looking for the exposure that saturates the sensor. Keep the light even and steady."));
    context_.bench.runner.run<SensorAnalysis>(
        tr("Measure the sensor"),
        [plan, simulator = context_.bench.simulator()](const ProcedureContext& context) {
            const sim::LightChange flat(simulator, sim::Light::Flat);
            std::optional<sim::LightChange> cap;
            SeriesPlan own = plan;
            if (simulator) {
                own.settling = {};
                own.ask = [&](Lens lens) {
                    cap.emplace(simulator, lens == Lens::Covered ? sim::Light::Capped : sim::Light::Flat);
                };
            }
            return measureSensor(context, own);
        },
        whileAlive(this, [this, dialog = dialog_](const Result<SensorAnalysis>& result) {
            if (result)
                ofCamera_ = *result;
            if (!dialog || dialog != dialog_)
                return context_.report(withoutValue(result));
            showResult(result);
            if (result)
                dialog->showOutcome({}, tr("Saved %1.").arg(result->descriptor));
        }));
}

void SensorActions::openSeries(const QString& descriptor) {
    showPanel();
    dialog_->showWork(tr("Reading the images…"));
    const RigOptions& options = context_.bench.options();
    context_.bench.runner.run<SensorAnalysis>(
        tr("Open a series"),
        [descriptor, hints = SeriesHints{{}, options.bayerOrder}](const ProcedureContext& context) {
            return analyseSeries(descriptor, hints, context);
        },
        whileAlive(this, [this, dialog = dialog_](const Result<SensorAnalysis>& result) {
            if (dialog && dialog == dialog_)
                showResult(result);
        }));
}

void SensorActions::showResult(const Result<SensorAnalysis>& result) {
    if (result)
        shown_ = *result;
    dialog_->showResult(result);
}

void SensorActions::saveReport(const QString& path) {
    if (shown_ && dialog_)
        dialog_->showOutcome(writeSensorReport(path, *shown_), tr("Saved %1.").arg(path));
}

} // namespace camtune
