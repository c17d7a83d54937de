#include "core/drivers/described/register_change.h"

#include "core/base/text.h"
#include "core/drivers/described/codes.h"

#include <algorithm>
#include <cmath>

namespace camtune {
namespace {

bool intersects(const Addresses& left, const Addresses& right) {
    return std::ranges::any_of(left, [&](Address address) { return right.contains(address); });
}

bool isKnown(const Rule& rule, const Registers& state) {
    return std::ranges::all_of(rule.inputs, [&](Address address) { return state.contains(address); });
}

/// Looks for the smallest further changes that make a state keep the rules.
class Adjuster {
public:
    Adjuster(std::vector<const Rule*> rules, std::vector<const RegisterFeature*> pinned)
        : rules_(std::move(rules)), pinned_(std::move(pinned)) {}

    const Rule* broken(const Registers& state) const {
        const auto found = std::ranges::find_if(rules_, [&](const Rule* rule) { return !rule->holds(state); });
        return found == rules_.end() ? nullptr : *found;
    }

    /// On success `state` keeps every rule, and `reasons` has those that it had to be mended for.
    bool mend(Registers& state, QStringList& reasons, int changesLeft = 12) {
        const Rule* rule = broken(state);
        if (!rule)
            return true;
        if (changesLeft == 0 || ++attempts_ > mostAttempts)
            return false;
        for (const RegisterFeature* remedy : rule->remedies) {
            if (isPinned(*remedy))
                continue;
            for (const Raw raw : candidates(*remedy, *rule, state)) {
                Registers next = state;
                remedy->field.write(next, raw);
                if (!visited_.insert(next).second || !mend(next, reasons, changesLeft - 1))
                    continue;
                reasons.prepend(rule->message.isEmpty() ? rule->explain(state) : translated(rule->message));
                state = next;
                return true;
            }
        }
        return false;
    }

private:
    static constexpr int mostAttempts = 200;
    static constexpr std::int64_t farthestStep = 8192;

    bool isPinned(const RegisterFeature& feature) const {
        return feature.calibration || std::ranges::any_of(pinned_, [&](const RegisterFeature* pinned) {
                   return pinned->field.overlaps(feature.field);
               });
    }

    /// Codes that satisfy the rule, nearest first. One that also stays on the feature's own grid is preferred.
    std::vector<Raw> candidates(const RegisterFeature& feature, const Rule& rule, Registers state) const {
        const std::int64_t from = feature.field.read(state);
        std::vector<Raw> found;
        std::optional<Raw> offGrid;
        for (std::int64_t distance = 1; distance <= farthestStep && found.size() < 2; ++distance) {
            for (const Raw raw : {from + distance, from - distance}) {
                if (raw < feature.rawMin || raw > feature.rawMax)
                    continue;
                feature.field.write(state, raw);
                if ((!feature.choices.empty() && !feature.choiceFor(static_cast<double>(raw))) || !rule.holds(state))
                    continue;
                if (!feature.step || std::fmod(feature.value(state), feature.step->evaluate(state)) == 0)
                    found.push_back(raw);
                else if (!offGrid)
                    offGrid = raw;
            }
        }
        if (offGrid)
            found.push_back(*offGrid);
        for (const Raw end : {feature.rawMax, feature.rawMin})
            if (const auto far = found.empty() && feature.isNumber() ? nearestTowards(end, feature, rule, state, from)
                                                                     : std::nullopt)
                found.push_back(*far);
        return found;
    }

    /// For a field of very many codes, where the rule is taken to hold from some code on.
    static std::optional<Raw> nearestTowards(Raw end, const RegisterFeature& feature, const Rule& rule, Registers state,
                                             Raw from) {
        const auto holds = [&](Raw raw) {
            feature.field.write(state, raw);
            return rule.holds(state);
        };
        return holds(end) ? std::optional(farthestAllowed(end, from, holds)) : std::nullopt;
    }

