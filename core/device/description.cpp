#include "core/device/description.h"

#include "core/base/document.h"
#include "core/base/maps.h"
#include "core/base/text.h"
#include "core/device/settings.h"

#include <QRegularExpression>
#include <algorithm>
#include <set>

namespace camtune {

void addOnce(StateItems& items, StateItem item) {
    if (std::ranges::find(items, item) == items.end())
        items.push_back(std::move(item));
}

QStringList inWords(const StateItems& items) {
    QStringList texts;
    for (const StateItem& item : items)
        texts << (item.value.isEmpty() && !item.feature ? item.name : item.name + " = " + item.value);
    return texts;
}

const Feature* Description::named(const QString& featureName) const {
    for (const Features* features : {&listed, &hidden})
        for (const Feature* feature : *features)
            if (sameName(feature->name, featureName))
                return feature;
    return nullptr;
}

const Feature* Description::find(FeatureName known) const {
    for (const QString& spelling : known.spellings())
        if (const Feature* feature = named(spelling))
            return feature;
    return nullptr;
}

Features Description::find(FamilyName kind) const {
    const QStringList starts = kind.spellings();
    Features members;
    std::ranges::copy_if(listed, std::back_inserter(members), [&](const Feature* feature) {
        return std::ranges::any_of(starts, [&](const QString& start) { return feature->name.startsWith(start); });
    });
    return members;
}

Assignments Description::resolve(const OptionalSettings& settings) const {
    Assignments assignments;
    for (const OptionalSetting& setting : settings) {
        const auto* choice = std::get_if<ChoiceName>(&setting.value);
        for (const Feature* feature : std::visit([this](auto known) { return Features{find(known)}; }, setting.name)) {
            if (!feature || !feature->writable() || feature->level == Level::Hidden)
                continue;
            if (const auto value =
                    parseValue(*feature, choice ? choice->text() : formatNumber(std::get<double>(setting.value))))
                assignments.push_back({feature, *value});
        }
    }
    return assignments;
}

Result<const Feature*> Description::requireEvenHidden(const QString& featureName) const {
    const Feature* feature = named(featureName);
    return feature ? feature : require(featureName);
}

Result<Assignments> Description::resolveNamed(const FlatScheme::Values& values) const {
    Assignments assignments;
    for (const auto& [featureName, value] : values) {
        LET_OR_RETURN(feature, requireEvenHidden(featureName));
        LET_OR_RETURN(assignment, parseAssignment(*feature, value));
        assignments.push_back(assignment);
    }
    return precheck(assignments).map([&] { return assignments; });
}

Result<const Feature*> Description::require(const QString& typed) const {
    const Feature* feature = named(typed);
    if (feature && feature->level != Level::Hidden)
        return feature;
    const QString lacking = Text::tr("The %1 has no feature \"%2\".").arg(name, typed);
    for (const auto& [absentName, reason] : absent)
        if (sameName(absentName, typed))
            return badInput(lacking + ' ' + translated(reason));
    QStringList names;
    for (const Feature* own : listed)
        names << own->name;
    if (const auto closest = closestName(typed, names))
        return badInput(lacking + ' ' + Text::tr("Did you mean %1?").arg(*closest));
    return badInput(lacking);
}

Result<Settings> Description::foresee(const Settings& present, std::span<const Assignment> assignments,
                                      Adjust /*adjust*/) const {
    RETURN_ON_ERROR(precheck(assignments));
    Settings after = present;
    for (const auto& [feature, value, typed, slack] : assignments) {
        RETURN_ON_ERROR(requireInRange(*feature, value, present[*feature].range));
        after.states[feature].value = value;
    }
    return after;
}

RawValues Description::withEdit(const RawValues& state, const RawValues& before, const RawValues& after) const {
    return overlaid(state, differing(after, before));
}

StateItems Description::differences(const RawValues& values, const RawValues& other, const RawValues& present,
                                    Naming naming) const {
    StateItems items = settingDifferences(valuesOfKind(values, KeyKind::Setting), other, present, naming);
    for (const auto& [key, value] : differing(withoutKind(values, KeyKind::Setting), other)) {
        if (key == powerOnSetKey)
            items.push_back({Text::tr("the power-on set"), unquoted(value)});
        else if (key == powerOnTableKey)
            items.push_back({Text::tr("the power-on gamma table"), unquoted(value)});
        else if (key == powerOnFlatKey)
            items.push_back({Text::tr("the power-on flat-field bank"), unquoted(value)});
        else if (key == flatKey)
            items.push_back({Text::tr("the flat-field correction")});
        else
            addOnce(items, {key == defectsKey ? Text::tr("the defect table") : Text::tr("the gamma curve")});
    }
    return items;
}

StateItems Description::itemsIn(const RawValues& values, const RawValues& present, Naming naming) const {
    return differences(values, unlike(values), present, naming);
}

RawValues Description::calibrationIn(const RawValues& values) const {
    return restricted(values, calibrationKeys());
}

RawValues Description::readRawValues(const Node& table) const {
    RawValues values;
    for (const Node& entry : table.entries()) {
        const QString key = sameName(entry.key(), tableKey()) ? tableKey() : entry.key();
        if (kindOfKey(key) == KeyKind::GammaTable && tableShape)
            values[key] = rawOf(entry.accept(tableIn(quoted(entry.text()), *tableShape)));
        else if (key == defectsKey && defectSlots > 0)
            values[key] = rawOf(entry.accept(defectsIn(quoted(entry.text()))));
        else if (!sameName(key, countKey))
            values.insert(readSetting(entry));
    }
    const Node* count = table.find(countKey);
    if (backupCountsValues && (!count || count->asTyped().toULongLong() != values.size()))
        table.reject(
            Text::tr("The number of values is not the one that the table gives. The file may have been cut short."));
    return values;
}

QString Description::riskWithoutRest() const {
    return Text::tr("A selector of the camera may not be where it was.");
}

Result<> Description::precheck(std::span<const Assignment> assignments) const {
    std::set<const Feature*> seen;
    for (const Assignment& assignment : assignments) {
        if (!assignment.feature->writable())
            return badInput(Text::tr("%1 is read-only.").arg(assignment.feature->name));
        if (!seen.insert(assignment.feature).second)
            return badInput(Text::tr("%1 is given twice.").arg(assignment.feature->name));
    }
    return {};
}

QStringList categoriesOf(const Description& description) {
    QStringList categories;
    for (const Feature* feature : description.listed)
        categories << feature->category;
    categories.removeDuplicates();
    return categories;
}

std::optional<Settings> Description::decode(const RawValues& /*state*/) const {
    return std::nullopt;
}

QString labelOf(const Description& description, const Feature& feature) {
    // A colour says nothing without its group.
    static const QRegularExpression colour(R"(\A(Red|Green|Blue)( \d)?(,|\z))");
    const bool shared =
        colour.match(feature.label).hasMatch() || std::ranges::any_of(description.listed, [&](const Feature* other) {
            return other != &feature && other->label == feature.label;
        });
    return shared ? translated(feature.category) + " › " + translated(feature.label) : translated(feature.label);
}

Result<Assignment> parseAssignment(const Description& description, const QString& text) {
    if (!text.contains('='))
        return badInput(Text::tr("\"%1\" has no value. Write NAME=VALUE, with no spaces around the sign.").arg(text));
    return parseAssignment(description, text.section('=', 0, 0).trimmed(), text.section('=', 1));
}

Result<Assignment> parseAssignment(const Description& description, const QString& name, const QString& value) {
    LET_OR_RETURN(feature, description.require(name));
    if (!feature->writable())
        return badInput(Text::tr("%1 is read-only.").arg(feature->name));
    if (feature->type == FeatureType::Command)
        return badInput(Text::tr("%1 is a command, and has no value. Use \"run %1\".").arg(feature->name));
    return parseAssignment(*feature, value);
}

QString describeWriteOnly(const Features& lacking) {
    QStringList names;
    for (const Feature* feature : lacking)
        if (feature->writeOnly)
            names << feature->name;
    return names.empty() ? QString()
                         : Text::tr("Left out, because the camera does not tell them: %1.").arg(names.join(", "));
}

Result<> requireOwnBaud(const Description& description, Baud baud) {
    if (std::ranges::binary_search(description.bauds, baud))
        return {};
    QStringList rates;
    for (const Baud own : description.bauds)
        rates << QString::number(bitsPerSecond(own));
    return badInput(Text::tr("The %1 cannot run at %2 baud. Its rates are: %3.")
                        .arg(description.name, QString::number(bitsPerSecond(baud)), rates.join(", ")));
}

Result<> requireGammaTable(const Description& description) {
    if (!description.tableShape)
        return badInput(Text::tr("The %1 has no gamma table. In the window, the curve acts on the display alone.")
                            .arg(description.name));
    return {};
}

Result<> requireReadableTable(const Description& description) {
    if (description.tableShape && !description.tableReadable)
        return badInput(Text::tr("The gamma table of the %1 cannot be read.").arg(description.name));
    return requireGammaTable(description);
}

Result<> requireWritableDefects(const Description& description) {
    if (!description.defectsWritable)
        return badInput(Text::tr("CamTune can only read the defect table of the %1. How to change it is not known.")
                            .arg(description.name));
    return requireDefectTable(description);
}

Result<> requireFlatField(const Description& description) {
    if (!description.flatScheme)
        return badInput(Text::tr("CamTune knows no flat-field correction in the %1. \"flat correct\" corrects a "
                                 "picture on the computer, and the window can preview that.")
                            .arg(description.name));
    return {};
}

Result<> requireFlatTable(const Description& description) {
    if (description.flatScheme && !description.flatScheme->table)
        return badInput(
            Text::tr("No way is known to read or send the flat-field coefficients of the %1.").arg(description.name));
    return requireFlatField(description);
}

QString whyNoDefectTable(const Description& description) {
    // A description cannot show that a camera has none.
    return (description.comesFromCamera ? Text::tr("CamTune knows no way to read or change a defect table in the %1.")
                                        : Text::tr("The %1 has no defect table."))
        .arg(description.name);
}

Result<> requireDefectTable(const Description& description) {
    if (description.defectSlots == 0)
        return badInput(whyNoDefectTable(description) + ' ' +
                        Text::tr("In the window, marked pixels are corrected on the display alone."));
    return {};
}

} // namespace camtune
