#include "core/description/description.h"

#include "core/base/text.h"

#include <QRegularExpression>
#include <algorithm>
#include <cmath>

namespace camtune {

bool Rule::holds(const Registers& registers) const {
    const double number = condition.evaluate(registers);
    switch (kind) {
    case Kind::Min: return limited->value(registers) >= number;
    case Kind::Max: return limited->value(registers) <= number;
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
    return (pattern.arg(limited->name, formatNumber(condition.evaluate(registers))) + ' ' + translated(message))
        .trimmed();
}

const Feature* Description::find(const QString& featureName) const {
    const auto found =
        std::ranges::find_if(features, [&](const Feature& own) { return sameName(own.name, featureName); });
    return found == features.end() ? nullptr : &*found;
}

Result<const Feature*> Description::require(const QString& featureName) const {
    const Feature* feature = find(featureName);
    if (feature && feature->level != Level::Hidden)
        return feature;
    const QString lacking = Text::tr("The %1 has no feature \"%2\".").arg(name, featureName);
    for (const auto& [absentName, reason] : absent)
        if (sameName(absentName, featureName))
            return badInput(lacking + ' ' + translated(reason));
    QStringList names;
    for (const Feature& own : features)
        if (own.level != Level::Hidden)
            names << own.name;
    if (const auto closest = closestName(featureName, names))
        return badInput(lacking + ' ' + Text::tr("Did you mean %1?").arg(*closest));
    return badInput(lacking);
}

std::optional<double> Description::valueOf(const QString& featureName, const Registers& state) const {
    const Feature* feature = find(featureName);
    return feature && feature->knownIn(state) ? std::optional(feature->value(state)) : std::nullopt;
}

Addresses Description::addressesWith(std::initializer_list<RegisterRole> roles) const {
    Addresses addresses;
    for (const auto& [address, info] : registers)
        if (std::ranges::find(roles, info.role) != roles.end())
            addresses.insert(address);
    return addresses;
}

Addresses Description::gammaAddresses() const {
    Addresses addresses;
    for (std::size_t step = 0; gammaTable && step < gammaTableSteps; ++step)
        addresses.insert(gammaTable->plus(step));
    return addresses;
}

Registers Description::factoryState() const {
    Registers state;
    for (const auto& [address, info] : registers)
        if (info.factory)
            state[address] = *info.factory;
    return state;
}

QString Description::nameOf(Address address) const {
    if (address.device == hostDevice)
        return "host:" + hex(address.offset);
    for (const auto& [spaceName, space] : spaces)
        if (space.sameSpace(address))
            return spaceName + ':' + hex(address.offset);
    return hex(address.offset);
}

QString Description::nameOf(const Field& field) const {
    QStringList parts;
    for (const BitRange& part : field.parts) {
        const int high = part.low + part.count - 1;
        const QString bits = part.count == protocol.wordBits() ? QString()
                             : part.count == 1                 ? QString("[%1]").arg(high)
                                                               : QString("[%1:%2]").arg(high).arg(part.low);
        parts << nameOf(part.address) + bits;
    }
    return parts.join(", ");
}

Result<Address> Description::parseAddress(const QString& text) const {
    static const QRegularExpression pattern(R"(^(?:(\w+):)?([0-9A-Fa-f]{2})$)");
    const auto match = pattern.match(text.trimmed());
    if (!match.hasMatch())
        return badInput(
            Text::tr("\"%1\" is not an address. Write two hexadecimal digits, as in 2F or gamma:50.").arg(text));
    Address address;
    if (!match.captured(1).isEmpty()) {
        const auto space = spaces.find(match.captured(1).toLower());
        if (space == spaces.end())
            return badInput(Text::tr("There is no address space \"%1\".").arg(match.captured(1)));
        address = space->second;
    }
    return address.plus(match.captured(2).toUInt(nullptr, 16));
}

std::vector<const Feature*> Description::featuresAt(Address address) const {
    std::vector<const Feature*> owners;
    for (const Feature& feature : features)
        if (!feature.view && feature.field.addresses().contains(address))
            owners.push_back(&feature);
    return owners;
}

QStringList categoriesOf(const Description& description) {
    QStringList categories;
    for (const Feature& feature : description.features)
        if (feature.level != Level::Hidden && !categories.contains(feature.category))
            categories << feature.category;
    return categories;
}

QString labelOf(const Description& description, const Feature& feature) {
    const bool shared = std::ranges::any_of(description.features, [&](const Feature& other) {
        return &other != &feature && other.level != Level::Hidden && other.label == feature.label;
    });
    return shared ? translated(feature.category) + " › " + translated(feature.label) : translated(feature.label);
}

bool waitsForTrigger(const Description& description, const Registers& state) {
    const auto mode = description.valueOf("TriggerMode", state);
    const Choice* choice = mode ? description.find("TriggerMode")->choiceFor(*mode) : nullptr;
    return choice && choice->name == "On";
}

} // namespace camtune
