#pragma once

#include "core/defects/defect_map.h"
#include "core/device/task.h"
#include "core/drivers/described/register_map.h"

namespace camtune {

constexpr int journalFormat = 1;

struct SlotChange {
    TablePoint before;
    TablePoint after;

    bool operator==(const SlotChange&) const = default;
};

/// What a job has changed, or is about to.
struct JournalEntry {
    Task task = Task::Settings;
    Registers before;
    Registers after; ///< What the finished job would have left in those registers.
    Registers bits;  ///< For each, the bits that the user has not set since.
    std::map<int, SlotChange> slots;
    Registers storedBefore{}; ///< On the power-on page.
    Registers storedAfter{};

    static JournalEntry of(const Registers& before, const Registers& after, Task task = Task::Settings);

    bool operator==(const JournalEntry&) const = default;
    bool isEmpty() const { return before.empty() && slots.empty() && storedBefore.empty(); }

    /// Adds the changes of a later job. For what both change, the earlier value stays.
    void add(const JournalEntry& later);
    void dropBits(const Registers& settled);
    /// Drops the registers if `present` shows all their bits to be as in `state`.
    void dropIfAs(const Registers& state, const Registers& present);
    /// `present` with the earlier value in each of the job's bits.
    Registers takenBack(const Registers& present) const;
};

/// A file for each unit on each port that says what the running job changes, so that the next connection can name a job
/// that was killed or failed, and take it back. The file exists only while there is such a job.
class Journal {
public:
    Journal(const RegisterMap& description, const QString& port);

    /// Whether any unit has a file on this port. If none has, the unit need not be asked for its name yet.
    bool portHasFiles() const;
    bool isOpen() const { return !path_.isEmpty(); }
    /// Takes up what an earlier connection left for the unit of this name. Nothing can be noted before.
    Result<> open(const QString& unit);
    /// For a unit that is known by its calibration, when that has changed.
    Result<> rename(const QString& unit);
    /// Of jobs that were not finished.
    const JournalEntry& unfinished() const { return unfinished_; }
    Result<> setUnfinished(const JournalEntry& changes);

    /// Must come before the writes that it describes.
    Result<> note(const JournalEntry& changes);
    const JournalEntry& running() const { return running_; }
    /// Ends the running job. `left` is what stays unfinished of it.
    Result<> close(const JournalEntry& left);

private:
    QString pathOf(const QString& unit) const;
    Result<> save() const;

    const RegisterMap& description_;
    QString port_;
    QString stem_; ///< Of the names of the port's files.
    QString path_;
    JournalEntry unfinished_;
    JournalEntry running_;
};

} // namespace camtune
