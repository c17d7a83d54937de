#include "app/cli/context.h"
#include "core/base/files.h"
#include "core/base/text.h"
#include "core/storage/power_on.h"
#include "core/storage/preset.h"
#include "core/storage/restore.h"

namespace camtune::cli {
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
};

Result<> requireReplaceable(const StorageArguments& given, Replacement replacement) {
    if (const auto reason = given.force ? std::nullopt : whyNotReplace(given.file, replacement))
        return badInput(*reason + ' ' + Text::tr("Choose another name, or use --force."));
    return {};
}

Result<> savePreset(Context& context, const StorageArguments& given) {
    RETURN_ON_ERROR(requireWritablePath(given.file));
    RETURN_ON_ERROR(requireReplaceable(given, Replacement::NoBackup));
    LET_OR_RETURN(camera, context.camera());
    RETURN_ON_ERROR(given.unitData.defects && camera->defects() ? context.raiseBaud() : context.raiseBaudForTable());
    QStringList leftOut;
    LET_OR_RETURN(preset, capturePreset(*camera, given.unitData, leftOut));
    RETURN_ON_ERROR(writePreset(camera->description(), preset, given.file));
    if (!leftOut.empty())
        printMessage(describeLeftOut(leftOut));
    if (const QString omission = describeOmission(camera->description(), preset, given.file); !omission.isEmpty())
        printMessage(Text::tr("Warning: %1").arg(omission));
    context.print(QJsonObject{{"file", given.file}}, {Text::tr("Saved %1.").arg(given.file)});
    return {};
}

Result<Preset> loadPreset(Context& context, const QString& file) {
    return context.description().and_then(
        [&](const DescriptionPtr& description) { return readPreset(*description, file); });
}

Result<> raiseBaudFor(Context& context, const Preset& preset) {
    return preset.defects ? context.raiseBaud() : preset.table ? context.raiseBaudForTable() : Result<>();
}

Result<> applyPresetFile(Context& context, const StorageArguments& given) {
    LET_OR_RETURN(preset, loadPreset(context, given.file));
    LET_OR_RETURN(camera, context.cameraToChange());
    RETURN_ON_ERROR(raiseBaudFor(context, preset));
    LET_OR_RETURN(change, applyPreset(*camera, preset, given.adjust ? Adjust::Yes : Adjust::No));
    return printChange(context, preset.features, change);
}

Result<> diffPresetFile(Context& context, const StorageArguments& given) {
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
    for (const QString& warning : preset.warnings)
        printMessage(Text::tr("Warning: %1").arg(warning));
    for (const QString& unfit : preset.unfit)
        printMessage(Text::tr("Not compared: %1").arg(unfit));
    context.print(QJsonObject{{"differences", json}}, lines);
    context.status = differences.empty() && preset.unfit.empty() ? ExitStatus::Done : ExitStatus::Found;
    return {};
}

Result<> reset(Context& context, const StorageArguments& /*given*/) {
    LET_OR_RETURN(camera, context.cameraToChange());
    RETURN_ON_ERROR(context.raiseBaudForTable());
    RETURN_ON_ERROR(camera->reset());
    context.print(QJsonObject(), {Text::tr("The defaults are set. Calibration and defects are as they were.")});
    return {};
}

Result<> store(Context& context, const StorageArguments& given) {
    LET_OR_RETURN(camera, context.cameraToChange());
    // The rate that is stored must be the user's.
    RETURN_ON_ERROR(given.extras.baud ? Result<>() : context.raiseBaud());
    LET_OR_RETURN(stored, storeSettings(*camera, given.extras, context.safety(), Context::defectProgress()));
    for (const QString& warning : stored.warnings)
        printMessage(Text::tr("Warning: %1").arg(warning));
    QJsonObject json{{"bytes", static_cast<int>(stored.bytes)}, {"verified", stored.verified}};
    if (!stored.userSet.isEmpty())
        json["set"] = stored.userSet;
    context.print(json, {describe(stored)});
    return {};
}

Result<> backUp(Context& context, const StorageArguments& given) {
    RETURN_ON_ERROR(requireWritablePath(given.file));
    if (context.isSimulated())
        RETURN_ON_ERROR(requireReplaceable(given, Replacement::SimulatorsBackup));
    LET_OR_RETURN(camera, context.camera());
    RETURN_ON_ERROR(context.raiseBaud());
    LET_OR_RETURN(backup, camera->backUp(Context::defectProgress()));
    backup.label = given.label;
    RETURN_ON_ERROR(writeBackup(camera->description(), backup, given.file));
    context.print(QJsonObject{{"file", given.file}, {"simulated", backup.simulated}},
                  {describeSaved(backup, given.file)});
    return {};
}

Result<> restore(Context& context, const StorageArguments& given) {
    LET_OR_RETURN(description, context.description());
    LET_OR_RETURN(backup, readBackup(*description, given.file));
    LET_OR_RETURN(camera, context.cameraToChange());
    RETURN_ON_ERROR(context.raiseBaud());
    LET_OR_RETURN(preview, previewRestore(*camera, backup, Context::defectProgress()));
    if (!given.force && !preview.objections.empty())
        return badInput((preview.objections + preview.replacements).join(' ') + ' ' +
                        Text::tr("Nothing was written. Use --force to restore it all the same."));
    for (const QString& replacement : preview.replacements)
        printMessage(replacement);
    LET_OR_RETURN(restored, camera->restore(backup, context.safety(), Context::defectProgress()));
    for (const QString& warning : restored.warnings)
        printMessage(Text::tr("Warning: %1").arg(warning));
    if (!restored.notRestored.empty())
        context.status = ExitStatus::Found;
    context.print(QJsonObject{{"label", backup.label},
                              {"bytes", static_cast<int>(restored.storedBytes)},
                              {"defects_saved", restored.defectsSaved},
                              {"not_restored", QJsonArray::fromStringList(restored.notRestored)}},
                  {describe(restored)});
    return {};
}

