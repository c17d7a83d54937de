#pragma once

#include "core/device/feature.h"

#include <QJsonValue>
#include <span>

namespace camtune {

/// How settings are put to the user.
enum class Naming {
    AsTyped, ///< As in commands and files: "LUTEnable", "true".
    AsShown, ///< As in the window, in the user's language: "Gamma table", "On".
};

/// What a user typed: a choice in any letter case, true/false, on/off or 1/0, or a number. A time may carry a unit.
Result<double> parseValue(const Feature& feature, const QString& text);
/// The same for any feature that has a value. A whole number keeps all its 64 bits.
Result<Assignment> parseAssignment(const Feature& feature, const QString& text);
/// As parseValue() reads it. A code that has no name is shown raw.
QString formatValue(const Feature& feature, double value);
QString formatWithUnit(const Feature& feature, double value);
/// As the window shows it, in the user's language.
QString shownAs(const Feature& feature, double value);
/// The range with its unit, or the choices.
QString describeValues(const Feature& feature, Range range, Naming naming = Naming::AsTyped);
QJsonValue toJson(const Feature& feature, double value);
/// The same for a value that may be a text. The state must have a value.
QString formatValue(const Feature& feature, const FeatureState& state, Naming naming = Naming::AsTyped);
QJsonValue toJson(const Feature& feature, const FeatureState& state);
QString formatValue(const Assignment& assignment);
/// As "Width=4096, PixelFormat=Mono12".
QString toText(std::span<const Assignment> assignments);

/// Refuses a number outside the range, and a code that is no choice.
Result<> requireInRange(const Feature& feature, double value, Range range);

} // namespace camtune
