#include "core/drivers/genicam/genicam_description.h"

#include "core/base/document.h"
#include "core/base/maps.h"
#include "core/base/text.h"
#include "core/genicam/xml_file.h"
#include "core/protocol/gencp.h"

namespace camtune {
namespace {

QString formatAddress(Notation notation, qint64 number) {
    const bool isMac = notation == Notation::MacAddress;
    QStringList parts;
    for (; parts.size() < (isMac ? 6 : 4); number >>= 8)
        parts.prepend(QString("%1").arg(number & 0xFF, isMac ? 2 : 0, isMac ? 16 : 10, QChar('0')));
    return parts.join(isMac ? ':' : '.');
}

/// Gives the number, which earlier releases showed and which may be typed too.
std::optional<QString> parseAddress(Notation notation, const QString& text) {
    const bool isMac = notation == Notation::MacAddress;
    const QStringList parts = text.trimmed().split(QRegularExpression(isMac ? "[:-]" : "\\."));
    bool valid = false;
    if (const qint64 whole = parts[0].toLongLong(&valid, parts[0].startsWith("0x") ? 16 : 10); parts.size() == 1)
        return valid ? std::optional(QString::number(whole)) : std::nullopt;
    qint64 number = 0;
    for (const QString& part : parts) {
        const uint byte = part.toUInt(&valid, isMac ? 16 : 10);
        if (!valid || byte > 255 || parts.size() != (isMac ? 6 : 4))
            return std::nullopt;
        number = number << 8 | byte;
    }
    return QString::number(number);
}

} // namespace

double tidied(double number) {
    // A register of 32 bits holds 2.9 as 2.9000000954.
    const double brief = QString::number(number, 'g', 6).toDouble();
    return static_cast<float>(brief) == number ? brief : QString::number(number, 'g', 12).toDouble();
}

bool readsTheSame(double left, double right) {
    return formatNumber(tidied(left)) == formatNumber(tidied(right));
}

bool isWithin(double left, double right, double slack) {
    return std::abs(left - right) < slack || readsTheSame(left, right);
}

QString comparable(const Feature& feature, const QString& value) {
    return feature.type == FeatureType::Quantity ? exactText(tidied(value.toDouble())) : value;
}

QString nodeValueOf(const Assignment& assignment) {
    const Feature& feature = *assignment.feature;
    if (feature.isAddress())
        return parseAddress(feature.notation, assignment.text).value_or(assignment.text);
    const Choice* choice = feature.choiceFor(assignment.value);
    return feature.type == FeatureType::Text || !assignment.text.isEmpty() ? assignment.text
           : choice                                                        ? choice->name
                                                                           : exactText(assignment.value);
}

void setFromNodeValue(const Feature& feature, const QString& value, FeatureState& state) {
    state.text.clear();
    state.value = value.toDouble();
    if (feature.type == FeatureType::Choice) {
        const auto choice = std::ranges::find(feature.choices, value, &Choice::name);
        state.value = choice == feature.choices.end() ? -1.0 : choice->codes.front();
    }
    if (feature.type == FeatureType::Text)
        state.value = 0;
    if (feature.type == FeatureType::Text || (feature.type == FeatureType::Choice && state.value < 0) ||
        (feature.type == FeatureType::Integer && std::abs(*state.value) > largestExact))
        state.text = feature.isAddress() ? formatAddress(feature.notation, value.toLongLong()) : value;
}

GenicamDescription::GenicamDescription() {
    id = family = simulator = genicamName;
    name = Text::tr("GenICam camera");
    summary = Text::tr("Any camera that describes itself");
    protocolName = "gencp";
    followsSfnc = changesBaud = comesFromCamera = readsOnDemand = valuesMoveUnseen = resetLoadsSet = true;
    bauds = Gencp::rates();
}

bool GenicamDescription::isLike(const GenicamDescription& other) const {
    const auto facts = [](const GenicamDescription& of) {
        return std::tie(of.xmlText, of.id, of.sensorSize, of.tableShape, of.tableChannels, of.defectSlots, of.userSets,
                        of.lacking_);
    };
    return facts(*this) == facts(other);
}

const GenicamFeature& GenicamDescription::under(const GenicamFeature& feature, const QStringList& selected) const {
    const GenicamFeature& bare = *node(feature.node);
    if (selected.empty())
        return bare;
    const QString suffix = '[' + selected.join(',') + ']';
    const std::scoped_lock lock(mutex_);
    const auto [entry, isNew] = selections_.try_emplace(bare.name + suffix, bare);
    if (isNew) {
        entry->second.name += suffix;
        entry->second.label += ' ' + suffix;
        entry->second.selected = selected;
    }
    return entry->second;
}

std::optional<bool> GenicamDescription::isAutomatic(const QString& key, const RawValues& state) const {
    const GenicamFeature* feature = node(key.section('[', 0, 0));
    bool isKnown = true;
    for (const QString& control : feature ? feature->automatics : QStringList()) {
        // A control with the same selectors sets only its own selection. Any other may set all.
        const QString own = control + key.mid(feature->node.size());
        const bool isTwin = node(control)->selectors == feature->selectors && state.contains(own);
        bool isRead = false;
        for (auto entry = state.lower_bound(control); entry != state.end() && entry->first.startsWith(control);
             ++entry) {
            if (isTwin ? entry->first != own : entry->first.section('[', 0, 0) != control)
                continue;
            if (unquoted(entry->second) != "Off")
                return true;
            isRead = true;
        }
        isKnown &= isRead;
    }
    return isKnown ? std::optional(false) : std::nullopt;
}

bool GenicamDescription::movesByItself(const QString& key, const RawValues& state) const {
    return isAutomatic(key, state).value_or(false);
}

Result<const Feature*> GenicamDescription::require(const QString& typed) const {
    const QString bareName = typed.section('[', 0, 0).trimmed();
    // The hidden ones can be named too, since other tools' files do.
    const Feature* found = node(bareName) ? node(bareName) : byFoldedName_.value(bareName.toCaseFolded());
    if (!found)
        return Description::require(bareName);
    const GenicamFeature& bare = *node(found->name);
    if (!typed.contains('['))
        return &bare;

    QStringList selected = typed.section('[', 1).trimmed().chopped(typed.trimmed().endsWith(']') ? 1 : 0).split(',');
    if (selected.size() != bare.selectors.size() || !typed.trimmed().endsWith(']'))
        return badInput(bare.selectors.empty() ? Text::tr("%1 has no selector.").arg(bare.name)
                                               : Text::tr("Write %1 bare, or as %2.")
                                                     .arg(bare.name, bare.name + '[' + bare.selectors.join(',') + ']'));
    for (qsizetype i = 0; i < selected.size(); ++i) {
        if (selected[i].trimmed().isEmpty())
            continue;
        const Feature* selector = node(bare.selectors[i]);
        LET_OR_RETURN(value, parseValue(*selector, selected[i]));
        selected[i] = nodeValueOf({selector, value});
    }
    return &under(bare, selected);
}

Result<const GenicamFeature*> GenicamDescription::own(const QString& featureName) const {
    return require(featureName).map([](const Feature* feature) { return static_cast<const GenicamFeature*>(feature); });
}

const Feature* GenicamDescription::named(const QString& featureName) const {
    const QString wanted =
        defectScheme && featureName == Known::defectCorrection.text() ? defectScheme->correction : featureName;
    if (lacking_.contains(wanted) || !node(wanted.section('[', 0, 0)))
        return nullptr;
    return require(wanted).value_or(nullptr);
}

Settings GenicamDescription::defaults(const RawValues& /*present*/) const {
    Settings settings{shared_from_this()};
    for (const GenicamFeature& feature : features_)
        settings.states[&feature].range = feature.limits;
    return settings;
}

Result<> GenicamDescription::precheck(std::span<const Assignment> assignments) const {
    RETURN_ON_ERROR(Description::precheck(assignments));
    for (const auto& [feature, value, text, slack] : assignments) {
        if (feature->isAddress() && !parseAddress(feature->notation, text))
            return badInput(Text::tr("%1 takes an address such as %2, not \"%3\".")
                                .arg(feature->name, formatAddress(feature->notation, 0xC0000207), text));
        if (feature->type == FeatureType::Integer && std::abs(value) > largestExact && text.isEmpty())
            return badInput(
                Text::tr("%1 takes a whole number of up to 64 bits, with all its digits.").arg(feature->name));
        if (feature->type == FeatureType::Integer && value != std::round(value))
            return badInput(Text::tr("%1 cannot be %2. The nearest value is %3.")
                                .arg(feature->name, formatNumber(value), formatValue(*feature, std::round(value))));
        if (!feature->isNumber())
            RETURN_ON_ERROR(requireInRange(*feature, value, {0, 1}));
    }
    return {};
}

StateItems GenicamDescription::settingDifferences(const RawValues& values, const RawValues& other,
                                                  const RawValues& /*present*/, Naming naming) const {
    StateItems items;
    for (const auto& [key, value] : differing(values, other)) {
        if (const Result<const Feature*> feature = require(key)) {
            FeatureState state;
            setFromNodeValue(**feature, unquoted(value), state);
            items.push_back({naming == Naming::AsShown ? labelOf(*this, **feature) : key,
                             formatValue(**feature, state, naming), *feature});
        }
    }
    return items;
}

SelectedValues GenicamDescription::selectedIn(const RawValues& values) const {
    SelectedValues selected;
    for (const auto& [key, value] : values) {
        if (!key.contains('['))
            continue;
        if (kindOfKey(key) == KeyKind::GammaTable) {
            if (const Result<GammaTable> table = tableIn(value, *tableShape); table && !tableChannels.empty())
                selected.tables.emplace(channelOf(key), *table);
        } else if (const Result<const Feature*> feature = require(key); feature && (*feature)->belongsInPreset()) {
            FeatureState state;
            setFromNodeValue(**feature, unquoted(value), state);
            if (state.value && state.text.isEmpty())
                selected.features.push_back({*feature, *state.value});
        }
    }
    return selected;
}

std::pair<QString, QString> GenicamDescription::readSetting(const Node& entry) const {
    return {entry.accept(require(entry.key()))->name, quoted(entry.asTyped())};
}

QString GenicamDescription::referencePage() const {
    QStringList lines{
        "# " + (vendor + ' ' + name).trimmed(), "",
        "This page is generated from the camera's own GenICam description, which may serve a whole family."};
    const auto cell = [](const QString& text) { return QString(text).replace('|', "\\|"); };
    for (const QString& category : categoriesOf(*this)) {
        lines << QStringList{"", "## " + category, "", "| Feature | Meaning |", "|---|---|"};
        for (const Feature* feature : listed)
            if (feature->category == category)
                lines << "| `" + feature->name +
                             (feature->selectors.empty() ? QString() : '[' + feature->selectors.join(',') + ']') +
                             "` | " + cell(feature->help) + " |";
    }
    return lines.join('\n') + '\n';
}

} // namespace camtune
