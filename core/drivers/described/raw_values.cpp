// A register map's registers as text: for backups, undo and the register view.

#include "core/drivers/described/register_map.h"

#include "core/base/document.h"
#include "core/base/text.h"

namespace camtune {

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

RawValues RegisterMap::readRawValues(const Node& table) const {
    Registers words;
    for (const Node& node : table.entries()) {
        const Address address = node.accept(parseAddress(node.key()));
        if (!registers.contains(address))
            node.reject(Text::tr("The register %1 is reserved on this camera.").arg(node.key()));
        words[address] = static_cast<Word>(node.integer(0, (1 << protocol.wordBits()) - 1));
    }
    // So that a file that was cut short is not taken for whole.
    for (const Address address : stateAddresses())
        if (!words.contains(address) && !registers.at(address).addedLater)
            table.reject(
                Text::tr("The register %1 is missing. The file may have been cut short.").arg(nameOf(address)));
    return toRaw(words);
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

} // namespace camtune
