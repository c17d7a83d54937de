#pragma once

#include "core/camera/journal.h"
#include "core/device/driver.h"

#include <deque>

namespace camtune {

class Unit;

/// What the user has decided in a job that succeeded. An unfinished job is no longer held against it.
struct Decisions {
    RawBits bits{};
    std::set<TablePoint> marked{};
    std::set<TablePoint> unmarked{};

    void add(const Decisions& later);
};

/// Runs the jobs that write. Each is journalled before it writes, and ends in one of three ways:
///
/// - It is committed, once the guard has confirmed it.
/// - It is rolled back, if the camera refused a part of it.
/// - It stays in the journal as unfinished, after a stop, a power cycle, a lost link or a permanent write.
///
/// Transactions nest, and an inner one that fails rolls back only its own writes.
class Transactions final : public DriverObserver {
public:
    explicit Transactions(Unit& unit) : unit_(unit) {}

    /// For work that only reads. It fails if the camera has not kept all that the work has read.
    Result<> confirmed(const Work& work);
    enum class Confirm { Yes, No };
    Result<> run(Task task, const Work& work, Confirm confirm = Confirm::Yes);
    /// As run(), and then puts back what the work has changed, even if it failed or was stopped. After a power cycle
    /// it puts back all of `state`. The defect table goes back only if `state` has it.
    Result<> runAndPutBack(Task task, const RawValues& state, const Work& work);

    // These may be called only while a transaction runs.
    Task task() const { return task_; }
    void decide(const Decisions& decisions);
    /// From now on a failure rolls nothing back, and is never ErrorKind::BadInput.
    void beforePermanentWrite() { job_.keepsChanges = job_.wroteForGood = true; }
    /// Adds to the journal. One that cannot be written only gives a warning, unless it holds an unfinished job.
    Result<> addToJournal(JournalEntry changes);
    /// Corrects the value that the key had before the transaction.
    Result<> amendBefore(const QString& key, const QString& value);
    /// For a value that has its earlier state again, without a write by this transaction.
    void dropBefore(const QString& key) { savepoints_.back().before.erase(key); }
    /// The innermost runAndPutBack() leaves this key as it is.
    void keep(const QString& key);

    Result<> afterRead(const RawValues& values) override;
    Result<> beforeWrite(const RawValues& before, const RawValues& after) override;
    void invalidate(const std::function<bool(const QString&)>& moves) override;
    void afterWrite(const RawValues& values) override;
    void beforeSelecting(const Selection& home) override;
    Result<> confirmIfInterrupted() override;
    void warn(const QString& message) override;

private:
    struct Savepoint {
        RawValues before{};
        Decisions decisions{};
        bool isTemporary = false;
    };
    struct JobState {
        bool keepsChanges = false;
        bool wroteForGood = false;
        bool wasRolledBack = false;
        bool isExplained = false; ///< The error already says what the camera holds.
    };

    Error rollBack(const Error& cause);
    Result<> putBack(const RawValues& values);
    Result<> commit(const JournalEntry& unfinished);
    Error leaveUnfinished(const Error& cause, int losses);
    QString describeLeftovers(const Error& cause);

    Unit& unit_;
    Task task_ = Task::Settings; ///< Of the outermost transaction.
    JobState job_;
    std::deque<Savepoint> savepoints_;
};

/// For the failure to write a record, without which a change is refused.
Error withoutRecord(const Error& error);

} // namespace camtune
