#pragma once

#include "core/drivers/described/feature_map.h"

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
Addresses withTiedRegisters(const FeatureMap& description, Addresses addresses);
Addresses inputsOf(const FeatureMap& description, std::span<const Assignment> assignments);

/// Validates the assignments as a whole, in any order. `current` must hold inputsOf() them.
Result<RegisterChange> resolveChange(const FeatureMap& description, const Registers& current,
                                     std::span<const Assignment> assignments, Adjust adjust);

/// Validates whole registers, as from a backup or the register view. `current` must hold the registers tied to them.
Result<RegisterChange> resolveRegisters(const FeatureMap& description, const Registers& current,
                                        const Registers& words);

/// RegisterChange::outcome, with the bits that it decides.
Change outcomeOf(const FeatureMap& description, const Registers& current, const RegisterChange& change);

/// The features that get another value, each named once: a view of another's bits only if it was asked for.
Assignments effectsOf(const FeatureMap& description, const Registers& current, std::span<const Assignment> asked,
                      const RegisterChange& change);

/// The first rule whose registers `state` holds, and that it breaks.
const Rule* brokenRule(const FeatureMap& description, const Registers& state);

} // namespace camtune
