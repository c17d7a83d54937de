#include "core/base/files.h"
#include "core/base/text.h"
#include "core/operations/commands.h"
#include "core/operations/operations.h"
#include "core/storage/preset.h"
#include "core/storage/restore.h"

namespace camtune::operations {
namespace {

struct StorageArguments {
    QString file;
    QString label;
    QString bank;
    UnitData unitData;
    StoreExtras extras;
    bool adjust = false;
    bool force = false;
    bool keep = false;
    bool settingsOnly = false;
    bool withFlat = false;
};

Result<> requireReplaceable(const StorageArguments& given, Replacement replacement) {
    if (const auto reason = given.force ? std::nullopt : whyNotReplace(given.file, replacement))
        return badInput(*reason + ' ' + Text::tr("Choose another name, or use --force."));
    return {};
}

Result<Report> savePresetFile(OperationContext& context, const StorageArguments& given) {
    RETURN_ON_ERROR(requireWritablePath(given.file));
    RETURN_ON_ERROR(requireReplaceable(given, Replacement::NoBackup));
    return savePreset(context, given.file, given.unitData);
}

Result<Preset> loadPreset(OperationContext& context, const QString& file) {
    return context.description().and_then(
        [&](const DescriptionPtr& description) { return readPreset(*description, file); });
}

Result<Report> applyPresetFile(OperationContext& context, const StorageArguments& given) {
    LET_OR_RETURN(preset, loadPreset(context, given.file));
    return applyPreset(context, preset, given.adjust ? Adjust::Yes : Adjust::No);
}

Result<Report> diffPresetFile(OperationContext& context, const StorageArguments& given) {
    LET_OR_RETURN(preset, loadPreset(context, given.file));
    LET_OR_RETURN(camera, context.camera());
    RETURN_ON_ERROR(raiseBaudFor(context, preset));
    LET_OR_RETURN(differences, comparePreset(*camera, preset));
    QJsonArray json;
    QStringList lines;
    for (const Difference& difference : differences) {
        json.append(
            QJsonObject{{"name", difference.name}, {"camera", difference.inCamera}, {"file", difference.wanted}});
        lines << Text::tr("%1: the camera has %2, the file %3")
                     .arg(difference.name, difference.inCamera.isEmpty() ? Text::tr("none") : difference.inCamera,
                          difference.wanted);
    }
    context.warn(preset.warnings);
    for (const QString& unfit : preset.unfit)
        context.caution(Text::tr("Not compared: %1").arg(unfit));
    return Report{QJsonObject{{"differences", json}}, lines, foundIf(!differences.empty() || !preset.unfit.empty()),
                  shortened(lines + preset.unfit, 6).join("; ")};
}

void takeLabel(OperationContext& context, const StorageArguments& given) {
    if (!given.label.isEmpty())
        context.notes.label = given.label;
}

Result<Report> storeAsGiven(OperationContext& context, const StorageArguments& given) {
    takeLabel(context, given);
    return store(context, given.extras);
}

Result<Report> backUpFile(OperationContext& context, const StorageArguments& given) {
    RETURN_ON_ERROR(requireWritablePath(given.file));
    if (context.options().isSimulated())
        RETURN_ON_ERROR(requireReplaceable(given, Replacement::SimulatorsBackup));
    takeLabel(context, given);
    return backUp(context, given.file, given.withFlat ? FlatInBackup::Always : FlatInBackup::IfAtHand);
}

Result<Report> restoreSettings(OperationContext& context, const QString& path, const Backup& backup) {
    LET_OR_RETURN(camera, context.cameraToChange());
    LET_OR_RETURN(job, camera->findUnfinishedJob());
    if (job)
        return badInput(describe(*job) + ' ' + Text::tr("Nothing is stored until that has been put back or kept."));
    RETURN_ON_ERROR(context.raiseBaud());
    // The store's own backup would come too late for the live settings.
    LET_OR_RETURN(own, camera->backUp(context.defectProgress()));
    RETURN_ON_ERROR(context.safety().keep(camera->description(), own));
    if (context.notes.label.isEmpty())
        context.notes.label = backup.label;
    const bool canStore = camera->description().powerOnMemory != PowerOnMemory::None;
    if (!canStore)
        context.warn(Text::tr("CamTune cannot store settings in the %1.").arg(camera->description().name));
    Report taken;
    Report stored{.lines = {Text::tr("Nothing is stored.")}};
    RETURN_ON_ERROR(camera->asPartOf(Task::Restore, [&]() -> Result<> {
        LET_OR_RETURN(given, takeOverSettings(context, path));
        taken = given;
        if (!canStore || taken.verdict != Report::Verdict::Passed)
            return {};
        return store(context, {}).map([&](const Report& made) { stored = made; }).map_error(afterWriting);
    }));
    RETURN_ON_ERROR(camera->keepUnfinishedJob().map_error(afterWriting));
    QJsonObject json = stored.figures.toObject();
    json["label"] = backup.label;
    json["not_restored"] = taken.figures["not_restored"];
    return Report{json, taken.lines + stored.lines, taken.verdict};
}

Result<Report> restoreFile(OperationContext& context, const StorageArguments& given) {
    LET_OR_RETURN(description, context.description());
    LET_OR_RETURN(backup, readBackup(*description, given.file));
    if (given.settingsOnly)
        return restoreSettings(context, given.file, backup);
    LET_OR_RETURN(camera, context.cameraToChange());
    RETURN_ON_ERROR(context.raiseBaud());
    LET_OR_RETURN(preview, previewRestore(*camera, backup, context.defectProgress()));
    if (!given.force && !preview.objections.empty())
        return badInput((preview.objections + preview.replacements).join(' ') + ' ' +
                        Text::tr("Nothing was written. Use --force to restore it all the same.") + ' ' +
                        Text::tr("--settings-only leaves this unit its own calibration and defects."));
    for (const QString& replacement : preview.replacements)
        context.tell(replacement);
    return restore(context, backup);
}

Result<Report> recover(OperationContext& context, const StorageArguments& given) {
    context.seesToUnfinishedJob = true;
    LET_OR_RETURN(camera, given.keep ? context.camera() : context.cameraToChange());
    LET_OR_RETURN(job, camera->findUnfinishedJob());
    if (!job) {
        return Report{QJsonObject{{"job", QJsonValue::Null}, {"put_back", false}},
                      {Text::tr("No job on this camera is unfinished.")}};
    }
    RETURN_ON_ERROR(given.keep ? camera->keepUnfinishedJob() : camera->rollBackUnfinishedJob());
    return Report{QJsonObject{{"job", commandOf(job->task)}, {"put_back", !given.keep}},
                  {describe(*job), given.keep ? Text::tr("That is kept.") : Text::tr("That has been put back.")}};
}

Result<Report> loadBankAsGiven(OperationContext& context, const StorageArguments& given) {
    return parseWholeNumber(given.bank, "N", 0, 255).and_then([&](int number) { return loadBank(context, number); });
}

Result<Report> saveBankAsGiven(OperationContext& context, const StorageArguments& given) {
    return parseWholeNumber(given.bank, "N", 0, 255).and_then([&](int number) { return saveBank(context, number); });
}

} // namespace

void addStorageCommands(Command app, Commands& commands) {
    auto& given = commands.argument<StorageArguments>();
    using Run = Result<Report> (*)(OperationContext&, const StorageArguments&);
    const auto add = [&](Command parent, const char* name, const QString& help, Run run) {
        return commands.add(parent, name, help,
                            [&given, run](OperationContext& context) { return run(context, given); });
    };
    const auto addWithFile = [&](const char* name, const QString& help, Run run) {
        const Command command = add(app, name, help, run);
        command
            .addPath("FILE", given.file,
                     QString(name) == "backup" || QString(name) == "restore"
                         ? Text::tr("A TOML file")
                         : Text::tr("A preset, or a GenICam settings file such as .pfs"))
            .required();
        return command;
    };

    const Command save = addWithFile("save", Text::tr("Save the settings as a preset"), savePresetFile);
    save.addFlag("--force", given.force, Text::tr("Replace the file even if it is a backup"));
    save.addFlag("--with-calibration", given.unitData.calibration, Text::tr("Include this unit's calibration"));
    save.addFlag("--with-defects", given.unitData.defects, Text::tr("Include this unit's defect pixels"));
    addWithFile("apply", Text::tr("Apply a preset"), applyPresetFile)
        .addFlag("--adjust", given.adjust, Text::tr("Make the further changes that these need"));
    addWithFile("diff", Text::tr("Compare the camera with a preset"), diffPresetFile);
    commands.add(app, "reset", Text::tr("Set the defaults, sparing calibration and defects"), resetSettings);

    const Command stored = add(app, "store", Text::tr("Make the present settings the power-on ones"), storeAsGiven);
    stored
        .addOption(
            "--set", given.extras.userSet,
            Text::tr("The user set to overwrite. By default, the one that the camera starts with, or else the first"))
        .takes("NAME");
    stored.addFlag("--with-baud", given.extras.baud, Text::tr("Store the present baud rate too"));
    stored.addFlag("--with-calibration", given.extras.calibration, Text::tr("Store changed calibration too"));
    const Command backup =
        addWithFile("backup", Text::tr("Save this unit's settings, tables and calibration"), backUpFile);
    for (const Command command : {stored, backup})
        command.addOption("--label", given.label, Text::tr("Your name for the unit"));
    backup.addFlag("--force", given.force, Text::tr("Replace a real camera's backup with the simulator's"));
    backup.addFlag("--with-flat", given.withFlat,
                   Text::tr("Include the flat-field table, even if it takes minutes to read"));
    const Command restored = addWithFile("restore", Text::tr("Put a backup back"), restoreFile);
    restored.addFlag("--force", given.force, Text::tr("Restore it even if it may be of another unit"));
    restored.addFlag("--settings-only", given.settingsOnly,
                     Text::tr("Give any unit of the model the settings and the curve, and store them"));

    add(app, "recover", Text::tr("Put back what a job that was cut off has changed"), recover)
        .addFlag("--keep", given.keep, Text::tr("Keep the changes instead"));

    const Command bank = commands.add(app, "bank", Text::tr("The memory banks of a camera that has them"));
    add(bank, "load", Text::tr("Replace the live settings with a bank's"), loadBankAsGiven)
        .addOption("N", given.bank, Text::tr("The bank's number"))
        .required();
    add(bank, "save", Text::tr("Save the live settings into a bank"), saveBankAsGiven)
        .addOption("N", given.bank, Text::tr("The bank's number"))
        .required();
}

} // namespace camtune::operations
