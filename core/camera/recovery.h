#pragma once

#include "core/camera/transactions.h"

namespace camtune {

// What becomes of a job that was cut off.

/// Finds the unit's journal, unless that has been done.
Result<> openJournal(Unit& unit);
/// Puts back the selectors that an earlier connection has left moved, and says so.
Result<> restoreSelection(Unit& unit);

/// A job that has left nothing, or that was on another unit, is forgotten.
Result<std::optional<UnfinishedJob>> findUnfinishedJob(Unit& unit, Naming naming);
/// Gives what the job changed its earlier value, and leaves all else as it is.
Result<> rollBackUnfinishedJob(Unit& unit);
/// A job that loads user sets leaves their values in the camera if it is cut off. They must not be taken for the
/// user's, so such a job, if it is one of `tasks`, is rolled back unasked before the next.
Result<> rollBackLoads(Unit& unit, std::initializer_list<Task> tasks);

/// What stays unfinished once a job with these decisions has succeeded.
Result<JournalEntry> unfinishedAfter(Unit& unit, Task task, const Decisions& decisions);
/// `entries`, without one that the job has left half written, or in two slots.
DefectEntries withoutTornEntries(const JournalEntry& unfinished, DefectEntries entries);

} // namespace camtune
