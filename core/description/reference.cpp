#include "core/description/reference.h"

#include "core/base/text.h"
#include "core/description/values.h"

#include <algorithm>

namespace camtune {
namespace {

QString tableRow(const QStringList& cells) {
    return "| " + QStringList(cells).replaceInStrings("|", "\\|").join(" | ") + " |";
}

QStringList overview(const Description& description) {
    constexpr std::array protocols{"Sentech frames", "XIIMUS two-byte commands",
                                   "two-wire bus through an SC18IM bridge"};
    QStringList bauds;
    for (const Baud baud : description.protocol.bauds)
        bauds << QString::number(bitsPerSecond(baud));
    const QString powerOn = description.hasPowerOnPage() ? "EEPROM, verified by reading"
                            : description.memoryBanks    ? "memory banks, which cannot be read without loading them"
                                                         : "none";
    return {
        tableRow({"Id", '`' + description.id + '`'}),
        "|---|---|",
        tableRow({"Sensor", QString("%1x%2").arg(description.sensorSize.width()).arg(description.sensorSize.height())}),
        tableRow({"Protocol", protocols.at(static_cast<std::size_t>(description.protocol.kind))}),
        tableRow({"Baud rates, the factory's first", bauds.join(", ")}),
        tableRow({"Power-on settings", powerOn}),
        tableRow({"Gamma table", description.gammaTable ? "32 steps" : "none: the curve acts on the display"}),
        tableRow({"Defect table", description.defectTable ? QString("%1 slots").arg(description.defectTable->capacity)
                                                          : "none: marked pixels are corrected on the display"})};
}

QString featureRow(const Description& description, const Feature& feature) {
    QStringList meaning{feature.help};
    if (feature.calibration)
        meaning << "**Calibration.**";
    if (feature.grade == Grade::Assumed)
        meaning << "**Assumed:** " + feature.assumption;
    const auto value = defaultOf(description, feature);
    return tableRow({'`' + feature.name + '`',
                     feature.writable() ? describeValues(feature, nominalState(description)) : "read-only",
                     value ? formatValue(feature, *value) : QString(),
                     feature.host                  ? "kept by CamTune"
                     : feature.field.parts.empty() ? "computed"
                                                   : description.nameOf(feature.field),
                     meaning.join(' ')});
}

} // namespace

Registers nominalState(const Description& description) {
    Registers state;
    for (const auto& [address, info] : description.registers)
        state[address] = info.factory.value_or(0);
    return state;
}

std::optional<double> defaultOf(const Description& description, const Feature& feature) {
    const Registers factory = description.factoryState();
    return feature.knownIn(factory) ? std::optional(feature.value(factory)) : std::nullopt;
}

QString referencePage(const Description& description) {
    QStringList lines{"# " + (description.vendor + ' ' + description.name).trimmed(),
                      "",
                      description.summary + '.',
                      "",
                      "This page is generated from the camera's description file by `camtune-cli --camera " +
                          description.id + " reference`.",
                      "**It was checked against the manual and a simulator, not against hardware.**",
                      "What the manual does not state for this model is marked as assumed. Registers are hexadecimal.",
                      "A range that depends on other features is given for their defaults, with calibration at 0.",
                      ""};
    lines << overview(description);
    for (const QString& category : categoriesOf(description)) {
        lines << ""
              << "## " + category << "" << tableRow({"Feature", "Values", "Default", "Register", "Meaning"})
              << "|---|---|---|---|---|";
        for (const Feature& feature : description.features)
            if (feature.category == category && feature.level != Level::Hidden)
                lines << featureRow(description, feature);
    }
    if (!description.rules.empty())
        lines << ""
              << "## Rules"
              << "" << tableRow({"Condition", "Why"}) << "|---|---|";
    for (const Rule& rule : description.rules) {
        constexpr std::array relations{"", " >= ", " <= ", " is a multiple of "};
        const QString subject = rule.limited ? rule.limited->name : QString();
        lines << tableRow({'`' + subject + relations.at(static_cast<std::size_t>(rule.kind)) +
                               rule.condition.text().simplified() + '`',
                           rule.message});
    }
    if (!description.notes.empty())
        lines << ""
              << "## Notes"
              << "";
    for (const QString& note : description.notes)
        lines << "- " + note;
    return lines.join('\n') + '\n';
}

} // namespace camtune
