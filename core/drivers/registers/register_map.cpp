#include "core/drivers/registers/register_map.h"

#include "core/base/document.h"
#include "core/base/text.h"

#include <QRegularExpression>

namespace camtune {

Addresses RegisterMap::gammaAddresses() const {
    Addresses addresses;
    for (std::size_t step = 0; gammaTable && step < registerTableShape.size; ++step)
        addresses.insert(gammaTable->plus(step));
    return addresses;
}

Addresses RegisterMap::readableAddresses() const {
    return addressesWith({RegisterRole::Setting, RegisterRole::Calibration, RegisterRole::Link, RegisterRole::Action,
                          RegisterRole::Status, RegisterRole::Host});
}

QString RegisterMap::riskWithoutRest() const {
    return Text::tr("The camera may have been left in bank 1, or with its EEPROM unlocked. "
                    "Run any command again once it answers, or switch it off and on.");
}

QString RegisterMap::nameOf(Address address) const {
    if (address.device == hostDevice)
        return "host:" + hex(address.offset);
    for (const auto& [spaceName, space] : spaces)
        if (space.sameSpace(address))
            return spaceName + ':' + hex(address.offset);
    return hex(address.offset);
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

RawValues RegisterMap::toRaw(const Registers& words) const {
    RawValues values;
    for (const auto& [address, word] : words)
        values[nameOf(address)] = "0x" + hex(word, protocol.wordBits() / 4);
    return values;
}

Registers RegisterMap::fromRaw(const RawValues& values) const {
    Registers words;
    for (const auto& entry : registers)
        if (const auto value = values.find(nameOf(entry.first)); value != values.end())
            words[entry.first] = value->second.toUShort(nullptr, 16);
    return words;
}

std::pair<QString, QString> RegisterMap::readSetting(const Node& entry) const {
    const Address address = entry.accept(parseAddress(entry.key()));
    if (!registers.contains(address))
        entry.reject(Text::tr("The register %1 is reserved on this camera.").arg(entry.key()));
    return *toRaw({{address, static_cast<Word>(entry.integer(0, (1 << protocol.wordBits()) - 1))}}).begin();
}

RawValues RegisterMap::readRawValues(const Node& table) const {
    RawValues values;
    for (const Node& entry : table.entries())
        values.insert(readSetting(entry));
    // So that a file that was cut short is not taken for whole.
    for (const Address address : stateAddresses())
        if (!values.contains(nameOf(address)) && !registers.at(address).addedLater)
            table.reject(
                Text::tr("The register %1 is missing. The file may have been cut short.").arg(nameOf(address)));
    return values;
}

std::vector<RegisterRow> RegisterMap::rows(const Settings& settings) const {
    Registers live = fromRaw(overlaid(settings.raw, settings.readings));
    for (std::size_t step = 0; step < settings.confirmedSteps.size(); ++step)
        if (!settings.confirmedSteps[step])
            live.erase(gammaTable->plus(step));
    const Registers stored = fromRaw(settings.rawAtPowerOn);
    const auto text = [this](const Registers& page, Address address, int base) {
        return page.contains(address) ? QString::number(page.at(address), base)
                                            .toUpper()
                                            .rightJustified(protocol.wordBits() / (base == 16 ? 4 : 1), '0')
                                      : QString();
    };
    std::vector<RegisterRow> all;
    for (const auto& [address, info] : registers) {
        if (info.role == RegisterRole::Host || info.role == RegisterRole::Working)
            continue;
        QStringList parts;
        for (const RegisterFeature* feature : featuresAt(address)) {
            const QString value = feature->knownIn(live) ? formatWithUnit(*feature, feature->value(live)) : "?";
            const QString bits = feature->field.parts.size() == 1 ? nameOf(feature->field).section('[', 1) : QString();
            parts << (bits.isEmpty() ? bits : '[' + bits + ' ') + feature->name + " = " + value;
        }
        all.push_back({nameOf(address), text(live, address, 16), text(live, address, 2), text(stored, address, 16),
                       parts.empty() ? translated(info.label) : parts.join("   "), info.holdsState()});
    }
    return all;
}

Result<RawValues> RegisterMap::parse(const QString& registerName, const QString& text) const {
    LET_OR_RETURN(address, parseAddress(registerName));
    QString digits = text.trimmed();
    if (digits.endsWith('H', Qt::CaseInsensitive))
        digits.chop(1);
    bool valid = false;
    const Word word = digits.toUShort(&valid, 16);
    if (!valid)
        return badInput(Text::tr("\"%1\" is not a hexadecimal value of a register.").arg(text));
    return toRaw({{address, word}});
}

FeatureMap::Overview RegisterMap::overview() const {
    constexpr std::array protocols{"Sentech frames", "XIIMUS two-byte commands",
                                   "two-wire bus through an SC18IM bridge"};
    QStringList rates;
    for (const Baud baud : protocol.bauds)
        rates << QString::number(bitsPerSecond(baud));
    return {"Register",
            "Registers are hexadecimal.",
            {{"Protocol", protocols.at(static_cast<std::size_t>(protocol.kind))},
             {"Baud rates, the factory's first", rates.join(", ")},
             {"Power-on settings", hasPowerOnPage() ? "EEPROM, verified by reading"
                                   : memoryBanks    ? "memory banks, which cannot be read without loading them"
                                                    : "none"},
             {"Gamma table", gammaTable ? "32 steps" : "none: the curve acts on the display"},
             {"Defect table", defectTable ? QString("%1 slots").arg(defectTable->capacity)
                                          : "none: marked pixels are corrected on the display"}}};
}

} // namespace camtune
