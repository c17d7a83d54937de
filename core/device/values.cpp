#include "core/device/values.h"

#include "core/base/text.h"

#include <QRegularExpression>
#include <array>
#include <cmath>
#include <map>

namespace camtune {
namespace {

/// How many of the feature's unit the typed unit is.
std::optional<double> unitFactor(const Feature& feature, const QString& typed) {
    const auto folded = [](const QString& unit) { return unit.normalized(QString::NormalizationForm_KC).toLower(); };
    if (typed.isEmpty() || folded(typed) == folded(feature.unit) || typed == translated(feature.unit))
        return 1;
    static const std::array<std::map<QString, double>, 2> kinds{
        {{{"ns", 1e-3}, {"us", 1}, {folded("µs"), 1}, {"ms", 1e3}, {"s", 1e6}},
         {{"hz", 1}, {"khz", 1e3}, {"mhz", 1e6}}}};
    for (const std::map<QString, double>& kind : kinds)
        if (kind.contains(folded(typed)) && kind.contains(folded(feature.unit)))
            return kind.at(folded(typed)) / kind.at(folded(feature.unit));
    return std::nullopt;
}

Result<double> parseQuantity(const Feature& feature, const QString& text) {
    static const QRegularExpression numberAndUnit(R"(^(.*[\d.,])\s*(\D+)$)");
    if (const auto number = parseNumber(text))
        return *number;
    const auto match = numberAndUnit.match(text.normalized(QString::NormalizationForm_KC));
    const auto number = parseNumber(match.captured(1));
    const auto factor = unitFactor(feature, match.captured(2).trimmed());
    if (number && factor)
        return *number * *factor;
    const QString wanted =
        feature.unit.isEmpty()
            ? Text::tr("%1 takes a number, not \"%2\".").arg(feature.name, text)
            : Text::tr("%1 takes a number in %2, not \"%3\".").arg(feature.name, translated(feature.unit), text);
    return badInput(text.contains(',') ? wanted + ' ' + Text::tr("Use a decimal point, and no thousands separator.")
                                       : wanted);
}

QString choiceNames(const Feature& feature) {
    QStringList names;
    for (const Choice& choice : feature.choices)
        names << choice.name;
    return feature.type == FeatureType::Boolean ? "true, false" : names.join(", ");
}

QString withUnit(const Feature& feature, const QString& value) {
    return ((feature.isNumber() ? withDecimalSign(value) : value) + ' ' + translated(feature.unit)).trimmed();
}

/// Five digits are as many as can be read at a glance. A description that asks for up to three places gets them.
double rounded(const Feature& feature, double value) {
    if (feature.decimals <= 3 || value == 0)
        return value;
    return formatNumber(value, std::max(2, 4 - static_cast<int>(std::floor(std::log10(std::abs(value)))))).toDouble();
}

} // namespace

Result<double> parseValue(const Feature& feature, const QString& text) {
    const QString word = text.trimmed();
    if (feature.isNumber())
        return parseQuantity(feature, word);
    if (feature.type == FeatureType::Boolean) {
        if (QStringList{"true", "on", "1"}.contains(word, Qt::CaseInsensitive))
            return 1;
        if (QStringList{"false", "off", "0"}.contains(word, Qt::CaseInsensitive))
            return 0;
    }
    for (const Choice& choice : feature.choices)
        if (sameName(choice.name, word))
            return choice.codes.front();
    return badInput(
        Text::tr("%1 cannot be \"%2\". It takes one of: %3.").arg(feature.name, word, choiceNames(feature)));
}

Result<Assignment> parseAssignment(const Feature& feature, const QString& text) {
    if (feature.type == FeatureType::Text)
        return Assignment{&feature, 0, text};
    const QString word = text.trimmed();
    bool isWhole = false;
    const qint64 whole = word.startsWith("0x", Qt::CaseInsensitive)
                             ? static_cast<qint64>(word.toULongLong(&isWhole, 16))
                             : word.toLongLong(&isWhole);
    if (const auto value = static_cast<double>(whole); feature.type == FeatureType::Integer && isWhole)
        return Assignment{&feature, value, std::abs(value) > largestExact ? QString::number(whole) : QString()};
    return parseValue(feature, text).map([&](double value) { return Assignment{&feature, value}; });
}

QString formatValue(const Feature& feature, double value) {
    if (feature.type == FeatureType::Boolean)
        return value != 0 ? "true" : "false";
    const Choice* choice = feature.choiceFor(value);
    if (choice)
        return choice->name;
    // A feature without limits reports the ends of its type.
    constexpr double longest = 1e19;
    return std::abs(value) < longest ? formatNumber(value, feature.decimals) : QString::number(value, 'g', 3);
}

QString formatWithUnit(const Feature& feature, double value) {
    return withUnit(feature, formatValue(feature, value));
}

QString shownAs(const Feature& feature, double value) {
    if (feature.type == FeatureType::Boolean)
        return value != 0 ? Text::tr("On") : Text::tr("Off");
    if (feature.type != FeatureType::Choice)
        return formatWithUnit(feature, rounded(feature, value));
    const Choice* choice = feature.choiceFor(value);
    return choice ? translated(choice->label) : Text::tr("Unknown code %1").arg(value);
}

QString describeValues(const Feature& feature, Range range, Naming naming) {
    if (!feature.isNumber())
        return choiceNames(feature);
    if (naming == Naming::AsShown)
        range = {rounded(feature, range.min), rounded(feature, range.max)};
    return Text::tr("%1 to %2")
        .arg(withDecimalSign(formatValue(feature, range.min)), formatWithUnit(feature, range.max));
}

QJsonValue toJson(const Feature& feature, double value) {
    if (feature.type == FeatureType::Boolean)
        return value != 0;
    if (const Choice* choice = feature.choiceFor(value))
        return choice->name;
    if (feature.type == FeatureType::Integer)
        return value;
    // Twelve digits keep every step, and drop what binary fractions add to a value such as 9.12.
    return QString::number(value, 'g', 12).toDouble();
}

QString formatValue(const Feature& feature, const FeatureState& state, Naming naming) {
    if (feature.type == FeatureType::Text || !state.text.isEmpty())
        return state.text;
    return naming == Naming::AsShown ? shownAs(feature, *state.value) : formatValue(feature, *state.value);
}

QJsonValue toJson(const Feature& feature, const FeatureState& state) {
    if (!state.value)
        return QJsonValue::Null;
    return feature.type == FeatureType::Text || !state.text.isEmpty() ? state.text : toJson(feature, *state.value);
}

QString formatValue(const Assignment& assignment) {
    return assignment.feature->type == FeatureType::Text || !assignment.text.isEmpty()
               ? assignment.text
               : formatValue(*assignment.feature, assignment.value);
}

QString toText(std::span<const Assignment> assignments) {
    QStringList parts;
    for (const Assignment& assignment : assignments)
        parts << assignment.feature->name + '=' + formatValue(assignment);
    return parts.join(", ");
}

Result<> requireInRange(const Feature& feature, double value, Range range) {
    if (feature.type == FeatureType::Text)
        return {};
    if (feature.type == FeatureType::Choice)
        return feature.choiceFor(value)
                   ? Result<>()
                   : badInput(Text::tr("%1 takes one of: %2.").arg(feature.name, choiceNames(feature)));
    // A limit can be typed as it is printed, though it is printed rounded.
    const auto isPrinted = [&](double limit) {
        return feature.isNumber() && std::abs(formatValue(feature, limit).toDouble() - value) < valueSlack;
    };
    if ((value >= range.min - valueSlack && value <= range.max + valueSlack) || isPrinted(range.min) ||
        isPrinted(range.max))
        return {};
    return badInput(
        Text::tr("%1 = %2 is out of range: %3.")
            .arg(feature.name, withDecimalSign(QString::number(value, 'g', 12)), describeValues(feature, range)));
}

} // namespace camtune
