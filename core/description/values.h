#pragma once

#include "core/description/feature.h"

namespace camtune {

struct Range {
    double min = 0;
    double max = 0;
};

/// How settings are put to the user.
enum class Naming {
    AsTyped, ///< As in commands and files: "LUTEnable", "true".
    AsShown, ///< As in the window, in the user's language: "Gamma table on", "On".
};

/// What the field can hold. Limits that depend on other features are rules, and may narrow it.
Range rangeOf(const Feature& feature, const Registers& registers);
/// The distance between neighbouring values, or between the lowest two if it varies.
double stepOf(const Feature& feature, const Registers& registers);
/// Why the feature has no effect at present, if it has none.
std::optional<QString> whyUnavailable(const Feature& feature, const Registers& registers);

/// The code for a value. One outside the range is refused. Of several codes for one value the lowest is taken.
Result<Raw> encodeValue(const Feature& feature, double value, const Registers& registers);

/// The nearest number that the feature can take, on its grid and in its range.
double nearestValue(const Feature& feature, double value, const Registers& registers);
/// The next such number up (+1) or down (-1).
double neighbourValue(const Feature& feature, double value, int direction, const Registers& registers);

/// What a user typed: a choice in any letter case, true/false, on/off or 1/0, or a number. A time may carry a unit.
Result<double> parseValue(const Feature& feature, const QString& text);
/// As parseValue() reads it. A code that has no name is shown raw.
QString formatValue(const Feature& feature, double value);
QString formatWithUnit(const Feature& feature, double value);
/// As the window shows it, in the user's language.
QString shownAs(const Feature& feature, double value);
/// The range with its unit, or the choices.
QString describeValues(const Feature& feature, const Registers& registers);

} // namespace camtune
