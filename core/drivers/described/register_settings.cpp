#include "core/drivers/described/register_settings.h"

#include "core/base/text.h"
#include "core/drivers/described/codes.h"
#include "core/drivers/described/register_change.h"

#include <algorithm>
#include <cmath>

namespace camtune {

std::optional<GammaTable> gammaTableIn(const FeatureMap& description, const Registers& registers) {
    std::vector<int> steps;
    for (const auto& entry : restricted(registers, description.gammaAddresses()))
        steps.push_back(static_cast<int>(entry.second));
    if (!description.tableShape || steps.size() != description.tableShape->size)
        return std::nullopt;
    return GammaTable{*description.tableShape, steps};
}

SettingsCache::SettingsCache(const FeatureMap& description)
    : description_(description), settings_{description.shared_from_this()} {}

Settings& SettingsCache::update(const Registers& confirmed, const Registers& unconfirmed, const RawValues& powerOn,
                                const Assumptions& assumptions) {
    // The states hold texts, which are out of date once this word is another.
    const QString word = Text::tr("Off");
    if (word != wordOfLanguage_ || confirmed != *confirmed_ || powerOn != powerOn_ ||
        assumptions != settings_.assumptions) {
        ++settings_.revision;
        wordOfLanguage_ = word;
        updateFeatures(confirmed, description_.fromRaw(powerOn));
        confirmed_ = std::make_shared<Registers>(confirmed);
        powerOn_ = powerOn;
        settings_.assumptions = assumptions;
        settings_.complete = std::ranges::includes(keysOf(confirmed), description_.stateAddresses());
        settings_.confirmedSteps.clear();
        for (const Address address : description_.gammaAddresses())
            settings_.confirmedSteps.push_back(confirmed.contains(address) ? std::optional<int>(confirmed.at(address))
                                                                           : std::nullopt);
    }
    if (const Registers acknowledged = overlaid(confirmed, unconfirmed); acknowledged != acknowledged_)
        updateRawValues(acknowledged);
    return settings_;
}

void SettingsCache::updateRawValues(const Registers& acknowledged) {
    const auto placeOf = [this](Address address) -> RawValues& {
        const RegisterInfo& info = description_.registers.at(address);
        return info.holdsState() || info.role == RegisterRole::Host ? settings_.raw : settings_.readings;
    };
    for (const auto& entry : differing(acknowledged_, acknowledged))
        placeOf(entry.first).erase(description_.nameOf(entry.first));
    for (const auto& entry : differing(acknowledged, acknowledged_))
        placeOf(entry.first).merge(description_.toRaw({entry}));
    settings_.table = gammaTableIn(description_, acknowledged);
    acknowledged_ = acknowledged;
}

void SettingsCache::updateFeatures(const Registers& confirmed, const Registers& powerOn) {
    const Registers filled = overlaid(description_.nominalState(), confirmed);
    const Registers atPowerOn = overlaid(confirmed, powerOn);
    for (const RegisterFeature& feature : description_.features) {
        FeatureState& state = settings_.states[&feature];
        state.value = feature.knownIn(confirmed) ? std::optional(feature.value(confirmed)) : std::nullopt;
        const bool unstored =
            state.value && feature.writable() && feature.field.read(atPowerOn) != feature.field.read(confirmed);
        state.atPowerOn = unstored ? std::optional(feature.value(atPowerOn)) : std::nullopt;
        state.whyUnavailable = whyUnavailable(feature, confirmed);
        if (feature.automatic && feature.automatic->knownIn(confirmed) && feature.automatic->evaluate(confirmed) != 0)
            state.whyLocked = Text::tr("The camera sets this by itself at present.");
        else
            state.whyLocked.reset();
        state.step = stepOf(feature, filled);
        state.onGrid = state.roundsTyped = feature.step.has_value();
        if (feature.min || feature.max)
            state.allowed = Range{feature.min ? feature.min->evaluate(filled) : -HUGE_VAL,
                                  feature.max ? feature.max->evaluate(filled) : HUGE_VAL};
        state.suggestions.clear();
        for (const auto& [suggestion, when] : feature.suggestions)
            if (!when || when->evaluate(filled) != 0)
                state.suggestions.push_back({suggestion.value, translated(suggestion.label)});

        // A range can take thousands of evaluations of the formula.
        Registers inputs;
        for (const RegisterFeature* used :
             feature.formula ? feature.formula->features() : std::vector<const RegisterFeature*>())
            inputs.merge(restricted(filled, used->inputs));
        if (const auto earlier = rangeInputs_.find(&feature);
            earlier != rangeInputs_.end() && earlier->second == inputs)
            continue;
        rangeInputs_[&feature] = inputs;
        state.range = rangeOf(feature, filled);
        if (feature.formula || feature.codesPerUnit > 1)
            state.round = [keptAlive = settings_.description, &feature, inputs](double value) {
                return nearestValue(feature, value, inputs);
            };
    }
}

Settings FeatureMap::defaults(const RawValues& present) const {
    return SettingsCache(*this).update(overlaid(fromRaw(calibrationIn(present)), factoryState()), {}, {},
                                       defaultAssumptions(*this));
}

std::optional<Settings> FeatureMap::decode(const RawValues& state) const {
    return SettingsCache(*this).update(overlaid(nominalState(), fromRaw(state)), {}, {}, defaultAssumptions(*this));
}

Result<Settings> FeatureMap::foresee(const Settings& present, std::span<const Assignment> assignments,
                                     Adjust adjust) const {
    const Registers current = overlaid(nominalState(), fromRaw(overlaid(present.raw, present.readings)));
    LET_OR_RETURN(change, resolveChange(*this, current, assignments, adjust));
    Settings after = present;
    for (const RegisterFeature& feature : features)
        if (std::optional<double>& value = after.states[&feature].value)
            value = feature.value(change.target);
    return after;
}

} // namespace camtune