Result<> recover(Context& context, const StorageArguments& given) {
    context.namesUnfinishedJob = false;
    LET_OR_RETURN(camera, given.keep ? context.camera() : context.cameraToChange());
    LET_OR_RETURN(job, camera->findUnfinishedJob());
    if (!job) {
        context.print(QJsonObject{{"job", QJsonValue::Null}, {"put_back", false}},
                      {Text::tr("No job on this camera is unfinished.")});
        return {};
    }
    RETURN_ON_ERROR(given.keep ? camera->keepUnfinishedJob() : camera->rollBackUnfinishedJob());
    context.print(QJsonObject{{"job", commandOf(job->task)}, {"put_back", !given.keep}},
                  {describe(*job), given.keep ? Text::tr("That is kept.") : Text::tr("That has been put back.")});
    return {};
}

Result<> loadBank(Context& context, const StorageArguments& given) {
    LET_OR_RETURN(number, parseWholeNumber(given.bank, "N", 0, 255));
    LET_OR_RETURN(camera, context.cameraToChange());
    RETURN_ON_ERROR(loadMemoryBank(*camera, number));
    context.print(QJsonObject{{"bank", number}}, {Text::tr("Loaded the memory bank %1.").arg(number)});
    return {};
}

Result<> saveBank(Context& context, const StorageArguments& given) {
    LET_OR_RETURN(number, parseWholeNumber(given.bank, "N", 0, 255));
    LET_OR_RETURN(camera, context.cameraToChange());
    RETURN_ON_ERROR(saveMemoryBank(*camera, number, context.safety()));
    context.print(QJsonObject{{"bank", number}, {"verified", false}}, {describe(StoreReport{.verified = false})});
    return {};
}

} // namespace

void addStorageCommands(Command app, Commands& commands) {
    auto& given = commands.argument<StorageArguments>();
    using Run = Result<> (*)(Context&, const StorageArguments&);
    const auto add = [&](Command parent, const char* name, const QString& help, Run run) {
        return commands.add(parent, name, help, [&given, run](Context& context) { return run(context, given); });
    };
    const auto addWithFile = [&](const char* name, const QString& help, Run run) {
        const Command command = add(app, name, help, run);
        command
            .addOption("FILE", given.file,
                       QString(name) == "backup" || QString(name) == "restore"
                           ? Text::tr("A TOML file")
                           : Text::tr("A preset, or a GenICam settings file such as .pfs"))
            .required();
        return command;
    };

    const Command save = addWithFile("save", Text::tr("Save the settings as a preset"), savePreset);
    save.addFlag("--force", given.force, Text::tr("Replace the file even if it is a backup"));
    save.addFlag("--with-calibration", given.unitData.calibration, Text::tr("Include this unit's calibration"));
    save.addFlag("--with-defects", given.unitData.defects, Text::tr("Include this unit's defect pixels"));
    addWithFile("apply", Text::tr("Apply a preset"), applyPresetFile)
        .addFlag("--adjust", given.adjust, Text::tr("Make the further changes that these need"));
    addWithFile("diff", Text::tr("Compare the camera with a preset"), diffPresetFile);
    add(app, "reset", Text::tr("Set the defaults, sparing calibration and defects"), reset);

    const Command stored = add(app, "store", Text::tr("Make the present settings the power-on ones"), store);
    stored
        .addOption(
            "--set", given.extras.userSet,
            Text::tr("The user set to overwrite. By default, the one that the camera starts with, or else the first"))
        .takes("NAME");
    stored.addFlag("--with-baud", given.extras.baud, Text::tr("Store the present baud rate too"));
    stored.addFlag("--with-calibration", given.extras.calibration, Text::tr("Store changed calibration too"));
    const Command backup = addWithFile("backup", Text::tr("Save this unit's settings, tables and calibration"), backUp);
    backup.addOption("--label", given.label, Text::tr("Your name for the unit"));
    backup.addFlag("--force", given.force, Text::tr("Replace a real camera's backup with the simulator's"));
    addWithFile("restore", Text::tr("Put a backup back"), restore)
        .addFlag("--force", given.force, Text::tr("Restore it even if it may be of another unit"));

    add(app, "recover", Text::tr("Put back what a job that was cut off has changed"), recover)
        .addFlag("--keep", given.keep, Text::tr("Keep the changes instead"));

    const Command bank = commands.add(app, "bank", Text::tr("The memory banks of a camera that has them"));
    add(bank, "load", Text::tr("Replace the live settings with a bank's"), loadBank)
        .addOption("N", given.bank, Text::tr("The bank's number"))
        .required();
    add(bank, "save", Text::tr("Save the live settings into a bank"), saveBank)
        .addOption("N", given.bank, Text::tr("The bank's number"))
        .required();
}

} // namespace camtune::cli
