#include "core/drivers/described/register_map.h"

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

const RegisterFeature* RegisterMap::featureNamed(const QString& featureName) const {
    const auto found =
        std::ranges::find_if(features, [&](const RegisterFeature& own) { return sameName(own.name, featureName); });
    return found == features.end() ? nullptr : &*found;
}

Addresses RegisterMap::addressesWith(std::initializer_list<RegisterRole> roles) const {
    Addresses addresses;
    for (const auto& [address, info] : registers)
        if (std::ranges::find(roles, info.role) != roles.end())
            addresses.insert(address);
    return addresses;
}

Addresses RegisterMap::gammaAddresses() const {
    Addresses addresses;
    for (std::size_t step = 0; gammaTable && step < registerTableShape.size; ++step)
        addresses.insert(gammaTable->plus(step));
    return addresses;
}

Registers RegisterMap::factoryState() const {
    Registers state;
    for (const auto& [address, info] : registers)
        if (info.factory)
            state[address] = *info.factory;
    return state;
}

Registers RegisterMap::nominalState() const {
    Registers state;
    for (const auto& [address, info] : registers)
        state[address] = info.factory.value_or(0);
    return state;
}

QString RegisterMap::nameOf(Address address) const {
    if (address.device == hostDevice)
        return "host:" + hex(address.offset);
    for (const auto& [spaceName, space] : spaces)
        if (space.sameSpace(address))
            return spaceName + ':' + hex(address.offset);
    return hex(address.offset);
}

QString RegisterMap::nameOf(const Field& field) const {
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

Result<Address> RegisterMap::parseAddress(const QString& text) const {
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

std::vector<const RegisterFeature*> RegisterMap::featuresAt(Address address) const {
    std::vector<const RegisterFeature*> owners;
    for (const RegisterFeature& feature : features)
        if (!feature.view && feature.field.addresses().contains(address))
            owners.push_back(&feature);
    return owners;
}

} // namespace camtune
