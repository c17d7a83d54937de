#include "core/description/values.h"

#include "core/base/text.h"

#include <QRegularExpression>
#include <algorithm>
#include <cmath>

namespace camtune {
namespace {

/// Formulas such as raw / 10 are not exact in binary.
constexpr double slack = 1e-9;
/// A field up to this size may have any formula. That of a larger one must rise or fall steadily.
constexpr Raw mostCodesToScan = 4096;

bool isSmall(const Feature& feature) {
    return feature.rawMax - feature.rawMin < mostCodesToScan;
}

Raw nearestCode(const Feature& feature, double value, const Registers& registers) {
    Raw low = feature.rawMin;
    Raw high = feature.rawMax;
    if (!isSmall(feature) || !feature.formula) {
        const bool rising = feature.valueAt(high, registers) > feature.valueAt(low, registers);
        while (high - low > 1) {
            const Raw middle = low + (high - low) / 2;
            ((feature.valueAt(middle, registers) <= value) == rising ? low : high) = middle;
        }
    }
    Raw best = low;
    double bestValue = feature.valueAt(low, registers);
    for (Raw raw = low; raw < high;) {
        const double candidate = feature.valueAt(++raw, registers);
        const double gain = std::abs(bestValue - value) - std::abs(candidate - value);
        // Half-way between two steps rounds up.
        if (gain > slack || (gain > -slack && candidate > bestValue + slack)) {
            best = raw;
            bestValue = candidate;
        }
    }
    return best;
}

/// How many of the feature's unit the typed unit is.
std::optional<double> unitFactor(const Feature& feature, const QString& typed) {
    const auto folded = [](const QString& unit) { return unit.normalized(QString::NormalizationForm_KC).toLower(); };
    if (typed.isEmpty() || folded(typed) == folded(feature.unit) || typed == translated(feature.unit))
        return 1;
    static const std::map<QString, double> microseconds{
        {"ns", 1e-3}, {"us", 1}, {folded("µs"), 1}, {"ms", 1e3}, {"s", 1e6}};
    const auto from = microseconds.find(folded(typed));
    const auto to = microseconds.find(folded(feature.unit));
    if (from == microseconds.end() || to == microseconds.end())
        return std::nullopt;
    return from->second / to->second;
}

Result<double> parseQuantity(const Feature& feature, const QString& text) {
    static const QRegularExpression withUnit(R"(^(.*[\d.,])\s*(\D+)$)");
    if (const auto number = parseNumber(text))
        return *number;
    const auto match = withUnit.match(text.normalized(QString::NormalizationForm_KC));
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

} // namespace

Range rangeOf(const Feature& feature, const Registers& registers) {
    const double first = feature.valueAt(feature.rawMin, registers);
    const double last = feature.valueAt(feature.rawMax, registers);
    Range range{std::min(first, last), std::max(first, last)};
    for (Raw raw = feature.rawMin; feature.formula && isSmall(feature) && raw < feature.rawMax; ++raw) {
        const double value = feature.valueAt(raw, registers);
        range = {std::min(range.min, value), std::max(range.max, value)};
    }
    return range;
}

double stepOf(const Feature& feature, const Registers& registers) {
    if (feature.step)
        return feature.step->evaluate(registers);
    return std::abs(feature.valueAt(feature.rawMin + 1, registers) - feature.valueAt(feature.rawMin, registers));
}

std::optional<QString> whyUnavailable(const Feature& feature, const Registers& registers) {
    if (!feature.available)
        return std::nullopt;
    const bool known = std::ranges::all_of(feature.available->features(),
                                           [&](const Feature* used) { return used->knownIn(registers); });
    if (!known || feature.available->evaluate(registers) != 0)
        return std::nullopt;
    return translated(feature.unavailableBecause);
}

Result<Raw> encodeValue(const Feature& feature, double value, const Registers& registers) {
    if (feature.type == FeatureType::Choice) {
        if (const Choice* choice = feature.choiceFor(value))
            return choice->codes.front();
        return badInput(Text::tr("%1 takes one of: %2.").arg(feature.name, choiceNames(feature)));
    }
    // A limit can be typed as it is printed, though it is printed rounded.
    const Range range = rangeOf(feature, registers);
    const auto isPrinted = [&](double limit) {
        return std::abs(formatValue(feature, limit).toDouble() - value) < slack;
    };
    const bool inside = value >= range.min - slack && value <= range.max + slack;
    if (!inside && !(feature.isNumber() && (isPrinted(range.min) || isPrinted(range.max))))
        return badInput(Text::tr("%1 = %2 is out of range: %3.")
                            .arg(feature.name, QString::number(value, 'g', 12), describeValues(feature, registers)));

    const Raw raw = nearestCode(feature, value, registers);
    const double reached = feature.valueAt(raw, registers);
    if (feature.type != FeatureType::Quantity && std::abs(reached - value) > slack)
        return badInput(Text::tr("%1 cannot be %2. The nearest value is %3.")
                            .arg(feature.name, formatNumber(value), formatValue(feature, reached)));
    return raw;
}

double nearestValue(const Feature& feature, double value, const Registers& registers) {
    if (feature.step) {
        const double step = stepOf(feature, registers);
        const Range range = rangeOf(feature, registers);
        value = step *
                std::max(std::ceil(range.min / step), std::min(std::round(value / step), std::floor(range.max / step)));
    }
    return feature.valueAt(nearestCode(feature, value, registers), registers);
}

double neighbourValue(const Feature& feature, double value, int direction, const Registers& registers) {
    double distance = stepOf(feature, registers);
    for (int tries = 0; tries < 16; ++tries, distance *= 2)
        if (const double next = nearestValue(feature, value + direction * distance, registers);
            (next - value) * direction > slack)
            return next;
    return value;
}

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

QString formatValue(const Feature& feature, double value) {
    if (feature.type == FeatureType::Boolean)
        return value != 0 ? "true" : "false";
    const Choice* choice = feature.choiceFor(value);
    return choice ? choice->name : formatNumber(value, feature.decimals);
}

QString formatWithUnit(const Feature& feature, double value) {
    return (formatValue(feature, value) + ' ' + translated(feature.unit)).trimmed();
}

QString shownAs(const Feature& feature, double value) {
    if (feature.type == FeatureType::Boolean)
        return value != 0 ? Text::tr("On") : Text::tr("Off");
    if (feature.type != FeatureType::Choice)
        return formatWithUnit(feature, value);
    const Choice* choice = feature.choiceFor(value);
    return choice ? translated(choice->label) : Text::tr("Unknown code %1").arg(value);
}

QString describeValues(const Feature& feature, const Registers& registers) {
    if (!feature.isNumber())
        return choiceNames(feature);
    const Range range = rangeOf(feature, registers);
    return Text::tr("%1 to %2").arg(formatValue(feature, range.min), formatWithUnit(feature, range.max));
}

} // namespace camtune
