#pragma once

#include "core/description/field.h"
#include "core/description/formula.h"

#include <optional>

namespace camtune {

struct Feature;

/// A formula whose names are tied to features. `raw` is the field of the feature that owns it.
class Expression {
public:
    /// A feature's value, or else a constant, or else `raw`.
    struct Operand {
        const Feature* feature = nullptr;
        std::optional<double> constant;
    };

    Expression(Formula formula, std::vector<Operand> operands)
        : formula_(std::move(formula)), operands_(std::move(operands)) {}

    double evaluate(const Registers& registers, Raw raw = 0) const;
    std::vector<const Feature*> features() const;
    const QString& text() const { return formula_.text(); }

private:
    Formula formula_;
    std::vector<Operand> operands_;
};

enum class FeatureType {
    Integer,  ///< A value that the camera cannot hold is refused.
    Quantity, ///< A value rounds to the nearest step.
    Boolean,
    Choice,
};

enum class Level { Beginner, Expert, Guru, Hidden };

/// Whether a fact is stated for this model, or taken from a related one or deduced.
enum class Grade { Documented, Assumed };

struct Choice {
    QString name;
    QString label;
    std::vector<Raw> codes; ///< The first is written, and any is recognised.
    QString warning;        ///< Shown on changing to it.
};

struct Suggestion {
    double value = 0;
    QString label;
    std::optional<Expression> when;
};

/// A register that sets this feature's bits in several others at once.
struct Broadcast {
    Address through;
    Addresses sets;
};

/// One setting or reading. Its value is a number: in its unit, 0 or 1, or the code of a choice.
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

    Field field; ///< Empty for a computed feature.
    Raw rawMin = 0;
    Raw rawMax = 0;
    std::optional<Expression> formula; ///< The value is `raw` without one.
    std::vector<Choice> choices;
    std::optional<Broadcast> broadcast;

    /// Limits that depend on other features. Each also acts as a rule.
    std::optional<Expression> min;
    std::optional<Expression> max;
    std::optional<Expression> step;
    std::optional<Expression> available;
    QString unavailableBecause;

    bool readOnly = false;
    bool calibration = false; ///< Adjusted at the factory for each unit.
    bool view = false;        ///< Another way to set bits that belong to some other feature.
    bool host = false;        ///< Kept by CamTune, not by the camera.
    bool logarithmic = false;
    int decimals = 0;
    const Feature* detail = nullptr; ///< Shown beside it.
    std::vector<Suggestion> suggestions;

    Addresses inputs; ///< Every register that its value depends on.

    bool writable() const { return !readOnly && !field.parts.empty(); }
    bool isNumber() const { return type == FeatureType::Integer || type == FeatureType::Quantity; }
    bool knownIn(const Registers& registers) const;

    /// `registers` must hold `inputs`.
    double value(const Registers& registers) const;
    double valueAt(Raw raw, const Registers& registers) const;
    const Choice* choiceFor(double code) const;
};

/// A text of a description file in the user's language.
QString translated(const QString& english);

} // namespace camtune
