#include "core/camera/recovery.h"

#include "core/base/diagnostics.h"
#include "core/camera/storing.h"
#include "core/camera/unit.h"
#include "core/camera/user_sets.h"

namespace camtune {
namespace {

using Points = std::set<TablePoint>;

DefectEntries defectsBefore(const JournalEntry& entry) {
    return defectsIn(entry.before.at(defectsKey)).value_or(DefectEntries());
}

Points pointsNotIn(const DefectEntries& entries, const DefectEntries& others) {
    Points points;
    std::ranges::set_difference(pointsOf(entries), pointsOf(others), std::inserter(points, points.end()));
    return points;
}

/// The table that rolling the job back gives: the earlier one, with the pixels that other software has added since.
DefectEntries rolledBack(const JournalEntry& entry, const DefectEntries& present, int capacity) {
    const DefectEntries before = defectsBefore(entry);
    const std::optional<Points> touched = entry.touchedPixels();
    Points added = touched ? pointsNotIn(withoutTornEntries(entry, present), before) : Points();
    std::erase_if(added, [&](TablePoint point) { return touched->contains(point); });
    return withEdit(before, {}, entriesOf(added), capacity);
}

/// Whether the job alone can have made `present` of the earlier table.
bool explains(const JournalEntry& entry, const DefectEntries& present) {
    const DefectEntries before = defectsBefore(entry);
    const std::optional<Points> touched = entry.touchedPixels();
    if (!touched)
        return before.empty() ? present.empty() : pointsNotIn(before, present).size() < before.size();
    return std::ranges::includes(*touched, pointsNotIn(withoutTornEntries(entry, present), before)) &&
           std::ranges::includes(*touched, pointsNotIn(before, present));
}

/// The unfinished job, without what a power cycle has undone. It is empty if the job was on another unit.
Result<JournalEntry> ownUnfinishedJob(Unit& unit) {
    JournalEntry entry = unit.journal.unfinished();
    if (!entry.before.contains(defectsKey))
        return entry;
    if (!unit.defects)
        return JournalEntry();
    RETURN_ON_ERROR(unit.recall({defectsKey}));
    RETURN_ON_ERROR(unit.defects->readRest());
    const DefectEntries present = unit.defects->entries();
    LET_OR_RETURN(serialNumber, unit.serialNumber());
    if (explains(entry, present) || (!serialNumber.isEmpty() && !entry.touchedPixels()))
        return entry;

    LET_OR_RETURN(signs, unit.signsRecord());
    const bool isStored = signs ? signs->isKnown() && signs->storedDefects() == present
                                : unit.record.storedAtOpening(defectsKey) == unit.defects->raw();
    if (isStored && entry.touchedPixels())
        entry.drop({defectsKey});
    if (isStored || !serialNumber.isEmpty())
        return entry;
    qCDebug(transactionLog) << "the defect table is another unit's, so the journal is dropped";
    unit.record.forget(keysOf(unit.record.stored()));
    return JournalEntry();
}

Result<> migrate(Unit& unit, const FirstFormatRest& rest) {
    JournalEntry entry = unit.journal.unfinished();
    LET_OR_RETURN(present, unit.recall(keysOf(rest.setSince)));
    for (const auto& [key, value] : present)
        for (RawValues* values : {&entry.before, &entry.after})
            (*values)[key] = unit.description().blend(key, values->at(key), value, rest.setSince.at(key));

    LET_OR_RETURN(signs, rest.slots.empty() ? nullptr : unit.signsRecord());
    // Another unit with the same calibration may happen to have those slots so too.
    if (signs && signs->isKnown()) {
        DefectMap before = unit.defects->map();
        Points touched;
        for (const auto& [slot, earlier, later] : rest.slots) {
            if (before.at(slot) == later)
                before.put(slot, earlier);
            for (const TablePoint point : {earlier, later})
                if (point != before.freeValue())
                    touched.insert(point);
        }
        entry.before[defectsKey] = rawOf(before.entries());
        entry.after[defectsKey] = rawOf(entriesOf(touched));
    }
    unit.warnOf(unit.journal.setUnfinished(entry));
    return {};
}

Result<QStringList> describeLeftovers(Unit& unit, const JournalEntry& entry, Naming naming) {
    const RawValues before = withoutKind(entry.before, KeyKind::Defects);
    LET_OR_RETURN(present, unit.recall(keysOf(before)));
    // A feature may span several values, or be worked out from others.
    if (!differing(present, before).empty())
        RETURN_ON_ERROR(unit.driver().readAll(Ask::IfUnknown, Extent::Picture));
    // A choice that the camera does not tell may be any.
    present.merge(unknownValues(keysOf(valuesOfKind(before, KeyKind::PowerOnChoice))));
    QStringList leftovers = unit.description().describe(present, before, unit.settings().raw, naming);

    if (entry.before.contains(defectsKey)) {
        const DefectEntries held = unit.defects->entries();
        const DefectEntries earlier = rolledBack(entry, held, unit.description().defectSlots);
        const std::size_t changed =
            std::max<std::size_t>(1, pointsNotIn(held, earlier).size() + pointsNotIn(earlier, held).size());
        if (!haveSamePoints(held, earlier))
            leftovers << Text::tr("changed defect slots (%1 of %2)")
                             .arg(changed)
                             .arg(std::max(changed, entry.touchedPixels().value_or(Points()).size()));
    }
    if (entry.storedBefore.contains(flatKey))
        leftovers << Text::tr("a stored flat-field table that may be half old and half new");
    if (!entry.storedBefore.empty() && unit.parts().page) {
        LET_OR_RETURN(stored, unit.readPage(keysOf(entry.storedBefore), Ask::IfUnknown));
        if (stored != entry.storedBefore && stored != entry.storedAfter)
            leftovers << Text::tr("power-on settings that are half old and half new");
        else if (stored != entry.storedBefore && entry.task != Task::Store)
            leftovers << Text::tr("changed power-on settings");
    }
    return leftovers;
}

/// Whether the camera holds the goals of a job that has been repeated. A value that is neither old, new nor stored is a
/// step on the way, from which the second job had no cause to go on. If only such are left, it writes their goals.
Result<bool> reachGoals(Unit& unit, const RawValues& goals, const RawValues& before) {
    LET_OR_RETURN(present, unit.recall(keysOf(goals)));
    const RawValues missed = differing(goals, present);
    const RawValues held = restricted(present, keysOf(missed));
    // A feature may span several values, of which a step changes only some.
    const auto featuresIn = [&](const RawValues& values) {
        return unit.description().itemsIn(values, unit.settings().raw, Naming::AsTyped).size();
    };
    const RawValues steps = differing(differing(held, before), unit.record.stored());
    if (steps.empty() || featuresIn(steps) != featuresIn(held))
        return missed.empty();
    const Result<Change> change = unit.write(missed);
    if (!change)
        return change.error().kind == ErrorKind::BadInput ? Result<bool>(false) : fail(change.error());
    unit.warn(Text::tr("The job that was cut off is now finished, with %1.")
                  .arg(unit.description().describe(missed, held, unit.settings().raw, Naming::AsTyped).join(", ")));
    return change->skipped.empty();
}

} // namespace

DefectEntries withoutTornEntries(const JournalEntry& unfinished, DefectEntries entries) {
    const std::optional<Points> touched = unfinished.touchedPixels();
    if (!unfinished.before.contains(defectsKey) || !touched)
        return entries;
    const DefectEntries before = defectsBefore(unfinished);
    const Points earlier = pointsOf(before);
    // The two coordinates are written one after the other, into a slot that may hold 0 or an entry that goes.
    const auto isTorn = [&](TablePoint point) {
        return !earlier.contains(point) && !touched->contains(point) &&
               (point.x == 0 || point.y == 0 ||
                std::ranges::any_of(*touched, [&](TablePoint own) { return own.x == point.x || own.y == point.y; }));
    };
    Points seen;
    std::erase_if(entries, [&](const DefectEntry& entry) {
        return isTorn(entry.point) ||
               (!seen.insert(entry.point).second && std::ranges::count(before, entry.point, &DefectEntry::point) < 2);
    });
    return entries;
}

Result<> openJournal(Unit& unit) {
    if (unit.journal.isOpen())
        return {};
    LET_OR_RETURN(name, nameInJournal(unit));
    LET_OR_RETURN(rest, unit.journal.open(name));
    return rest.setSince.empty() && rest.slots.empty() ? Result<>() : migrate(unit, rest);
}

Result<> restoreSelection(Unit& unit) {
    const Selection home = unit.journal.home();
    if (home.empty())
        return {};
    if (unit.options.access == Access::ReadOnly) {
        unit.warn(Text::tr("A command was cut off, and may have left a selector moved. Any command without --read-only "
                           "puts it back."));
        return {};
    }
    LET_OR_RETURN(sentences, unit.driver().restoreSelection(home));
    for (const QString& sentence : sentences)
        unit.warn(sentence);
    unit.warnOf(unit.journal.setHome({}));
    return {};
}

Result<std::optional<UnfinishedJob>> findUnfinishedJob(Unit& unit, Naming naming) {
    if (unit.journal.unfinished().isEmpty())
        return std::nullopt;
    UnfinishedJob job;
    JournalEntry own;
    RETURN_ON_ERROR(unit.transactions.confirmed([&]() -> Result<> {
        LET_OR_RETURN(entry, ownUnfinishedJob(unit));
        LET_OR_RETURN(leftovers, describeLeftovers(unit, entry, naming));
        job = {entry.task, leftovers};
        own = leftovers.empty() ? JournalEntry() : entry;
        return {};
    }));
    unit.warnOf(unit.journal.setUnfinished(own));
    return own.isEmpty() ? std::nullopt : std::optional(job);
}

Result<> rollBackUnfinishedJob(Unit& unit) {
    RETURN_ON_ERROR(requireWritable(unit.options.access));
    RETURN_ON_ERROR(unit.transactions.run(unit.journal.unfinished().task, [&]() -> Result<> {
        LET_OR_RETURN(entry, ownUnfinishedJob(unit));
        if (!entry.storedBefore.empty() && unit.parts().page)
            RETURN_ON_ERROR(writePage(unit, entry.storedBefore).map([&] { unit.invalidateSettings(); }));
        if (entry.storedBefore.contains(flatKey) && unit.parts().blindFlat)
            RETURN_ON_ERROR(unit.flat->blind()->writeStored(entry.storedBefore.at(flatKey), unit.flat->progress));
        RawValues values = entry.before;
        if (values.contains(defectsKey))
            values[defectsKey] = rawOf(rolledBack(entry, unit.defects->entries(), unit.description().defectSlots));
        LET_OR_RETURN(change, unit.write(values));
        for (const QString& sentence : change.skipped)
            unit.warn(sentence);
        for (SetMemory* memory : unit.parts().memories) {
            if (lookUp(values, memory->facts.choiceKey) != unknownChoice)
                continue;
            // The survey ends with the set that is nearest to what the camera started with.
            LET_OR_RETURN(live, unit.readWhole(Reading::Quick, {}));
            RETURN_ON_ERROR(UserSets(unit, *memory).survey({}, live));
        }
        return {};
    }));
    return unit.journal.setUnfinished({}).map_error(afterWriting);
}

Result<> rollBackLoads(Unit& unit, std::initializer_list<Task> tasks) {
    LET_OR_RETURN(job, unit.parts().memories.empty() ? std::nullopt : findUnfinishedJob(unit, Naming::AsTyped));
    if (!job || std::ranges::find(tasks, job->task) == tasks.end())
        return {};
    RETURN_ON_ERROR(rollBackUnfinishedJob(unit));
    unit.warn(describe(*job) + ' ' + Text::tr("That has been put back."));
    return {};
}

Result<JournalEntry> unfinishedAfter(Unit& unit, Task task, const Decisions& decisions) {
    JournalEntry entry = unit.journal.unfinished();
    const RawBits decided = restricted(decisions.bits, keysOf(entry.before));
    bool repeats = false;
    for (const auto& [key, bits] : decided) {
        // The journal holds no goal for a table.
        const QString goal = lookUp(entry.after, key).value_or(QString());
        LET_OR_RETURN(present, goal.isEmpty() && bits == allBits ? RawValues() : unit.recall({key}));
        const auto withDecision = [&](const QString& value) {
            return bits == allBits ? present.at(key) : unit.description().blend(key, value, present.at(key), bits);
        };
        repeats |= goal.isEmpty() || (present.contains(key) && withDecision(goal) == goal);
        for (RawValues* values : {&entry.before, &entry.after})
            if (present.contains(key) && lookUp(*values, key).value_or(QString()) != QString())
                (*values)[key] = withDecision(values->at(key));
        if (!present.contains(key) || entry.before.at(key) == present.at(key))
            entry.drop({key});
    }

    const bool editsDefects =
        entry.before.contains(defectsKey) && !(decisions.marked.empty() && decisions.unmarked.empty());
    if (editsDefects) {
        const DefectEntries before = withEdit(defectsBefore(entry), entriesOf(decisions.unmarked),
                                              entriesOf(decisions.marked), unit.description().defectSlots);
        entry.before[defectsKey] = rawOf(before);
        if (haveSamePoints(before, unit.defects->entries()))
            entry.drop({defectsKey});
    }

    // A job that is repeated finishes the first, also in what that had changed along the way.
    if (task == entry.task && (editsDefects || repeats) &&
        valuesOfKind(entry.before, KeyKind::Setting) == entry.before) {
        RawValues goals = overlaid(entry.before, entry.after);
        std::erase_if(goals, [](const auto& goal) { return goal.second.isEmpty(); });
        LET_OR_RETURN(isReached, reachGoals(unit, goals, entry.before));
        if (isReached)
            entry.drop(keysOf(entry.before));
    }
    return entry;
}

} // namespace camtune
