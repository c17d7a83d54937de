#include "core/drivers/described/feature_map.h"

#include "core/base/maps.h"
#include "core/base/text.h"
#include "core/drivers/described/register_change.h"

#include <algorithm>
#include <cmath>

namespace camtune {

bool Rule::holds(const Registers& registers) const {
    const double number = condition.evaluate(registers);
    switch (kind) {
    case Kind::Min: return limited->value(registers) >= number - valueSlack;
    case Kind::Max: return limited->value(registers) <= number + valueSlack;
    case Kind::Step: return std::fmod(limited->value(registers), number) == 0;
    case Kind::Written: break;
    }
    return number != 0;
}

QString Rule::explain(const Registers& registers) const {
    if (kind == Kind::Written)
        return translated(message);
    const QString pattern = kind == Kind::Min   ? Text::tr("%1 must be at least %2.")
                            : kind == Kind::Max ? Text::tr("%1 must be at most %2.")
                                                : Text::tr("%1 must be a multiple of %2.");
    return (pattern.arg(limited->name, limited->type == FeatureType::Quantity
                                           ? formatWithUnit(*limited, condition.evaluate(registers))
                                           : formatNumber(condition.evaluate(registers))) +
            ' ' + translated(message))
        .trimmed();
}

const RegisterFeature* FeatureMap::featureNamed(const QString& featureName) const {
    const auto found =
        std::ranges::find_if(features, [&](const RegisterFeature& own) { return sameName(own.name, featureName); });
    return found == features.end() ? nullptr : &*found;
}

Addresses FeatureMap::addressesWith(std::initializer_list<RegisterRole> roles) const {
    Addresses addresses;
    for (const auto& [address, info] : registers)
        if (std::ranges::find(roles, info.role) != roles.end())
            addresses.insert(address);
    return addresses;
}

Registers FeatureMap::factoryState() const {
    Registers state;
    for (const auto& [address, info] : registers)
        if (info.factory)
            state[address] = *info.factory;
    return state;
}

Registers FeatureMap::nominalState() const {
    Registers state;
    for (const auto& [address, info] : registers)
        state[address] = info.factory.value_or(0);
    // A period of 0 would give no finite rate.
    for (const RegisterFeature& feature : features)
        if (!feature.defaultValue && feature.rawMin > 0 && feature.field.read(state) == 0)
            feature.field.write(state, feature.rawMin);
    return state;
}

QString FeatureMap::nameOf(const Field& field) const {
    QStringList parts;
    for (const BitRange& part : field.parts) {
        const int high = part.low + part.count - 1;
        const QString bits = part.count == wordBits() ? QString()
                             : part.count == 1        ? QString("[%1]").arg(high)
                                                      : QString("[%1:%2]").arg(high).arg(part.low);
        parts << nameOf(part.address) + bits;
    }
    return parts.join(", ");
}

std::vector<const RegisterFeature*> FeatureMap::featuresAt(Address address) const {
    std::vector<const RegisterFeature*> owners;
    for (const RegisterFeature& feature : features)
        if (!feature.view && feature.field.addresses().contains(address))
            owners.push_back(&feature);
    return owners;
}

Addresses FeatureMap::addressesOf(const RawKeys& keys) const {
    return keys.empty() ? Addresses() : keysOf(fromRaw(unknownValues(keys)));
}

RawKeys FeatureMap::calibrationKeys() const {
    RawKeys keys;
    for (const Address address : addressesWith({RegisterRole::Calibration}))
        keys.insert(nameOf(address));
    return keys;
}

RawValues FeatureMap::settingsIn(const RawValues& values) const {
    RawValues settings = values;
    for (const auto& [address, info] : registers)
        if (!info.holdsState())
            settings.erase(nameOf(address));
    return settings;
}

QString FeatureMap::blend(const QString& key, const QString& base, const QString& top, std::uint32_t bits) const {
    Registers words = fromRaw({{key, base}});
    for (const auto& [address, word] : fromRaw({{key, top}}))
        words[address] = (words[address] & ~bits) | (word & bits);
    return lookUp(toRaw(words), key).value_or(top);
}

Result<> FeatureMap::precheckValues(const RawValues& present, const RawValues& values) const {
    return withoutValue(resolveRegisters(*this, overlaid(nominalState(), fromRaw(present)), fromRaw(values)));
}

RawValues FeatureMap::unlike(const RawValues& values) const {
    Registers words = fromRaw(values);
    for (auto& entry : words)
        entry.second = ~entry.second & (~Word{0} >> (32 - wordBits()));
    return toRaw(words);
}

RawValues FeatureMap::withEdit(const RawValues& state, const RawValues& before, const RawValues& after) const {
    const Registers now = fromRaw(after);
    const Registers earlier = overlaid(now, fromRaw(before));
    const Addresses steps = gammaAddresses();
    Registers words = overlaid(now, fromRaw(state));
    bool tableEdited = false;
    for (const auto& [address, word] : differing(now, earlier)) {
        bool named = false;
        for (const RegisterFeature* feature : featuresAt(address)) {
            if (feature->knownIn(now) && feature->field.read(now) != feature->field.read(earlier)) {
                feature->field.write(words, feature->field.read(now));
                named = true;
            }
        }
        if (!named)
            words[address] = word;
        tableEdited |= steps.contains(address);
    }
    if (tableEdited)
        words = overlaid(words, restricted(now, steps));
    return overlaid(Description::withEdit(state, before, after), toRaw(words));
}

StateItems FeatureMap::settingDifferences(const RawValues& values, const RawValues& other, const RawValues& present,
                                          Naming naming) const {
    const Registers own = fromRaw(values);
    return differencesAt(overlaid(fromRaw(present), own), keysOf(own), fromRaw(other), naming);
}

StateItems FeatureMap::differencesAt(const Registers& state, const Addresses& addresses, const Registers& other,
                                     Naming naming) const {
    StateItems items;
    const Registers compared = overlaid(state, restricted(other, addresses));
    for (const auto& [address, word] : differing(restricted(state, addresses), compared)) {
        bool named = false;
        for (const RegisterFeature* feature : featuresAt(address)) {
            if (!feature->knownIn(state) || feature->field.read(state) == feature->field.read(compared))
                continue;
            named = true;
            const double value = feature->value(state);
            addOnce(items, naming == Naming::AsShown
                               ? StateItem{labelOf(*this, *feature), shownAs(*feature, value), feature}
                               : StateItem{feature->name, formatWithUnit(*feature, value), feature});
        }
        if (!named)
            addOnce(items, gammaAddresses().contains(address)
                               ? StateItem{Text::tr("the gamma curve")}
                               : StateItem{Text::tr("register %1").arg(nameOf(address)), hex(word) + 'H'});
    }
    return items;
}

QStringList describeDifferences(const FeatureMap& description, const Registers& state, const Addresses& addresses,
                                const Registers& other, Naming naming) {
    return inWords(description.differencesAt(state, addresses, other, naming));
}

} // namespace camtune
