#include "core/device/description.h"

#include "core/base/maps.h"
#include "core/base/text.h"
#include "core/device/settings.h"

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

Assignments Description::resolve(const Wishes& wishes) const {
    Assignments assignments;
    for (const Wish& wish : wishes) {
        const auto* choice = std::get_if<ChoiceName>(&wish.value);
        for (const Feature* feature : std::visit([this](auto known) { return Features{find(known)}; }, wish.name)) {
            if (!feature || !feature->writable() || feature->level == Level::Hidden)
                continue;
            if (const auto value =
                    parseValue(*feature, choice ? choice->text() : formatNumber(std::get<double>(wish.value))))
                assignments.push_back({feature, *value});
        }
    }
    return assignments;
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
    for (const auto& [feature, value, typed] : assignments) {
        RETURN_ON_ERROR(requireInRange(*feature, value, present[*feature].range));
        after.states[feature].value = value;
    }
    return after;
}

RawValues Description::withEdit(const RawValues& state, const RawValues& before, const RawValues& after) const {
    return overlaid(state, differing(after, before));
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

QString labelOf(const Description& description, const Feature& feature) {
    const bool shared = std::ranges::any_of(
        description.listed, [&](const Feature* other) { return other != &feature && other->label == feature.label; });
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
    if (feature->type == FeatureType::Text)
        return Assignment{feature, 0, value};
    LET_OR_RETURN(number, parseValue(*feature, value));
    return Assignment{feature, number};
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

Result<> requireDefectTable(const Description& description) {
    if (description.defectSlots == 0)
        return badInput(
            Text::tr("The %1 has no defect table. In the window, marked pixels are corrected on the display alone.")
                .arg(description.name));
    return {};
}

} // namespace camtune
