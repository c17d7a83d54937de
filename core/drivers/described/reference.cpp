#include "core/base/text.h"
#include "core/drivers/described/codes.h"
#include "core/drivers/described/register_map.h"

#include <algorithm>

namespace camtune {
namespace {

QString tableRow(const QStringList& cells) {
    return "| " + QStringList(cells).replaceInStrings("|", "\\|").join(" | ") + " |";
}

QStringList overview(const RegisterMap& description) {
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

QString featureRow(const RegisterMap& description, const RegisterFeature& feature) {
    QStringList meaning{feature.help};
    if (feature.calibration)
        meaning << "**Calibration.**";
    if (feature.grade == Grade::Assumed)
        meaning << "**Assumed:** " + feature.assumption;

    return tableRow(
        {'`' + feature.name + '`',
         feature.writable() ? describeValues(feature, rangeOf(feature, description.nominalState())) : "read-only",
         feature.defaultValue ? formatValue(feature, *feature.defaultValue) : QString(),
         feature.host       ? "kept by CamTune"
         : feature.computed ? "computed"
                            : feature.registers,
         meaning.join(' ')});
}

} // namespace

QString RegisterMap::referencePage() const {
    const RegisterMap& description = *this;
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
        for (const RegisterFeature& feature : description.features)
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
