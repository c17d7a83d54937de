#pragma once

#include "core/drivers/described/register_map.h"

namespace camtune {

/// A validated state to bring the camera to.
struct RegisterChange {
    Registers target;
    Registers assigned; ///< The bits that were asked for, whether they change or not.
    /// Writes that set several registers at once, and so are made even if they seem to change nothing.
    std::vector<std::pair<const RegisterFeature*, Word>> broadcasts;
    Change outcome;
};

/// Every bit of each, as for RegisterChange::assigned.
Registers wholeRegisters(const Addresses& addresses);

/// The registers that must be known to validate and plan a change of these: the rules tie them to others.
Addresses withTiedRegisters(const RegisterMap& description, Addresses addresses);
Addresses inputsOf(const RegisterMap& description, std::span<const Assignment> assignments);

/// Validates the assignments as a whole, in any order. `current` must hold inputsOf() them.
Result<RegisterChange> resolveChange(const RegisterMap& description, const Registers& current,
                                     std::span<const Assignment> assignments, Adjust adjust);

/// Validates whole registers, as from a backup or the register view. `current` must hold the registers tied to them.
Result<RegisterChange> resolveRegisters(const RegisterMap& description, const Registers& current,
                                        const Registers& words);

/// The features that get another value, each named once: a view of another's bits only if it was asked for.
Assignments effectsOf(const RegisterMap& description, const Registers& current, std::span<const Assignment> asked,
                      const RegisterChange& change);

/// The first rule whose registers `state` holds, and that it breaks.
const Rule* brokenRule(const RegisterMap& description, const Registers& state);

} // namespace camtune