    std::vector<const Rule*> rules_;
    std::vector<const RegisterFeature*> pinned_;
    std::set<Registers> visited_;
    int attempts_ = 0;
};

/// A camera that was left in a forbidden state can still be given settings that have nothing to do with it.
std::vector<const Rule*> rulesAtStake(const FeatureMap& description, const Registers& before, const Registers& after,
                                      std::span<const RegisterFeature* const> assigned) {
    std::vector<const Rule*> rules;
    for (const Rule& rule : description.rules) {
        if (!isKnown(rule, after))
            continue;
        const bool named = std::ranges::find_first_of(rule.remedies, assigned) != rule.remedies.end();
        if (named || rule.holds(before))
            rules.push_back(&rule);
    }
    return rules;
}

/// Broadcasts come first, so that a single gain can follow the global one. A value whose formula names other features
/// comes after them.
std::vector<Assignment> inEncodingOrder(std::span<const Assignment> assignments) {
    std::vector<Assignment> ordered(assignments.begin(), assignments.end());
    std::ranges::sort(ordered, {}, [](const Assignment& assignment) {
        const RegisterFeature& feature = asRegisters(*assignment.feature);
        return std::tuple(!feature.broadcast, feature.inputs.size() - feature.field.addresses().size(), feature.view,
                          feature.name);
    });
    return ordered;
}

/// The code that has every choice that was asked for, and leaves most of the other features that share it as they are.
Result<Raw> combinedCode(const RegisterFeature& feature, double value, std::span<const Assignment> all,
                         const Registers& current) {
    std::optional<Raw> best;
    std::size_t fewest = 0;
    for (const Raw code : feature.choiceFor(value)->codes) {
        std::size_t changed = 0;
        bool fits = true;
        for (const RegisterFeature* other : feature.combinedWith) {
            const auto asked = std::ranges::find(all, other, &Assignment::feature);
            if (asked != all.end())
                fits &= other->valueAt(code, current) == asked->value;
            else if (other->valueAt(code, current) != other->value(current))
                ++changed;
        }
        if (fits && (!best || changed < fewest))
            std::tie(best, fewest) = std::pair(code, changed);
    }
    if (best)
        return *best;
    Assignments together(all.begin(), all.end());
    std::erase_if(together,
                  [&](const Assignment& one) { return !asRegisters(*one.feature).field.overlaps(feature.field); });
    return badInput(Text::tr("The camera has no mode with all of these: %1.").arg(toText(together)));
}

Result<> encode(const Assignment& assignment, std::span<const Assignment> all, const Registers& current,
                RegisterChange& change) {
    const RegisterFeature& feature = asRegisters(*assignment.feature);
    LET_OR_RETURN(raw, feature.combinedWith.empty() ? encodeValue(feature, assignment.value, change.target)
                                                    : combinedCode(feature, assignment.value, all, current));
    // A value that is already so keeps its code, of the several that it may have.
    if (feature.value(change.target) != feature.valueAt(raw, change.target) || feature.broadcast ||
        !feature.combinedWith.empty())
        feature.field.write(change.target, raw);
    for (const BitRange& part : feature.field.parts)
        change.assigned[part.address] |= part.mask();
    if (feature.broadcast) {
        BitRange bits = feature.field.parts.front();
        change.broadcasts.emplace_back(&feature, change.target.at(bits.address) & bits.mask());
        for (const Address address : feature.broadcast->sets) {
            bits.address = address;
            Field{{bits}}.write(change.target, raw);
        }
    }
    return {};
}

/// A choice that shares its code with one that was asked for may have had to change too.
Result<> adjustCombined(const Registers& current, std::span<const RegisterFeature* const> assigned, Adjust adjust,
                        RegisterChange& change) {
    Change& outcome = change.outcome;
    for (const RegisterFeature* feature : assigned) {
        for (const RegisterFeature* other : feature->combinedWith) {
            if (std::ranges::find(assigned, other) != assigned.end() ||
                other->value(current) == other->value(change.target))
                continue;
            outcome.adjustments.push_back({other, other->value(change.target)});
            outcome.reasons
                << Text::tr("The camera has only certain pairs of %1 and %2.").arg(feature->name, other->name);
        }
    }
    if (adjust == Adjust::No && !outcome.adjustments.empty())
        return badInput(Text::tr("%1 This also needs %2. Give that too, or use --adjust.")
                            .arg(outcome.reasons.front(), toText(outcome.adjustments)));
    return {};
}

void clearAlwaysZeroBits(const FeatureMap& description, const Registers& current, Registers& target) {
    for (auto& [address, word] : target)
        if (word != current.at(address))
            word &= static_cast<Word>(~description.registers.at(address).alwaysZero);
}

void addWarnings(const FeatureMap& description, const Registers& current, std::span<const Assignment> assigned,
                 RegisterChange& change) {
    for (const RegisterFeature& feature : description.features) {
        if (feature.choices.empty() || !feature.knownIn(current) ||
            feature.value(current) == feature.value(change.target))
            continue;
        const Choice* choice = feature.choiceFor(feature.value(change.target));
        if (choice && !choice->warning.isEmpty())
            change.outcome.warnings << translated(choice->warning);
    }
    for (const Assignment& assignment : assigned) {
        const RegisterFeature& feature = asRegisters(*assignment.feature);
        const auto reason = whyUnavailable(feature, change.target);
        if (reason && feature.value(current) != feature.value(change.target))
            change.outcome.warnings << Text::tr("%1 has no effect for now. %2").arg(feature.name, *reason);
    }
}

} // namespace

Registers wholeRegisters(const Addresses& addresses) {
    Registers bits;
    for (const Address address : addresses)
        bits[address] = allBits;
    return bits;
}

Addresses withTiedRegisters(const FeatureMap& description, Addresses addresses) {
    for (std::size_t before = 0; before != addresses.size();) {
        before = addresses.size();
        for (const Rule& rule : description.rules)
            if (intersects(rule.inputs, addresses))
                addresses.insert(rule.inputs.begin(), rule.inputs.end());
        for (const RegisterFeature& feature : description.features)
            if (const Addresses own = feature.field.addresses(); intersects(own, addresses))
                addresses.insert(own.begin(), own.end());
    }
    return addresses;
}

Addresses inputsOf(const FeatureMap& description, std::span<const Assignment> assignments) {
    Addresses addresses;
    for (const Assignment& assignment : assignments) {
        const RegisterFeature& feature = asRegisters(*assignment.feature);
        addresses.insert(feature.inputs.begin(), feature.inputs.end());
        if (feature.broadcast)
            addresses.insert(feature.broadcast->sets.begin(), feature.broadcast->sets.end());
    }
    return withTiedRegisters(description, addresses);
}

Result<> FeatureMap::precheck(std::span<const Assignment> assignments) const {
    RETURN_ON_ERROR(Description::precheck(assignments));
    for (const Assignment& assignment : assignments)
        if (const RegisterFeature& feature = asRegisters(*assignment.feature);
            !feature.formula || feature.formula->features().empty())
            RETURN_ON_ERROR(encodeValue(feature, assignment.value, {}));
    return {};
}

Result<RegisterChange> resolveChange(const FeatureMap& description, const Registers& current,
                                     std::span<const Assignment> assignments, Adjust adjust) {
    RETURN_ON_ERROR(description.precheck(assignments));
    RegisterChange change;
    change.target = current;
    std::vector<const RegisterFeature*> assigned;
    std::vector<Assignment> reached;
    for (const Assignment& assignment : inEncodingOrder(assignments)) {
        RETURN_ON_ERROR(encode(assignment, assignments, current, change));
        assigned.push_back(&asRegisters(*assignment.feature));
        reached.push_back({assignment.feature, assigned.back()->value(change.target)});
    }
    for (const Assignment& assignment : reached)
        if (const RegisterFeature& feature = asRegisters(*assignment.feature);
            !feature.broadcast && feature.value(change.target) != assignment.value)
            return badInput(Text::tr("%1 contradicts another of the values, which sets the same bits.")
                                .arg(assignment.feature->name));

    RETURN_ON_ERROR(adjustCombined(current, assigned, adjust, change));
    Adjuster adjuster(rulesAtStake(description, current, change.target, assigned), assigned);
    if (const Rule* rule = adjuster.broken(change.target)) {
        const Registers asked = change.target;
        if (!adjuster.mend(change.target, change.outcome.reasons))
            return badInput(rule->explain(asked));
        change.outcome.reasons.removeDuplicates();
        for (const RegisterFeature& feature : description.features)
            if (feature.writable() && !feature.view && feature.knownIn(asked) &&
                feature.field.read(asked) != feature.field.read(change.target))
                change.outcome.adjustments.push_back({&feature, feature.value(change.target)});
        if (adjust == Adjust::No)
            return badInput(Text::tr("%1 This also needs %2. Give that too, or use --adjust.")
                                .arg(rule->explain(asked), toText(change.outcome.adjustments)));
    }
    clearAlwaysZeroBits(description, current, change.target);
    addWarnings(description, current, assignments, change);
    return change;
}

Change outcomeOf(const FeatureMap& description, const Registers& current, const RegisterChange& change) {
    Change outcome = change.outcome;
    for (const auto& [address, word] : change.target)
        if (const Word bits =
                lookUp(change.assigned, address).value_or(0) | (word ^ lookUp(current, address).value_or(word)))
            outcome.decided[description.nameOf(address)] = bits;
    return outcome;
}

Result<RegisterChange> resolveRegisters(const FeatureMap& description, const Registers& current,
                                        const Registers& words) {
    for (const auto& [address, word] : words) {
        const auto info = description.registers.find(address);
        if (info == description.registers.end() ||
            !(info->second.holdsState() || info->second.role == RegisterRole::Host))
            return badInput(Text::tr("The register %1 holds no setting.").arg(description.nameOf(address)));
        if (address.device != hostDevice && std::uint64_t{word} >> description.wordBits() != 0)
            return badInput(Text::tr("%1H does not fit the register %2.").arg(hex(word), description.nameOf(address)));
    }
    RegisterChange change;
    change.target = overlaid(current, words);
    change.assigned = wholeRegisters(keysOf(words));
    clearAlwaysZeroBits(description, current, change.target);

    std::vector<const RegisterFeature*> changed;
    for (const RegisterFeature& feature : description.features) {
        if (!feature.writable() || feature.view || !std::ranges::includes(keysOf(current), feature.field.addresses()))
            continue;
        const Raw raw = feature.field.read(change.target);
        if (raw == feature.field.read(current))
            continue;
        changed.push_back(&feature);
        // A code that has no name is kept, since the camera may know more than its manual.
        if (feature.isNumber() && (raw < feature.rawMin || raw > feature.rawMax))
            return badInput(Text::tr("The code %1 for %2 is out of range: %3 to %4.")
                                .arg(raw)
                                .arg(feature.name)
                                .arg(feature.rawMin)
                                .arg(feature.rawMax));
    }
    for (const Rule* rule : rulesAtStake(description, current, change.target, changed))
        if (!rule->holds(change.target))
            return badInput(rule->explain(change.target));
    addWarnings(description, current, {}, change);
    return change;
}

Assignments effectsOf(const FeatureMap& description, const Registers& current, std::span<const Assignment> asked,
                      const RegisterChange& change) {
    Assignments effects;
    for (const RegisterFeature& feature : description.features) {
        const bool named = std::ranges::find(asked, &feature, &Assignment::feature) != asked.end();
        const bool covered = std::ranges::any_of(asked, [&](const Assignment& assignment) {
            const RegisterFeature& other = asRegisters(*assignment.feature);
            return other.view && !other.broadcast && other.field.overlaps(feature.field);
        });
        if (feature.writable() && feature.knownIn(current) && (named || !(feature.view || covered)) &&
            feature.value(current) != feature.value(change.target))
            effects.push_back({&feature, feature.value(change.target)});
    }
    return effects;
}

const Rule* brokenRule(const FeatureMap& description, const Registers& state) {
    const auto found = std::ranges::find_if(
        description.rules, [&](const Rule& rule) { return isKnown(rule, state) && !rule.holds(state); });
    return found == description.rules.end() ? nullptr : &*found;
}

} // namespace camtune
