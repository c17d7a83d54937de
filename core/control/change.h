#pragma once

#include "core/description/description.h"

namespace camtune {

struct Assignment {
    const Feature* feature = nullptr;
    double value = 0;

    bool operator==(const Assignment&) const = default;
};

/// "NAME=VALUE", with a known and writable name and a value of the right type.
Result<Assignment> parseAssignment(const Description& description, const QString& text);
Result<Assignment> parseAssignment(const Description& description, const QString& name, const QString& value);
/// As "Width=4096, PixelFormat=Mono12".
QString toText(std::span<const Assignment> assignments);

/// Whether further changes may be made to keep the rules.
enum class Adjust { No, Yes };

/// A validated state to bring the camera to.
struct Change {
    Registers target;
    Registers assigned; ///< The bits that were asked for, whether they change or not.
    /// Writes that set several registers at once, and so are made even if they seem to change nothing.
    std::vector<std::pair<const Feature*, Word>> broadcasts;
    std::vector<Assignment> adjustments; ///< What had to change besides.
    QStringList reasons;                 ///< The rules that called for those.
    QStringList warnings;
};

/// Every bit of each, as for Change::assigned.
Registers wholeRegisters(const Addresses& addresses);

/// The registers that must be known to validate and plan a change of these: the rules tie them to others.
Addresses withTiedRegisters(const Description& description, Addresses addresses);
Addresses inputsOf(const Description& description, std::span<const Assignment> assignments);

/// What can be refused without asking the camera: a name given twice, and a value outside a fixed range.
Result<> precheck(std::span<const Assignment> assignments);

/// Validates the assignments as a whole, in any order. `current` must hold inputsOf() them.
Result<Change> resolveChange(const Description& description, const Registers& current,
                             std::span<const Assignment> assignments, Adjust adjust);

/// Validates whole registers, as from a backup or the register view. `current` must hold the registers tied to them.
Result<Change> resolveRegisters(const Description& description, const Registers& current, const Registers& words);

/// The first rule whose registers `state` holds, and that it breaks.
const Rule* brokenRule(const Description& description, const Registers& state);

} // namespace camtune
