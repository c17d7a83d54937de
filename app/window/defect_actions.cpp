#include "app/window/defect_actions.h"

#include "core/defects/defect_list_file.h"
#include "core/procedures/defect_proof.h"
#include "widgets/defects/import_dialog.h"
#include "widgets/style/controls.h"
#include "widgets/style/while_alive.h"

#include <algorithm>

namespace camtune {

DefectActions::DefectActions(const WindowContext& context, DefectOverlay& overlay)
    : context_(context), overlay_(overlay) {
    connect(&overlay, &DefectOverlay::refused, this, [this](const QString& reason) {
        context_.notices.post("mark", {Notice::Severity::Warning, reason});
    });
    connect(&overlay, &DefectOverlay::objectionsEnded, this, [this] { context_.notices.dismiss("mark"); });
    connect(&overlay, &DefectOverlay::binningInTheWay, this, [this] {
        const QString cure = tr("Switch binning off");
        context_.notices.post("mark", {Notice::Severity::Warning,
                                       tr("With binning, each pixel of the picture is several of the sensor, so a "
                                          "click cannot say which is bad."),
                                       {{cure, [this, cure] {
                                             context_.bench.features.editTogether(
                                                 context_.bench.session.description()->resolve(
                                                     {{Known::binningHorizontal, 1.0}, {Known::binningVertical, 1.0}}),
                                                 cure);
                                         }}}});
    });
    connect(&context.bench.defects, &DefectModel::consentNeeded, this, [this](SensorPoint point) {
        ask(&context_.window, tr("Remove the pixel %1 from the defect table?").arg(toText(point)),
            tr("It was already in the camera, so the factory may have put it there. The present list is saved first."),
            {tr("Remove it")}, [this, point](int) { context_.bench.defects.removeFound(point); });
    });
    // A list was checked against one camera's sensor.
    connect(&context.bench.session, &CameraSession::descriptionChanged, this, [this] {
        if (import_)
            import_->reject();
    });
}

void DefectActions::showPoint(SensorPoint point) {
    if (!overlay_.showPoint(point))
        context_.report({}, tr("The pixel %1 is not in the present picture.").arg(toText(point)));
}

void DefectActions::useSearchPanel(SearchPanel& searchPanel) {
    SearchPanel* panel = searchPanel_ = &searchPanel;
    Workbench& bench = context_.bench;
    const auto follow = [&bench, panel] {
        panel->setCircumstances({bench.cameraOfPicture(), bench.simulator() != nullptr,
                                 bench.feed.hasSource() && !bench.runner.isRunning()});
    };
    follow();
    connect(&bench.features, &FeatureModel::changed, panel, follow);
    connect(&bench.feed, &LiveFeed::modeChanged, panel, follow);
    connect(&bench.runner, &ProcedureRunner::runningChanged, panel, follow);
    connect(&bench.search, &SearchModel::changed, panel, follow);
    connect(panel, &SearchPanel::searchWanted, this, &DefectActions::search);
    connect(panel, &SearchPanel::candidateChosen, this, &DefectActions::showPoint);
    connect(panel, &SearchPanel::markingWanted, this, &DefectActions::addAll);
}

void DefectActions::showSearch() {
    // The picture has room for the candidates of one.
    if (import_)
        import_->reject();
    context_.bench.search.open();
    searchPanel_->setFocus();
}

void DefectActions::search() {
    context_.bench.search.start([simulator = context_.bench.simulator()](const ProcedureContext& context,
                                                                         const SearchPlan& plan) {
        const sim::LightChange light(simulator, plan.kind == DefectKind::Hot ? sim::Light::Capped : sim::Light::Even);
        return searchDefects(context, plan.kind, plan.frames, plan.area);
    });
}

void DefectActions::addAll(const std::vector<SensorPoint>& points) {
    const auto fresh =
        std::ranges::count_if(points, [this](SensorPoint point) { return !context_.bench.defects.isMarked(point); });
    context_.bench.defects.addAll(points, whileAlive(this, [this, fresh](const Result<>& result) {
                                      context_.report(result, tr("Newly marked: %1.").arg(fresh));
                                  }));
}

void DefectActions::verify() {
    context_.notices.dismiss("proof");
    context_.bench.runner.run<DefectProof>(tr("Verify defects"), verifyDefects,
                                           whileAlive(this, [this](const Result<DefectProof>& proof) {
                                               proof ? showProof(*proof) : context_.report(fail(proof.error()));
                                           }));
}

void DefectActions::showProof(const DefectProof& proof) {
    using Outcome = DefectProof::Outcome;
    Notice notice{proof.outcome == Outcome::Proved ? Notice::Severity::Done : Notice::Severity::Warning, proof.text};
    const auto report =
        whileAlive(this, [this](const Result<>& result) { context_.report(result, describeAdoption()); });
    if (proof.outcome == Outcome::OtherRuleFits)
        notice.remedies.push_back({tr("Use this rule"), [this, report, rule = proof.fitting] {
                                       context_.bench.defects.adopt(rule, report);
                                   }});
    context_.notices.post("proof", notice);
}

std::optional<QSize> DefectActions::sensorSize() const {
    const DescriptionPtr& camera = context_.bench.session.description();
    if (camera && !camera->lineScan)
        return camera->sensorSize;
    if (!context_.view.frame())
        context_.report(badInput(tr("Connect a camera first.")));
    return context_.view.frame() ? std::optional(context_.view.frame()->layout.size) : std::nullopt;
}

void DefectActions::importList(const QString& path) {
    const auto sensor = sensorSize();
    if (!sensor)
        return;
    Result<DefectListing> listing = readDefectListing(path);
    if (const Result<> fitting = listing ? requireSameSensor(*listing, *sensor) : fail(listing.error()); !fitting)
        return context_.report(fitting);
    context_.preferences.addRecentFile(path);
    if (import_)
        import_->reject();
    auto* dialog = new ImportDialog(&context_.window, context_.bench.defects, std::move(*listing), *sensor);
    import_ = dialog;
    context_.bench.search.close();
    connect(dialog, &ImportDialog::candidatesChanged, &overlay_, &DefectOverlay::showCandidates);
    connect(dialog, &ImportDialog::candidateChosen, this, &DefectActions::showPoint);
    connect(dialog, &ImportDialog::markingWanted, this, &DefectActions::addAll);
    // Over the settings, so that the picture stays in sight.
    dialog->move(context_.window.mapToGlobal(QPoint(16, 80)));
    dialog->show();
}

void DefectActions::exportList(const QString& path) {
    std::vector<Defect> defects;
    for (const DefectMarker& marker : context_.bench.defects.markers())
        if (marker.state != DefectMarker::State::Adding)
            defects.push_back({marker.slot.value_or(std::ssize(defects)), marker.point});
    const DescriptionPtr& camera = context_.bench.session.description();
    if (const auto sensor = sensorSize())
        context_.report(writeDefectList(path, defects, *sensor, camera ? camera->name : QString()),
                        tr("Saved %1.").arg(path));
}

void DefectActions::askToImport() {
    context_.pickFileToOpen(tr("Import defects"),
                            tr("Defect lists (*.csv *.tsv *.txt *badpixels *.dpm *.hpm *.xml *.json)"),
                            [this](const QString& path) { importList(path); });
}

void DefectActions::askToExport() {
    context_.pickFileToSave(tr("Export defects"), tr("Defect lists (*.csv *.badpixels)"), "defects.csv",
                            [this](const QString& path) { exportList(path); });
}

} // namespace camtune
