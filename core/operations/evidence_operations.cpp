#include "core/base/text.h"
#include "core/operations/commands.h"
#include "core/operations/operations.h"
#include "core/reports/set_up_report.h"
#include "core/rig/catalog.h"
#include "core/storage/backup_history.h"

#include "core/storage/restore.h"
#include <cmath>

namespace camtune::operations {
namespace {

struct EvidenceArguments {
    QString file;
    QString unit;
    QString remarks;
    bool check = false;
};

/// A setting that is changed and not stored, so that its return proves the restart.
struct Witness {
    QString name;
    double own = 0;
    double planted = 0;
};

Result<Witness> plantWitness(Camera& camera) {
    for (const FeatureName name : {Known::gain, Known::blackLevel, Known::exposureTime, Known::acquisitionLineRate}) {
        const Feature* feature = camera.description().find(name);
        if (!feature || !feature->belongsInPreset() || feature->calibration || !camera.settings()[*feature].value)
            continue;
        const FeatureState state = camera.settings()[*feature];
        // The stored value may be unknown, so this is one that nobody is likely to have stored.
        const auto at = [&](double share) { return state.nearest(std::lerp(state.range.min, state.range.max, share)); };
        const double other = at(0.137) == state.value || at(0.137) == state.atPowerOn ? at(0.219) : at(0.137);
        const Result<Change> change = camera.set(Assignments{{feature, other}}, Adjust::No);
        if (!change && change.error().kind != ErrorKind::BadInput)
            return fail(change.error());
        if (const std::optional<double> now = camera.settings()[*feature].value; change && now && now != state.value)
            return Witness{feature->name, *state.value, *now};
    }
    return badInput(Text::tr("CamTune finds no setting of the %1 by which it could tell that it has restarted.")
                        .arg(camera.description().name));
}

/// What the camera does not have as `state` has it.
Result<QStringList> missingFrom(Camera& camera, const Preset& state) {
    LET_OR_RETURN(differences, comparePreset(camera, state));
    QStringList missing;
    for (const Difference& difference : differences)
        missing << difference.name + " = " + difference.wanted.left(40);
    // A preset only adds pixels, so those that it lacks are no difference from it.
    if (state.defects && pointsOnSensor(camera.defects()->map(), camera.description()).size() > state.defects->size())
        missing << Text::tr("Defect pixels");
    return missing;
}

Result<Report> judgePowerCycle(OperationContext& context, const Preset& before, const UnitSigns& signs,
                               const Witness& witness) {
    LET_OR_RETURN(camera, context.cameraToChange());
    RETURN_ON_ERROR(context.raiseBaud());
    RETURN_ON_ERROR(camera->readAll(Ask::Again));
    RETURN_ON_ERROR(requireSameUnit(*camera, signs, context.defectProgress()));
    LET_OR_RETURN(feature, camera->description().require(witness.name));
    if (camera->settings()[*feature].value == witness.planted) {
        RETURN_ON_ERROR(camera->set(Assignments{{feature, witness.own}}, Adjust::No));
        return Report{QJsonObject{{"restarted", false}},
                      {Text::tr("The camera does not seem to have been switched off, so nothing is proved. Its "
                                "settings are as before.")},
                      Report::Verdict::Found};
    }
    LET_OR_RETURN(job, camera->findUnfinishedJob());
    if (job && job->task == Task::PowerTest)
        RETURN_ON_ERROR(camera->keepUnfinishedJob());
    if (DefectList* defects = camera->defects())
        defects->invalidate();
    LET_OR_RETURN(lost, missingFrom(*camera, before));
    context.notes.powerTest = PowerTest{before, lost};
    return Report{QJsonObject{{"restarted", true}, {"lost", QJsonArray::fromStringList(lost)}},
                  {lost.empty() ? Text::tr("The settings have survived a power cycle.")
                                : Text::tr("A power cycle has lost these: %1.").arg(shortened(lost, 12).join(", "))},
                  foundIf(!lost.empty())};
}

Result<QString> describePowerTest(Camera& camera, const std::optional<PowerTest>& test) {
    if (!test)
        return Text::tr("The settings were not seen to survive a power cycle: that was not tested.");
    if (!test->lost.empty())
        return Text::tr("A power cycle has lost these: %1.").arg(test->lost.join(", "));
    return missingFrom(camera, test->settings).map([](const QStringList& since) {
        return since.empty() ? Text::tr("The settings were seen to survive a power cycle.")
                             : Text::tr("The settings have been changed since they survived a power cycle.");
    });
}

Result<Report> reportUnit(OperationContext& context, const EvidenceArguments& given) {
    RETURN_ON_ERROR(requirePdfPath(given.file));
    if (!given.unit.isEmpty())
        context.notes.label = given.unit;
    LET_OR_RETURN(checked, given.check ? check(context) : Report());
    LET_OR_RETURN(report, writeReport(context, given.file, given.remarks));
    report.verdict = checked.verdict;
    return report;
}

Result<Report> listHistory(OperationContext& context) {
    const QString& chosen = context.options().camera;
    LET_OR_RETURN(model, chosen.isEmpty() ? DescriptionPtr() : findCamera(chosen));
    RETURN_ON_ERROR(context.requireRunning());
    const BackupHistory history = readBackupHistory(model.get());
    context.warn(history.mistakes);
    QJsonArray json;
    std::vector<QStringList> rows{{Text::tr("Time"), Text::tr("Camera"), Text::tr("Serial number"), Text::tr("Label"),
                                   Text::tr("State"), Text::tr("File")}};
    for (const KeptBackup& kept : history.entries) {
        json.append(QJsonObject{{"file", kept.path},
                                {"camera", kept.camera},
                                {"serial", kept.serialNumber},
                                {"label", kept.label},
                                {"time", kept.created},
                                {"when", kept.moment == KeptBackup::Moment::After ? "after" : "before"},
                                {"simulated", kept.simulated}});
        rows.push_back({shownTime(kept.time), withControlsShown(kept.camera), withControlsShown(kept.serialNumber),
                        withControlsShown(kept.label), kept.shownState(), kept.path});
    }
    return Report{json, json.empty() ? QStringList{Text::tr("CamTune has kept no backup yet.")} : inColumns(rows)};
}

} // namespace

Result<Report> testPowerCycle(OperationContext& context) {
    LET_OR_RETURN(camera, context.cameraToChange());
    if (camera->description().powerOnMemory == PowerOnMemory::None)
        return badInput(Text::tr("CamTune cannot store settings in the %1.").arg(camera->description().name));
    RETURN_ON_ERROR(context.raiseBaud());
    QStringList leftOut;
    LET_OR_RETURN(before, capturePreset(*camera, {true, camera->description().defectsWritable}, leftOut));
    LET_OR_RETURN(signs, signsOf(*camera, context.defectProgress()));
    // A table that cannot be read cannot be compared.
    if (!camera->description().tableReadable)
        before.table.reset();
    LET_OR_RETURN(witness, valueThrough([&](const Work& work) { return camera->asPartOf(Task::PowerTest, work); },
                                        [&] { return plantWitness(*camera); }));
    context.seesToUnfinishedJob = true;
    LET_OR_RETURN(rig, context.rig());
    if (rig->simulator())
        context.tell(Text::tr("The simulated camera is switched off and on by itself."));
    // The features of the preset belong to this description.
    const auto judge = [before, signs, witness, kept = camera->description().shared_from_this()](
                           OperationContext& later) { return judgePowerCycle(later, before, signs, witness); };
    if (!rig->simulator())
        return Report{.sequel =
                          Sequel{judge, Text::tr("Switch the camera off and on, and wait until it has started.") + ' ' +
                                            Text::tr("Until then, %1 has a test value.").arg(witness.name)}};
    return Report{.sequel = Sequel{judge, {}, [own = rig->simulator()->simulator()] { own->switchOn(); }}};
}

FramePtr pictureOf(OperationContext& context) {
    if (context.notes.picture)
        return context.notes.picture;
    const Result<ProcedureContext> pictures = context.procedureContext(OperationContext::CameraUse::IfThereIsOne);
    if (!pictures || !pictures->capture || (pictures->camera && (*context.rig())->sourceKind() == SourceKind::File))
        return nullptr;
    Result<FrameReader> reader = FrameReader::open(*pictures);
    return reader && (!pictures->camera || pictures->camera->settings().sendsFramesSoon())
               ? reader->fresh().value_or(nullptr)
               : nullptr;
}

Result<Report> writeReport(OperationContext& context, const QString& path, const QString& remarks) {
    LET_OR_RETURN(camera, context.camera());
    RETURN_ON_ERROR(context.raiseBaud());
    const Extent extent = camera->requireWritable() ? Extent::Selections : Extent::Listed;
    DefectList* defects = camera->defects();
    RETURN_ON_ERROR(camera->confirmed(
        [&] { return camera->readAll(Ask::IfUnknown, extent).and_then([&] { return camera->readPowerOnState(); }); }));
    if (const Result<> read = defects ? defects->readRest(context.defectProgress()) : Result<>();
        !read && read.error().kind != ErrorKind::BadInput)
        return fail(read.error());
    LET_OR_RETURN(identity, camera->identify());
    SetUpReport report{camera->settings(), context.notes.label, identity, remarks, camera->isSimulated()};
    LET_OR_RETURN(survival, describePowerTest(*camera, context.notes.powerTest));
    report.survival = survival;
    if (defects && defects->isRead()) {
        report.defects = defects->map().pixels();
        report.hasUnstoredDefects = defects->stored() && !haveSamePoints(*defects->stored(), defects->entries());
    }
    // While the camera waits for a trigger, the last frame may be from before a change.
    if (const FramePtr& last = context.notes.picture;
        last && !report.camera.sendsFramesSoon() && !report.camera.output().matches(last->layout.size, last->format()))
        context.notes.picture.reset();
    report.picture = pictureOf(context);
    report.check = context.notes.check;
    report.checkedOutput = context.notes.checkedOutput;
    report.sensor = context.notes.sensor;
    RETURN_ON_ERROR(writeSetUpReport(path, report));
    return Report{QJsonObject{{"file", path}}, {Text::tr("Saved %1.").arg(path)}};
}

void addEvidenceCommands(Command app, Commands& commands) {
    auto& given = commands.argument<EvidenceArguments>();
    commands.add(app, "history", Text::tr("List the backups that CamTune has kept, the newest first"), listHistory);
    commands.add(app, "power-test", Text::tr("See whether the settings survive a power cycle"), testPowerCycle);
    const Command report =
        commands.add(app, "report", Text::tr("Save the set-up report"), [&](OperationContext& context) {
            // A picture that an earlier step has measured may be of other settings, or of the lens cap.
            context.notes.picture.reset();
            return reportUnit(context, given);
        });
    report.addPath("FILE", given.file, Text::tr("A .pdf file")).required();
    report.addOption("--unit", given.unit, Text::tr("Your name for the unit"));
    report.addOption("--notes", given.remarks, Text::tr("Your notes"));
    report.addFlag("--check", given.check, Text::tr("Run the camera check first, and include it"));
}

} // namespace camtune::operations
