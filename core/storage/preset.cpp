#include "core/storage/preset.h"

#include "core/base/text.h"

#include <algorithm>

namespace camtune {
namespace {

/// A table that is written is turned on, unless the preset says otherwise.
Assignments assignmentsOf(const Description& description, const Preset& preset) {
    Assignments assignments = preset.features;
    const Feature* enable = description.find(Known::lutEnable);
    if (preset.table && enable && std::ranges::find(assignments, enable, &Assignment::feature) == assignments.end())
        assignments.push_back({enable, 1});
    return assignments;
}

/// Puts the line of the feature that causes an error in front of it: the last without which it would not occur.
Error placed(const Error& error, Camera& camera, const Preset& preset, Adjust adjust) {
    const auto occursWith = [&](const Assignments& assignments) {
        const Result<Settings> foreseen = camera.description().foresee(camera.settings(), assignments, adjust);
        return !foreseen && foreseen.error().message.section('.', 0, 0) == error.message.section('.', 0, 0);
    };
    if (!occursWith(preset.features))
        return error;
    for (std::ptrdiff_t index = std::ssize(preset.features) - 1; index >= 0; --index) {
        Assignments others = preset.features;
        others.erase(others.begin() + index);
        if (const auto place = preset.places.find(preset.features[index].feature->name);
            place != preset.places.end() && !occursWith(others))
            return {error.kind, place->second + error.message};
    }
    return error;
}

Result<DefectEntries> missingDefects(Camera& camera, const Preset& preset) {
    if (!preset.defects)
        return {};
    RETURN_ON_ERROR(camera.defects()->readRest());
    return camera.defects()->map().planAdding(*preset.defects);
}

/// A value that is not known is passed over.
Preset presetOf(const Settings& settings, bool withCalibration, QStringList& leftOut) {
    Preset preset;
    for (const Feature* feature : settings.description->listed) {
        const FeatureState& state = settings[*feature];
        if (!feature->belongsInPreset() || (feature->calibration && !withCalibration) || !state.value)
            continue;
        if (requireInRange(*feature, *state.value, state.range))
            preset.features.push_back({feature, *state.value});
        else
            leftOut << feature->name;
    }
    preset.table = settings.confirmedTable();
    return preset;
}

} // namespace

Result<Preset> takePreset(Camera& camera, UnitData include, QStringList& leftOut) {
    DefectList* defects = include.defects ? camera.defects() : nullptr;
    RETURN_ON_ERROR(camera.confirmed([&] {
        return camera.readAll(Ask::Again).and_then([&] {
            return defects ? defects->readRest({}, DefectList::Reading::Thorough) : Result<>();
        });
    }));
    Preset preset = presetOf(camera.settings(), include.calibration, leftOut);
    if (defects) {
        preset.defects.emplace();
        for (const Defect& defect : defects->map().pixels())
            if (requireOnSensor(defect.point, camera.description().sensorSize))
                preset.defects->push_back(defect.point);
    }
    return preset;
}

QString describeLeftOut(const QStringList& leftOut) {
    return leftOut.empty() ? QString()
                           : Text::tr("Left out, because the camera holds a value that its manual does not list: %1.")
                                 .arg(leftOut.join(", "));
}

Result<std::vector<Difference>> comparePreset(Camera& camera, const Preset& preset, Naming naming) {
    const Description& description = camera.description();
    const bool shown = naming == Naming::AsShown;
    const auto text = shown ? shownAs : formatValue;
    std::vector<Difference> differences;
    RETURN_ON_ERROR(camera.confirmed([&]() -> Result<> {
        const Result<Assignments> effects = camera.preview(assignmentsOf(description, preset));
        if (!effects)
            return fail(placed(effects.error(), camera, preset, Adjust::Yes));
        for (const auto& [feature, value] : *effects)
            differences.push_back({shown ? labelOf(description, *feature) : feature->name,
                                   text(*feature, *camera.settings()[*feature].value), text(*feature, value)});
        if (!preset.table)
            return {};
        LET_OR_RETURN(held, camera.lut()->read());
        if (held != preset.table)
            differences.push_back(
                {shown ? Text::tr("Gamma table") : "lut", held.toText(" "), preset.table->toText(" ")});
        return {};
    }));
    LET_OR_RETURN(missing, missingDefects(camera, preset));
    for (const DefectEntry& entry : missing)
        differences.push_back({shown ? Text::tr("Defect pixel") : "defect", {}, toText(entry.point)});
    return differences;
}

Result<Change> applyPreset(Camera& camera, const Preset& preset, Adjust adjust) {
    RETURN_ON_ERROR(camera.requireWritable());
    return runForValue(camera, Task::Preset, [&]() -> Result<Change> {
        RETURN_ON_ERROR(missingDefects(camera, preset));
        Result<Change> change = camera.set(assignmentsOf(camera.description(), preset), adjust, preset.table);
        if (!change)
            return fail(placed(change.error(), camera, preset, adjust));
        // Even if none was missing, the camera may have lost them since.
        if (preset.defects)
            RETURN_ON_ERROR(camera.defects()->add(*preset.defects));
        return change;
    });
}

Preset defaultsOf(const Settings& present) {
    QStringList leftOut;
    return presetOf(present.description->defaults(present.raw), false, leftOut);
}

} // namespace camtune
