#include "core/storage/comparison.h"

#include "core/base/text.h"

namespace camtune {
namespace {

const Assignment* findByName(const Preset& preset, const QString& name) {
    const auto found =
        std::ranges::find_if(preset.features, [&](const Assignment& own) { return own.feature->name == name; });
    return found == preset.features.end() ? nullptr : &*found;
}

Result<double> valueFor(const Feature& other, const Assignment& own) {
    const Feature& feature = *own.feature;
    if (!own.text.isEmpty())
        return own.value;
    // A choice goes by its name, since the codes may differ.
    if (!feature.isNumber() || !other.isNumber())
        return parseValue(other, formatValue(feature, own.value));
    // Few descriptions give pixels a unit.
    const auto unitOf = [](const Feature& one) { return one.unit == "px" ? QString() : one.unit; };
    if (unitOf(feature) == unitOf(other))
        return own.value;
    const Result<double> converted = parseValue(other, formatNumber(own.value, 9) + ' ' + feature.unit);
    return converted && !feature.unit.isEmpty() ? converted
                                                : badInput(Text::tr("The two cameras count it in different units."));
}

ComparedSetting compareFeature(const Assignment& own, const CameraSetUp& from, const CameraSetUp& to) {
    const Feature& feature = *own.feature;
    ComparedSetting row{labelOf(*from.description, feature),
                        own.text.isEmpty() ? shownAs(feature, own.value) : own.text,
                        {},
                        false,
                        {},
                        {}};
    const Assignment* other = findByName(to.preset, feature.name);
    if (!other) {
        row.whyNot = Text::tr("The %1 has no setting \"%2\".").arg(to.description->name, row.label);
        return row;
    }
    row.to = other->text.isEmpty() ? shownAs(*other->feature, other->value) : other->text;
    row.differs = row.from != row.to;
    const Result<double> value = valueFor(*other->feature, own);
    const Assignment wanted{other->feature, value.value_or(0), own.text};
    if (const Result<> fits = value.and_then([&](double) { return to.description->precheck({&wanted, 1}); }); !fits) {
        row.whyNot = fits.error().message;
        return row;
    }
    row.differs &= wanted != *other;
    row.copy.features = {wanted};
    return row;
}

ComparedSetting compareTable(const CameraSetUp& from, const CameraSetUp& to,
                             std::span<const ComparedSetting> features) {
    const GammaTable& own = *from.preset.table;
    ComparedSetting row{
        Text::tr("Gamma curve"), inBrief(own), to.preset.table ? inBrief(*to.preset.table) : QString(), true, {}, {}};
    if (const Result<> has = requireGammaTable(*to.description); !has) {
        row.whyNot = has.error().message;
        return row;
    }
    const TableShape& shape = *to.description->tableShape;
    row.copy.table =
        own.shape == shape ? own : GammaTable::sampling(shape, [curve = ToneResponse{own, true}](double input) {
            return curve.output(input);
        });
    row.differs = row.copy.table != to.preset.table;
    // A table would otherwise be switched on, whatever the first camera does.
    const Feature* enable = to.description->find(Known::lutEnable);
    for (const ComparedSetting& other : features)
        for (const Assignment& assignment : other.copy.features)
            if (enable && (assignment.feature == enable || assignment.feature == enable->viewOf))
                row.copy.features.push_back(assignment);
    return row;
}

} // namespace

Result<CameraSetUp> readSetUp(Camera& camera) {
    QStringList leftOut;
    return capturePreset(camera, {}, leftOut).map([&](const Preset& preset) {
        return CameraSetUp{camera.description().shared_from_this(), preset};
    });
}

std::vector<ComparedSetting> compareSetUps(const CameraSetUp& from, const CameraSetUp& to) {
    std::vector<ComparedSetting> rows;
    for (const QString& category : categoriesOf(*from.description))
        for (const Assignment& own : from.preset.features)
            if (own.feature->category == category)
                rows.push_back(compareFeature(own, from, to));
    if (from.preset.table)
        rows.push_back(compareTable(from, to, rows));
    return rows;
}

Preset presetToCopy(std::span<const ComparedSetting> chosen) {
    Preset preset;
    for (const ComparedSetting& row : chosen) {
        for (const Assignment& assignment : row.copy.features)
            if (std::ranges::find(preset.features, assignment) == preset.features.end())
                preset.features.push_back(assignment);
        if (row.copy.table)
            preset.table = row.copy.table;
    }
    return preset;
}

} // namespace camtune
