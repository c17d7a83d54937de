#pragma once

#include "core/base/result.h"

#include <QStringList>
#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

namespace camtune {

enum class FeatureType {
    Integer,  ///< A value that the camera cannot hold is refused.
    Quantity, ///< A value rounds to the nearest step.
    Boolean,
    Choice,
    Text,
    Command, ///< It has no value, and is run.
};

enum class Level { Beginner, Expert, Guru, Hidden };

/// Whether a fact is stated for this model, or taken from a related one or deduced.
enum class Grade { Documented, Assumed };

/// How GenICam's own library writes a number. An address is of FeatureType::Text.
enum class Notation { Plain, Fixed, Scientific, Hexadecimal, Ipv4Address, MacAddress };

struct Choice {
    QString name;
    QString label;
    std::vector<std::uint32_t> codes; ///< The first is written, and any is recognised.
    QString warning;                  ///< Shown on changing to it.
};

/// One setting, reading or command. Its value is a number: in its unit, 0 or 1, or the code of a choice.
/// Texts are in English: show them through translated().
struct Feature {
    QString name;
    QString label;
    QString category;
    QString help;
    QString unit;
    FeatureType type = FeatureType::Integer;
    Level level = Level::Beginner;
    Grade grade = Grade::Documented;
    QString assumption; ///< What exactly is assumed.
    QString registers;  ///< Where the camera keeps it, as in its manual. Empty if that is not known.
    QString danger;     ///< Why a command must not be run unasked. Empty for a harmless one.
    /// The features that choose among several of this kind, the outermost first. A name such as "Gain[Red]" gives their
    /// values, and a bare one means the present selection.
    QStringList selectors;
    std::vector<Choice> choices;
    std::optional<double> defaultValue;

    bool readOnly = false;
    bool writeOnly = false;   ///< The camera does not tell it, so a value is only ever accepted.
    bool computed = false;    ///< CamTune works it out from other features.
    bool calibration = false; ///< Adjusted at the factory for each unit.
    bool host = false;        ///< Kept by CamTune, not by the camera.
    bool view = false;        ///< Another way to set what belongs to some other feature.
    bool portable = true;     ///< It may go from one camera to another: it is no part of the identity or the link.
    bool copied = true;       ///< A preset takes it.
    bool logarithmic = false;
    bool hasSuggestions = false;
    int decimals = 0;
    Notation notation = Notation::Plain;
    int precision = 6;               ///< Digits of a quantity in that notation.
    const Feature* detail = nullptr; ///< Shown beside it.
    const Feature* viewOf = nullptr; ///< For a view, the feature that holds all of it, if one does.

    bool writable() const { return !readOnly && !computed; }
    bool isNumber() const { return type == FeatureType::Integer || type == FeatureType::Quantity; }
    bool isAddress() const { return notation == Notation::Ipv4Address || notation == Notation::MacAddress; }
    bool belongsInPreset() const { return writable() && copied && !view && !host && level != Level::Hidden; }
    const Choice* choiceFor(double code) const;
};

using Features = std::vector<const Feature*>;

struct Range {
    double min = 0;
    double max = 0;
};

struct Suggestion {
    double value = 0;
    QString label;
};

/// What a feature is, and can be, at one moment. Its texts are in the user's language.
struct FeatureState {
    std::optional<double> value; ///< Nothing until the camera has confirmed it.
    QString text;                ///< Stands in for the value where no number can: a text, or a code that has no name.
    QString failure;             ///< Why it could not be read.
    QStringList selection;       ///< The labels of what its selectors are set to.
    bool implemented = true;     ///< A description may serve a family, of which this camera lacks the feature.
    std::optional<double> atPowerOn; ///< It is given only if it is known and differs from `value`.
    Range range;                     ///< A value in it can still be refused for the sake of other features.
    std::optional<Range> allowed;    ///< The part of it that the other features leave at present, if that is known.
    double step = 0;                 ///< Between neighbouring values, or between the lowest two if it varies.
    bool onGrid = false;             ///< A value must be a multiple of the step.
    bool roundsTyped = false;        ///< The window rounds a typed value to a step, where a command refuses it.
    std::optional<QString> whyUnavailable; ///< It has no effect at present.
    std::optional<QString> whyLocked;      ///< It has an effect, but cannot be changed at present.
    std::vector<Suggestion> suggestions;
    QStringList unavailableChoices; ///< By name.
    /// Set where the values are not evenly spaced. It holds copies, so any thread may call it.
    std::function<double(double)> round;

    /// The nearest number that the feature can take.
    double nearest(double to) const;
    /// The same, without a change of any other feature.
    double nearestAllowed(double to) const;
    /// The next such number up (+1) or down (-1).
    double neighbour(double of, int direction) const;
};

struct Assignment {
    const Feature* feature = nullptr;
    double value = 0;
    QString text{};   ///< For FeatureType::Text, and for a whole number with more digits than `value` holds.
    double slack = 0; ///< A value that is nearer than this is the same, since a file has rounded it.

    bool operator==(const Assignment&) const = default;
};

using Assignments = std::vector<Assignment>;

/// A double holds every whole number up to this.
constexpr double largestExact = 9e15;

/// Formulas such as raw / 10 are not exact in binary.
constexpr double valueSlack = 1e-9;

/// A text of a description in the user's language.
QString translated(const QString& english);

} // namespace camtune
