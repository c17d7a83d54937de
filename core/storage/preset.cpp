#include "core/storage/preset.h"

#include "core/base/text.h"
#include "core/control/gamma_access.h"
#include "core/description/values.h"
#include "core/storage/memory_banks.h"

#include <algorithm>

namespace camtune {
namespace {

bool belongsInPreset(const Feature& feature) {
    return feature.writable() && !feature.view && !feature.host && feature.level != Level::Hidden;
}

/// Puts the line of the feature that causes an error in front of it: the last without which it would not occur.
Error placed(const Error& error, const Preset& preset,
             const std::function<Result<Change>(std::span<const Assignment>)>& resolve) {
    for (std::ptrdiff_t index = std::ssize(preset.features) - 1; index >= 0; --index) {
        std::vector<Assignment> others = preset.features;
        others.erase(others.begin() + index);
        const Result<Change> without = resolve(others);
        const auto place = preset.places.find(preset.features[index].feature->name);
        if (place != preset.places.end() &&
            (without || without.error().message.section('.', 0, 0) != error.message.section('.', 0, 0)))
            return {error.kind, place->second + error.message};
    }
    return error;
}

struct Resolved {
    Registers current;
    Change change;
};

Result<Resolved> resolvePreset(Camera& camera, const Preset& preset, Adjust adjust) {
    const Description& description = camera.description();
    std::vector<Assignment> assignments = preset.features;
    // A table that is written is turned on, unless the preset says otherwise.
    const Feature* enable = description.find("LUTEnable");
    if (preset.table && enable && std::ranges::find(assignments, enable, &Assignment::feature) == assignments.end())
        assignments.push_back({enable, 1});

    Addresses addresses = inputsOf(description, assignments);
    if (preset.table)
        addresses.merge(description.gammaAddresses());
    LET_OR_RETURN(current, camera.read(addresses));
    const auto resolve = [&](std::span<const Assignment> values) {
        return resolveChange(description, current, values, adjust);
    };
    Result<Change> change = resolve(assignments);
    if (!change)
        return fail(placed(change.error(), preset, resolve));
    if (preset.table) {
        change->target = overlaid(change->target, asRun(description, *preset.table).registers());
        change->assigned.merge(wholeRegisters(description.gammaAddresses()));
    }
    return Resolved{current, *change};
}

Result<std::vector<Defect>> missingDefects(DefectTable* defects, const Preset& preset) {
    if (!preset.defects || !defects)
        return {};
    RETURN_ON_ERROR(defects->readRest());
    return defects->map().planAdding(*preset.defects);
}

Result<> resetByFactoryBank(Camera& camera) {
    LET_OR_RETURN(calibration, camera.read(camera.description().addressesWith({RegisterRole::Calibration})));
    const Channel::Unstoppable unstoppable(camera.channel());
    // Loading the factory bank again is harmless.
    RETURN_ON_ERROR(
        camera.channel().retrying([&] { return loadMemoryBank(camera, camera.description().memoryBanks->factory); }));
    RETURN_ON_ERROR(camera.setRegisters(calibration));
    return {};
}

Result<> setDefaults(Camera& camera) {
    const Description& description = camera.description();
    if (description.memoryBanks)
        RETURN_ON_ERROR(resetByFactoryBank(camera));

    // By codes, not values: a default in dB would depend on the unit's calibration.
    const Registers factory = description.factoryState();
    LET_OR_RETURN(target, camera.read(description.stateAddresses()));
    for (const Feature& feature : description.features)
        if (belongsInPreset(feature) && !feature.calibration &&
            std::ranges::includes(addressesOf(factory), feature.field.addresses()))
            feature.field.write(target, feature.field.read(factory));
    RETURN_ON_ERROR(camera.setRegisters(overlaid(target, restricted(factory, description.gammaAddresses()))));
    return {};
}

} // namespace

Result<Preset> takePreset(Camera& camera, DefectTable* defects, UnitData include, QStringList& leftOut) {
    const Description& description = camera.description();
    const bool withDefects = include.defects && defects;
    LET_OR_RETURN(state, confirmedValue(camera, [&]() -> Result<Registers> {
                      LET_OR_RETURN(registers, camera.read(camera.readableAddresses()));
                      if (withDefects)
                          RETURN_ON_ERROR(defects->readRest({}, DefectTable::Care::Full));
                      return registers;
                  }));
    Preset preset;
    for (const Feature& feature : description.features) {
        if (!belongsInPreset(feature) || (feature.calibration && !include.calibration))
            continue;
        if (encodeValue(feature, feature.value(state), state))
            preset.features.push_back({&feature, feature.value(state)});
        else
            leftOut << feature.name;
    }
    preset.table = gammaTableIn(description, state);
    if (withDefects) {
        preset.defects.emplace();
        for (const Defect& defect : defects->map().pixels())
            if (requireOnSensor(defect.point, description.sensorSize))
                preset.defects->push_back(defect.point);
    }
    return preset;
}

QString describeLeftOut(const QStringList& leftOut) {
    return leftOut.empty() ? QString()
                           : Text::tr("Left out, because the camera holds a value that its manual does not list: %1.")
                                 .arg(leftOut.join(", "));
}

Result<std::vector<Difference>> comparePreset(Camera& camera, DefectTable* defects, const Preset& preset,
                                              Naming naming) {
    const Description& description = camera.description();
    LET_OR_RETURN(resolved, confirmedValue(camera, [&] { return resolvePreset(camera, preset, Adjust::Yes); }));
    const Registers& current = resolved.current;
    const Registers& target = resolved.change.target;
    const bool shown = naming == Naming::AsShown;
    const auto text = shown ? shownAs : formatValue;
    std::vector<Difference> differences;
    for (const Feature& feature : description.features) {
        const bool named = std::ranges::find(preset.features, &feature, &Assignment::feature) != preset.features.end();
        const bool covered = std::ranges::any_of(preset.features, [&](const Assignment& other) {
            return other.feature->view && !other.feature->broadcast && other.feature->field.overlaps(feature.field);
        });
        if (!feature.writable() || !feature.knownIn(current) || (!named && (feature.view || covered)))
            continue;
        if (feature.value(current) != feature.value(target))
            differences.push_back({shown ? labelOf(description, feature) : feature.name,
                                   text(feature, feature.value(current)), text(feature, feature.value(target))});
    }
    if (const auto held = gammaTableIn(description, current); preset.table && held != preset.table)
        differences.push_back({shown ? Text::tr("Gamma table") : "lut", held->toText(" "), preset.table->toText(" ")});
    LET_OR_RETURN(missing, missingDefects(defects, preset));
    for (const Defect& defect : missing)
        differences.push_back({shown ? Text::tr("Defect pixel") : "defect", {}, toText(defect.point)});
    return differences;
}

Result<Change> applyPreset(Camera& camera, DefectTable* defects, const Preset& preset, Adjust adjust) {
    RETURN_ON_ERROR(camera.requireWritable());
    return runForValue(camera, Task::Preset, [&]() -> Result<Change> {
        RETURN_ON_ERROR(missingDefects(defects, preset));
        LET_OR_RETURN(resolved, resolvePreset(camera, preset, adjust));
        RETURN_ON_ERROR(camera.carryOut(resolved.current, resolved.change));
        // Even if none was missing, the camera may have lost them since.
        if (preset.defects && defects)
            RETURN_ON_ERROR(defects->add(*preset.defects));
        return resolved.change;
    });
}

Preset defaultsOf(const Description& description, const Registers& state) {
    const Registers factory =
        overlaid(restricted(state, description.addressesWith({RegisterRole::Calibration})), description.factoryState());
    Preset preset;
    for (const Feature& feature : description.features)
        if (belongsInPreset(feature) && !feature.calibration && feature.knownIn(factory))
            preset.features.push_back({&feature, feature.value(factory)});
    preset.table = gammaTableIn(description, factory);
    return preset;
}

Result<> resetToDefaults(Camera& camera) {
    RETURN_ON_ERROR(camera.requireWritable());
    return camera.run(Task::Reset, [&] { return setDefaults(camera); });
}

} // namespace camtune
