#include "core/base/text.h"
#include "core/drivers/described/codes.h"
#include "core/drivers/described/feature_map.h"

#include <algorithm>

namespace camtune {
namespace {

QString tableRow(const QStringList& cells) {
    return "| " + QStringList(cells).replaceInStrings("|", "\\|").join(" | ") + " |";
}

/// A few uneven values are listed, since a range would promise those between.
QString valuesOf(const RegisterFeature& feature, const Registers& state) {
    constexpr Raw mostListed = 9;
    if (!feature.isNumber() || !feature.formula || feature.rawMax - feature.rawMin >= mostListed)
        return describeValues(feature, rangeOf(feature, state));
    QStringList values;
    for (Raw raw = feature.rawMin; raw <= feature.rawMax; ++raw)
        values << formatValue(feature, feature.valueAt(raw, state));
    values.removeDuplicates();
    return (values.join(", ") + ' ' + feature.unit).trimmed();
}

QString describeFlatField(const FlatScheme& scheme) {
    QStringList steps;
    for (const auto& [step, name] : {std::pair{FlatStep::Dark, "dark"}, {FlatStep::White, "white"}})
        if (const auto& runs = scheme.runsOf(step); !runs.empty())
            steps << QString("%1, by %2").arg(name, runs.front().command.isEmpty() ? "CamTune" : "the camera");
    return steps.join("; ") + (scheme.isPermanent ? "; it is stored at once." : ".") +
           (scheme.assumed.isEmpty() ? QString() : " **Assumed:** " + scheme.assumed);
}

QString featureRow(const FeatureMap& description, const RegisterFeature& feature) {
    QStringList meaning{feature.help};
    if (feature.calibration)
        meaning << "**Calibration.**";
    if (feature.writeOnly)
        meaning << "**It cannot be read.**";
    if (feature.grade == Grade::Assumed)
        meaning << "**Assumed:** " + feature.assumption;

    return tableRow({'`' + feature.name + '`',
                     feature.type == FeatureType::Command ? "command"
                     : feature.writable()                 ? valuesOf(feature, description.nominalState())
                                                          : "read-only",
                     feature.defaultValue ? formatValue(feature, *feature.defaultValue) : QString(),
                     feature.host       ? "kept by CamTune"
                     : feature.computed ? "computed"
                                        : feature.registers,
                     meaning.join(' ')});
}

} // namespace

QString FeatureMap::referencePage() const {
    const FeatureMap& description = *this;
    const Overview own = overview();
    QStringList lines{"# " + (description.vendor + ' ' + description.name).trimmed(),
                      "",
                      description.summary + '.',
                      "",
                      "This page is generated from the camera's description file by `camtune-cli --camera " +
                          description.id + " reference`.",
                      "**It was checked against the manual and a simulator, not against hardware.**",
                      "What the manual does not state for this model is marked as assumed. " + own.placeNote,
                      "A scale that depends on other features is given for their defaults, with calibration at 0.",
                      "The rules may narrow a range.",
                      ""};
    lines << tableRow({"Id", '`' + id + '`'}) << "|---|---|"
          << tableRow({"Sensor", QString("%1x%2").arg(sensorSize.width()).arg(sensorSize.height())});
    for (const auto& [subject, fact] : own.facts)
        lines << tableRow({subject, fact});
    if (flatScheme)
        lines << tableRow({"Flat field", describeFlatField(*flatScheme)});
    for (const QString& category : categoriesOf(description)) {
        lines << ""
              << "## " + category << "" << tableRow({"Feature", "Values", "Default", own.place, "Meaning"})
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
