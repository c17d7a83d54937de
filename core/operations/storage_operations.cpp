#include "core/base/text.h"
#include "core/operations/operations.h"
#include "core/storage/power_on.h"
#include "core/storage/replacement.h"
#include "core/storage/restore.h"

namespace camtune::operations {

Result<Report> savePreset(OperationContext& context, const QString& path, UnitData include,
                          const CurveDesigns& designs) {
    LET_OR_RETURN(camera, context.camera());
    RETURN_ON_ERROR(include.defects && camera->defects() ? context.raiseBaud() : context.raiseBaudForTable());
    QStringList leftOut;
    LET_OR_RETURN(preset, capturePreset(*camera, include, leftOut));
    preset.designs = designs;
    RETURN_ON_ERROR(writePreset(camera->description(), preset, path));
    if (!leftOut.empty())
        context.caution(describeLeftOut(leftOut));
    if (const QString omission = describeOmission(camera->description(), preset, path); !omission.isEmpty())
        context.warn(omission);
    return Report{QJsonObject{{"file", path}}, {Text::tr("Saved %1.").arg(path)}};
}

Result<> raiseBaudFor(OperationContext& context, const Preset& preset) {
    return preset.defects ? context.raiseBaud() : preset.table ? context.raiseBaudForTable() : Result<>();
}

Result<Report> applyPreset(OperationContext& context, const Preset& preset, Adjust adjust) {
    LET_OR_RETURN(camera, context.cameraToChange());
    RETURN_ON_ERROR(raiseBaudFor(context, preset));
    LET_OR_RETURN(change, camtune::applyPreset(*camera, preset, adjust));
    LET_OR_RETURN(report, reportChange(context, preset.features, change));
    report.summary =
        !change.skipped.empty() ? Text::tr("The preset is applied as far as it fits.") + ' ' + report.summary
        : preset.table && !camera->description().tableReadable
            ? Text::tr("The preset is applied. Its settings are verified, and its gamma table is accepted.")
            : Text::tr("The preset is applied and verified.");
    return report;
}

Result<Report> resetSettings(OperationContext& context) {
    LET_OR_RETURN(camera, context.cameraToChange());
    RETURN_ON_ERROR(context.raiseBaudForTable());
    const auto isFlatOn = [&] {
        const std::optional<FlatScheme>& scheme = camera->description().flatScheme;
        const Assignments on =
            scheme ? camera->description().resolveNamed(scheme->switchesOf(FlatStep::White)).value_or(Assignments())
                   : Assignments();
        return !on.empty() && camera->readAll(Ask::IfUnknown) &&
               std::ranges::all_of(on, [&](const Assignment& own) { return camera->settings().holds(own); });
    };
    const bool wasFlatOn = isFlatOn();
    RETURN_ON_ERROR(camera->reset());
    if (wasFlatOn && !isFlatOn())
        context.caution(Text::tr("By default the flat-field correction is switched off."));
    return Report{.lines = {Text::tr("The defaults are set. Calibration and defects are as they were.")}};
}

Result<Report> store(OperationContext& context, StoreExtras extras) {
    LET_OR_RETURN(camera, context.cameraToChange());
    // The rate that is stored must be the user's.
    RETURN_ON_ERROR(extras.baud ? context.lowerBaud() : context.raiseBaud());
    extras.defects = true;
    LET_OR_RETURN(stored, storeSettings(*camera, extras, context.safety(), context.defectProgress()));
    context.warn(stored.warnings);
    QJsonObject json{{"bytes", static_cast<int>(stored.bytes)}, {"verified", stored.verified}};
    if (!stored.userSet.isEmpty())
        json["set"] = stored.userSet;
    return Report{json, {describe(stored)}};
}

Result<Report> backUp(OperationContext& context, const QString& path, FlatInBackup flat) {
    LET_OR_RETURN(camera, context.camera());
    RETURN_ON_ERROR(context.raiseBaud());
    LET_OR_RETURN(backup, camera->backUp(context.defectProgress(), flat));
    backup.label = context.notes.label;
    RETURN_ON_ERROR(writeBackup(camera->description(), backup, path));
    return Report{QJsonObject{{"file", path}, {"simulated", backup.simulated}}, {describeSaved(backup, path)}};
}

Result<Report> restore(OperationContext& context, const Backup& backup) {
    LET_OR_RETURN(camera, context.cameraToChange());
    // The present picture does not show the backup's settings.
    context.notes.picture.reset();
    LET_OR_RETURN(restored, camera->restore(backup, context.safety(), context.defectProgress()));
    context.warn(restored.warnings);
    return Report{QJsonObject{{"label", backup.label},
                              {"bytes", static_cast<int>(restored.storedBytes)},
                              {"defects_saved", restored.defectsSaved},
                              {"not_restored", QJsonArray::fromStringList(restored.notRestored)}},
                  {describe(restored)},
                  foundIf(!restored.notRestored.empty())};
}

Result<Report> takeOverSettings(OperationContext& context, const QString& path) {
    LET_OR_RETURN(camera, context.cameraToChange());
    RETURN_ON_ERROR(context.raiseBaud());
    LET_OR_RETURN(change, giveSettings(*camera, path));
    context.warn(change.warnings);
    return Report{QJsonObject{{"not_restored", QJsonArray::fromStringList(change.skipped)}},
                  {change.skipped.empty()
                       ? Text::tr("The camera has those settings. Its calibration and defects are its own.")
                       : Text::tr("The camera has those settings, apart from these: %1")
                             .arg(shortened(change.skipped, 12).join(' '))},
                  foundIf(!change.skipped.empty())};
}

Result<Report> loadBank(OperationContext& context, int number) {
    LET_OR_RETURN(camera, context.cameraToChange());
    RETURN_ON_ERROR(loadMemoryBank(*camera, number));
    return Report{QJsonObject{{"bank", number}}, {Text::tr("Loaded the memory bank %1.").arg(number)}};
}

Result<Report> saveBank(OperationContext& context, int number) {
    LET_OR_RETURN(camera, context.cameraToChange());
    RETURN_ON_ERROR(saveMemoryBank(*camera, number, context.safety()));
    return Report{QJsonObject{{"bank", number}, {"verified", false}}, {describe(StoreReport{.verified = false})}};
}

} // namespace camtune::operations
