#include "core/model/io_table.h"

#include "core/base/document.h"
#include "core/base/maps.h"
#include "core/base/text.h"

namespace camtune {
namespace {

/// For each column the standard's name, and then older ones and those of makers.
using ColumnNames = std::array<QStringList, IoRow::ColumnCount>;
const ColumnNames ofTrigger{{{"TriggerMode"},
                             {"TriggerSource"},
                             {"TriggerActivation"},
                             {"TriggerDelay", "TriggerDelayAbs", "TriggerDelayRaw"}}};
const ColumnNames ofLine{{{"LineMode"},
                          {"LineSource"},
                          {"LineInverter"},
                          {"LineDebouncerTime", "LineDebouncerTimeAbs", "LineDebouncerHighTimeAbs", "LineFilterWidth",
                           "LineDebounceDuration", "BslInputFilterTime"}}};

const Feature* firstOf(const Description& description, const QStringList& names) {
    for (const QString& name : names)
        if (const Feature* bare = description.require(name).value_or(nullptr); bare && bare->level != Level::Hidden)
            return bare;
    return nullptr;
}

const Feature* firstUnder(const Description& description, const QStringList& names, const Feature& selector,
                          const Choice& choice) {
    for (const QString& name : names) {
        const Feature* bare = description.require(name).value_or(nullptr);
        if (!bare || bare->level == Level::Hidden || !bare->selectors.contains(selector.name))
            continue;
        // Any other selector stays where it is.
        QStringList selected(bare->selectors.size());
        selected[bare->selectors.indexOf(selector.name)] = choice.name;
        return description.require(name + '[' + selected.join(',') + ']').value_or(nullptr);
    }
    return nullptr;
}

Result<> readSettings(Camera& camera, std::span<const IoRow> rows) {
    Features features;
    for (const IoRow& row : rows)
        std::ranges::copy_if(row.settings, std::back_inserter(features), std::identity());
    return camera.readFeatures(features);
}

} // namespace

bool hasIoTable(const Description& description) {
    return description.find(Known::triggerSelector) || description.find(Known::lineSelector);
}

Result<std::vector<IoRow>> readIoTable(Camera& camera) {
    const Description& description = camera.description();
    std::vector<IoRow> rows;
    for (const bool isLine : {false, true}) {
        const Feature* selector = description.find(isLine ? Known::lineSelector : Known::triggerSelector);
        // A camera with one trigger needs no selector for it.
        if (!selector && !isLine && firstOf(description, ofTrigger.front()))
            std::ranges::transform(ofTrigger, rows.emplace_back(IoRow{Text::tr("Trigger"), false}).settings.begin(),
                                   [&](const QStringList& names) { return firstOf(description, names); });
        if (!selector)
            continue;
        RETURN_ON_ERROR(camera.readFeatures({&selector, 1}));
        const FeatureState state = camera.settings()[*selector];
        for (const Choice& choice : state.value ? selector->choices : std::vector<Choice>()) {
            if (state.unavailableChoices.contains(choice.name))
                continue;
            IoRow& row = rows.emplace_back(IoRow{choice.label, isLine});
            for (std::size_t column = 0; column < row.settings.size(); ++column)
                row.settings.at(column) =
                    firstUnder(description, (isLine ? ofLine : ofTrigger).at(column), *selector, choice);
            row.level = firstUnder(description, {"LineStatus"}, *selector, choice);
        }
    }
    return readSettings(camera, rows).map([&] { return rows; });
}

Result<std::vector<std::optional<bool>>> readLevels(Camera& camera, std::span<const IoRow> rows) {
    RETURN_ON_ERROR(readSettings(camera, rows));
    RawKeys keys;
    for (const IoRow& row : rows)
        if (row.level)
            keys.insert(row.level->name);
    LET_OR_RETURN(values, camera.readValues(keys));
    std::vector<std::optional<bool>> levels;
    for (const IoRow& row : rows) {
        const std::optional<QString> value = row.level ? lookUp(values, row.level->name) : std::nullopt;
        levels.push_back(value ? std::optional(!QStringList{"0", "Low"}.contains(unquoted(*value))) : std::nullopt);
    }
    return levels;
}

} // namespace camtune
