#include "app/window/flat_actions.h"

#include "core/operations/operations.h"
#include "core/optics/flat_correction.h"
#include "widgets/style/controls.h"

#include <QInputDialog>

namespace camtune {

FlatActions::FlatActions(const WindowContext& context, const MeasureTool& measure)
    : context_(context), measure_(measure), overlay_(context.view) {}

void FlatActions::usePanel(FlatPanel& panel) {
    panel_ = &panel;
    const Workbench& bench = context_.bench;
    connect(&panel, &FlatPanel::measurementWanted, this, &FlatActions::measure);
    connect(&panel, &FlatPanel::stepWanted, this,
            [this](FlatStep step) { scheme() ? askToCalibrate(step) : take(step); });
    connect(&panel, &FlatPanel::storingWanted, this, &FlatActions::askToStore);
    connect(&panel, &FlatPanel::savingWanted, this, [this] { askForFile(true); });
    connect(&panel, &FlatPanel::loadingWanted, this, [this] { askForFile(false); });
    connect(&panel, &FlatPanel::bankWanted, this, [this] {
        const QString title = tr("Use another bank");
        askForBank(title, tr("The bank whose correction the camera is to use, now and at power-on:"),
                   [this, title](const QString& bank) {
                       run(title, OperationRunner::Kind::Storing,
                           [bank](OperationContext& own) { return operations::useFlatBank(own, bank); });
                   });
    });
    connect(&panel.preview(), &QCheckBox::toggled, this, &FlatActions::updatePreview);
    connect(&bench.runner, &ProcedureRunner::runningChanged, &panel, [this] { updatePanel(); });
    connect(&bench.feed, &LiveFeed::modeChanged, &panel, [this] { updatePanel(); });
    connect(&bench.session, &CameraSession::statusChanged, &panel, [this] { updatePanel(); });
    // The pictures that were taken are of one part of one sensor, and one way up.
    const auto forget = [this] {
        taken_ = {};
        map_.reset();
        panel_->preview().setChecked(false);
        forgetFigures();
    };
    connect(&bench, &Workbench::opened, &panel, forget);
    connect(&bench.lost, &LostSettings::unitLeft, &panel, forget);
    connect(&bench.features, &FeatureModel::changed, &panel, [this, forget] {
        const Settings* camera = context_.bench.cameraOfPicture();
        if (const auto before = camera ? std::exchange(geometry_, camera->geometry()) : std::nullopt;
            before && before != geometry_)
            forget();
    });
    connect(&bench.history.stack(), &QUndoStack::canRedoChanged, &panel, [this](bool undone) {
        if (undone && context_.bench.operations.notes.calibration)
            forgetFigures();
    });
    updatePanel();
}

void FlatActions::forgetFigures() {
    context_.bench.operations.notes.evenness.reset();
    context_.bench.operations.notes.calibration.reset();
    calibrated_ = {};
    updatePanel();
}

void FlatActions::setShown(bool shown) {
    isShown_ = shown;
    updatePanel();
}

void FlatActions::continueFrom(const FlatActions& other) {
    taken_ = other.taken_;
    map_ = other.map_;
    panel_->preview().setChecked(other.panel_->preview().isChecked());
    updatePanel();
}

const FlatScheme* FlatActions::scheme() const {
    const Workbench& bench = context_.bench;
    const DescriptionPtr& camera = bench.session.description();
    return camera && camera->flatScheme && !bench.session.isReadOnly() && bench.pictureFile().isEmpty()
               ? &*camera->flatScheme
               : nullptr;
}

void FlatActions::updatePanel() {
    const Workbench& bench = context_.bench;
    const UnitNotes& notes = bench.operations.notes;
    panel_->setOffer({scheme() ? std::optional(*scheme()) : std::nullopt,
                      bench.feed.hasSource() && !bench.runner.isRunning(), bench.simulator() != nullptr,
                      taken_[0] || calibrated_[0], map_ || calibrated_[1]});
    panel_->showFigures(notes.evenness, notes.calibration);
    const bool isDark = notes.calibration && notes.calibration->step == FlatStep::Dark;
    overlay_.showDustOf(isShown_ && notes.evenness && !isDark ? &*notes.evenness : nullptr);
}

void FlatActions::run(const QString& label, OperationRunner::Kind kind, const Operation& operation) {
    context_.bench.operations.run(label, kind, operation, [this](const Result<Report>& outcome) {
        context_.reportOperation(outcome);
        if (const auto& done = context_.bench.operations.notes.calibration; done && done->isFlatter)
            calibrated_.at(static_cast<std::size_t>(done->step)) = true;
        updatePanel();
    });
}

void FlatActions::measure() {
    run(tr("Measure evenness"), OperationRunner::Kind::Pictures,
        [box = measure_.box()](OperationContext& own) { return operations::measureFlat(own, box, {}); });
}

void FlatActions::askToCalibrate(FlatStep step) {
    if (!scheme()->isPermanent)
        return calibrate(step);
    ask(&context_.window, tr("Overwrite the camera's stored calibration?"),
        tr("This camera overwrites it at once. It cannot be read, so no backup holds it and nothing can undo this."),
        {tr("Calibrate")}, [this, step](int) { calibrate(step); });
}

void FlatActions::calibrate(FlatStep step) {
    const QString label = step == FlatStep::Dark ? tr("Calibrate dark") : tr("Calibrate white");
    withPresentTable(label, [this, label, step] {
        run(label, OperationRunner::Kind::Pictures,
            [step](OperationContext& own) { return operations::calibrateFlat(own, step, true); });
    });
}

void FlatActions::withPresentTable(const QString& label, const std::function<void()>& then) {
    context_.bench.session.submit(
        {.kind = JobKind::Long, .label = label},
        [](JobContext& job) { return job.camera.flat() ? job.camera.flat()->prepare() : Result<>(); },
        [this, then](const Result<>& read) { read ? then() : context_.report(read); });
}

void FlatActions::take(FlatStep step) {
    struct Made {
        std::array<std::shared_ptr<const FrameAverager>, 2> taken;
        std::shared_ptr<const FlatMap> map;
    };
    const auto made = std::make_shared<Made>(Made{taken_, nullptr});
    const auto work = [made, step](OperationContext& own) -> Result<Report> {
        LET_OR_RETURN(picture, operations::takeFlatPicture(own, step));
        auto& [dark, white] = made->taken;
        // One from before a change of size or format is of no more use.
        for (auto& earlier : made->taken)
            if (earlier && earlier->layout() != picture.frames.layout())
                earlier.reset();
        (step == FlatStep::Dark ? dark : white) = std::make_shared<FrameAverager>(picture.frames);
        if (!white)
            return Report{.lines = {tr("The dark picture is taken.")}};
        LET_OR_RETURN(correction, FlatCorrection::make(*white, dark.get(),
                                                       picture.evenness.lineScan ? FlatCorrection::By::Column
                                                                                 : FlatCorrection::By::Pixel));
        made->map = std::make_shared<FlatMap>(correction.forDisplay());
        return Report{.lines = {tr("The picture is corrected on the display only.")}};
    };
    context_.runOperation(step == FlatStep::Dark ? tr("Take dark") : tr("Take white"), OperationRunner::Kind::Pictures,
                          work, [this, made](const Report&) {
                              taken_ = made->taken;
                              map_ = made->map;
                              panel_->preview().setChecked(map_ != nullptr);
                              updatePreview();
                              updatePanel();
                          });
}

void FlatActions::updatePreview() {
    context_.view.changeRequest(
        [this](DisplayRequest& request) { request.flat = panel_->preview().isChecked() ? map_ : nullptr; });
}

void FlatActions::askToStore() {
    const QString title = tr("Store flat field");
    const auto store = [this, title, isBlind = !scheme()->table](const QString& bank) {
        run(title, OperationRunner::Kind::Storing, [bank, isBlind](OperationContext& own) {
            return operations::storeFlat(own, {.bank = bank, .mayBeBlind = isBlind});
        });
    };
    if (scheme()->banks.size() > 1)
        return askForBank(title, tr("The bank to overwrite, after a backup. The camera will start with it."), store);
    ask(&context_.window, tr("Make the camera start with its present flat-field correction?"),
        scheme()->isPermanent ? tr("The camera has stored the calibration already. This stores that it is switched on.")
        : scheme()->table     ? tr("The stored one goes into a backup first.")
                              : tr("This overwrites the stored one, which cannot be read and so has no backup."),
        {tr("Store")}, [store](int) { store({}); });
}

void FlatActions::askForBank(const QString& title, const QString& question,
                             const std::function<void(const QString&)>& use) {
    auto* dialog = new QInputDialog(&context_.window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    dialog->setLabelText(question);
    dialog->setOkButtonText(title);
    QStringList banks{tr("The one that it starts with")};
    for (const int number : scheme()->banks)
        banks << QString::number(number);
    dialog->setComboBoxItems(banks);
    connect(dialog, &QInputDialog::textValueSelected, this,
            [use, usual = banks.front()](const QString& bank) { use(bank == usual ? QString() : bank); });
    dialog->open();
}

void FlatActions::askForFile(bool toSave) {
    const QString title = toSave ? tr("Save flat-field table") : tr("Load flat-field table");
    const PathUse use = [this, title, toSave](const QString& path) {
        withPresentTable(title, [=, this] {
            run(title, OperationRunner::Kind::Plain, [path, toSave](OperationContext& own) {
                return (toSave ? operations::saveFlat : operations::loadFlat)(own, path);
            });
        });
    };
    toSave ? context_.pickFileToSave(title, "CSV (*.csv)", "flat-field.csv", use)
           : context_.pickFileToOpen(title, "CSV (*.csv)", use);
}

} // namespace camtune
