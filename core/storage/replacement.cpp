#include "core/storage/replacement.h"

#include "core/base/files.h"
#include "core/base/maps.h"
#include "core/base/text.h"
#include "core/storage/backup.h"
#include "core/storage/backup_history.h"

namespace camtune {
namespace {

/// A value such as a gain in dB may be worked out from the calibration, so the same code can mean another value here.
Result<> matchCalibratedValues(Camera& camera, const RawValues& state, Change& change) {
    const std::optional<Settings> former = camera.description().decode(state);
    if (!former || camera.description().calibrationKeys().empty())
        return {};
    RETURN_ON_ERROR(camera.readAll(Ask::IfUnknown));
    const std::optional<Settings> own =
        camera.description().decode(overlaid(state, camera.description().calibrationIn(camera.settings().raw)));
    QStringList leftOut;
    for (Assignment wanted : presetOf(*former, false, leftOut).features) {
        const FeatureState now = camera.settings()[*wanted.feature];
        if (!wanted.feature->isNumber() || (*own)[*wanted.feature].value == wanted.value || now.whyUnavailable)
            continue;
        if (const double possible = std::clamp(wanted.value, now.range.min, now.range.max);
            std::exchange(wanted.value, possible) != possible)
            change.warnings << Text::tr("With this unit's calibration, %1 comes no closer than %2.")
                                   .arg(wanted.feature->name, formatWithUnit(*wanted.feature, possible));
        RETURN_ON_ERROR(camera.set(Assignments{wanted}, Adjust::No));
    }
    return {};
}

} // namespace

Preset withoutUnitData(Preset preset) {
    preset.defects.reset();
    std::erase_if(preset.features, [](const Assignment& own) { return own.feature->calibration; });
    return preset;
}

Result<Change> giveSettings(Camera& camera, const QString& path) {
    const Description& description = camera.description();
    if (!whyNotReplace(path, Replacement::NoBackup))
        return readPreset(description, path).and_then([&](const Preset& preset) {
            return applyPreset(camera, withoutUnitData(preset), Adjust::Yes);
        });
    LET_OR_RETURN(backup, readBackup(description, path));
    const RawValues state = wasKeptBeforeWriting(path) ? overlaid(backup.live, backup.powerOn) : backup.live;
    const RawValues values =
        without(withoutKind(description.settingsIn(state), KeyKind::PowerOnChoice), description.calibrationKeys());
    if (description.tableShape && !description.tableReadable && valuesOfKind(values, KeyKind::GammaTable).empty())
        camera.warn(Text::tr("The gamma table cannot be read, so the backup does not hold it."));
    return transactionValue(camera, Task::Preset, [&]() -> Result<Change> {
        RETURN_ON_ERROR(camera.readAll(Ask::IfUnknown));
        RETURN_ON_ERROR(description.precheckValues(camera.settings().raw, values));
        LET_OR_RETURN(change, camera.setRaw(values));
        return matchCalibratedValues(camera, state, change).map([&] { return change; });
    });
}

Result<QString> keepPredecessor(const Description& description, Preset settings, const FramePtr& picture) {
    LET_OR_RETURN(path, createNewFile(userDataFolder("replaced"), description.id + timeInFileName(), ".toml"));
    RETURN_ON_ERROR(writePreset(description, withoutUnitData(std::move(settings)), path));
    if (picture)
        RETURN_ON_ERROR(keepReferencePicture(path, *picture));
    return path;
}

} // namespace camtune
