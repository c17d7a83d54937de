#include "core/storage/preset.h"

#include "core/base/text.h"

#include <algorithm>

namespace camtune {
namespace {

/// A table that is written is turned on, unless the preset says otherwise.
Assignments assignmentsOf(const Description& description, const Preset& preset) {
    Assignments assignments = preset.features;
    const Feature* enable = description.find(Known::lutEnable);
    const auto isEnable = [&](const Assignment& own) {
        return own.feature->name.section('[', 0, 0) == enable->name || own.feature == enable->viewOf;
    };
    if (preset.table && enable && std::ranges::none_of(assignments, isEnable))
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

} // namespace

Preset presetOf(const Settings& settings, bool withCalibration, QStringList& leftOut) {
    Preset preset;
    for (const Feature* feature : settings.selections.empty() ? settings.description->listed : settings.selections) {
        const FeatureState& state = settings[*feature];
        if (!feature->belongsInPreset() || (feature->calibration && !withCalibration) || !state.value)
            continue;
        preset.ranges[feature] = state.range;
        if ((state.text.isEmpty() || feature->isAddress() || feature->type == FeatureType::Integer) &&
            requireInRange(*feature, *state.value, state.range))
            preset.features.push_back({feature, *state.value, state.text});
        else
            leftOut << feature->name;
    }
    preset.table = settings.description->tableReadable ? settings.confirmedTable() : settings.table;
    return preset;
}

std::vector<SensorPoint> pointsOnSensor(const DefectMap& map, const Description& description) {
    std::vector<SensorPoint> points;
    for (const Defect& defect : map.pixels())
        if (requireOnSensor(defect.point, description.sensorSize))
            points.push_back(defect.point);
    return points;
}

Result<Preset> capturePreset(Camera& camera, UnitData include, QStringList& leftOut) {
    DefectList* defects = include.defects ? camera.defects() : nullptr;
    RETURN_ON_ERROR(camera.confirmed([&] {
        return camera.readAll(Ask::Again, Extent::Selections).and_then([&] {
            return defects ? defects->readRest({}, Reading::Thorough) : Result<>();
        });
    }));
    Preset preset = presetOf(camera.settings(), include.calibration, leftOut);
    if (camera.lut() && !camera.description().tableReadable && !preset.table)
        camera.warn(Text::tr("The gamma table cannot be read, so the preset does not hold it."));
    Features unknown = camera.description().listed;
    std::erase_if(unknown, [&](const Feature* feature) { return camera.settings()[*feature].value.has_value(); });
    if (const QString lacking = describeWriteOnly(unknown); !lacking.isEmpty())
        camera.warn(lacking);
    for (const QString& channel : camera.description().tableChannels) {
        preset.table.reset();
        RETURN_ON_ERROR(camera.lut()->withChannel(channel, [&] {
            const std::optional<GammaTable> known = camera.settings().confirmedTable();
            return (known ? Result<GammaTable>(*known) : camera.lut()->read()).map([&](const GammaTable& table) {
                preset.channels.emplace(channel, table);
            });
        }));
    }
    if (defects)
        preset.defects = pointsOnSensor(defects->map(), camera.description());
    if (defects && preset.defects->size() < defects->map().entries().size())
        camera.warn(Text::tr(
            "Some entries of the defect table lie off the sensor. A backup holds them, but the preset does not."));
    return preset;
}

QString describeLeftOut(const QStringList& leftOut) {
    return leftOut.empty() ? QString()
                           : Text::tr("Left out, because the camera holds a value that its manual does not list: %1.")
                                 .arg(leftOut.join(", "));
}

QString inBrief(const GammaTable& table) {
    return Text::tr("%1 % at half input").arg(shownNumber(100 * ToneResponse{table, true}.output(0.5), 1));
}

Result<std::vector<Difference>> comparePreset(Camera& camera, const Preset& preset, Naming naming) {
    const Description& description = camera.description();
    const bool shown = naming == Naming::AsShown;
    const auto text = [shown](const Feature& feature, double value) {
        return shown ? shownAs(feature, value) : formatValue(feature, value);
    };
    const QString curveName = shown ? Text::tr("Gamma curve") : "lut";
    const auto curveText = [shown](const GammaTable& table) { return shown ? inBrief(table) : table.toText(" "); };
    std::vector<Difference> differences;
    RETURN_ON_ERROR(camera.confirmed([&]() -> Result<> {
        const Result<Assignments> effects = camera.preview(assignmentsOf(description, preset));
        if (!effects)
            return fail(placed(effects.error(), camera, preset, Adjust::Yes));
        for (const auto& [feature, value, typed, slack] : *effects) {
            const FeatureState& state = camera.settings()[*feature];
            differences.push_back({shown ? labelOf(description, *feature) : feature->name,
                                   feature->writeOnly && !state.value      ? Text::tr("a value that cannot be read")
                                   : !state.text.isEmpty() || !state.value ? state.text
                                                                           : text(*feature, *state.value),
                                   typed.isEmpty() ? text(*feature, value) : typed});
        }
        std::map<QString, GammaTable> tables = preset.channels;
        if (preset.table && description.tableReadable)
            tables.emplace(QString(), *preset.table);
        else if (preset.table && preset.table != camera.settings().table)
            differences.push_back({curveName, Text::tr("a value that cannot be read"), curveText(*preset.table)});
        for (const auto& [channel, table] : tables) {
            LET_OR_RETURN(held, valueThrough([&, &own = channel](
                                                 const auto& read) { return camera.lut()->withChannel(own, read); },
                                             [&] { return camera.lut()->read(); }));
            if (held != table)
                differences.push_back({curveName + (channel.isEmpty() ? channel : '[' + channel + ']'), curveText(held),
                                       curveText(table)});
        }
        return {};
    }));
    LET_OR_RETURN(missing, missingDefects(camera, preset));
    for (const DefectEntry& entry : missing)
        differences.push_back({shown ? Text::tr("Defect pixel") : "defect", {}, toText(entry.point)});
    return differences;
}

Result<Change> applyPreset(Camera& camera, const Preset& preset, Adjust adjust) {
    RETURN_ON_ERROR(camera.requireWritable());
    return transactionValue(camera, Task::Preset, [&]() -> Result<Change> {
        LET_OR_RETURN(missing, missingDefects(camera, preset));
        if (!missing.empty())
            RETURN_ON_ERROR(requireWritableDefects(camera.description()));
        Result<Change> change = camera.set(assignmentsOf(camera.description(), preset),
                                           preset.mayNotFit ? Adjust::OrSkip : adjust, preset.table);
        if (!change)
            return fail(placed(change.error(), camera, preset, adjust));
        change->skipped = preset.unfit + change->skipped;
        change->warnings += preset.warnings;
        for (const auto& [channel, table] : preset.channels)
            RETURN_ON_ERROR(camera.lut()->withChannel(
                channel, [&, &own = table] { return withoutValue(camera.set({}, Adjust::No, own)); }));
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
