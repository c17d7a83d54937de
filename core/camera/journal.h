#pragma once

#include "core/device/description.h"
#include "core/device/task.h"

namespace camtune {

/// Format 1 had one form for register cameras and one for the others.
constexpr int journalFormat = 2;

/// What jobs have changed, or are about to.
struct JournalEntry {
    Task task = Task::Settings;
    RawValues before{};
    /// What the finished job would have left, where that is not `before`. It is unknown for a value that only follows
    /// others. For the defect table it lists the pixels that the job adds, removes or moves.
    RawValues after{};
    RawValues storedBefore{}; ///< On the power-on page.
    RawValues storedAfter{};

    bool operator==(const JournalEntry&) const = default;
    bool isEmpty() const { return before.empty() && storedBefore.empty(); }
    /// Adds later changes. For what both change, the earlier value stays.
    void add(const JournalEntry& later);
    /// Whether adding those settings would change nothing. It takes no longer for a large entry.
    bool covers(const JournalEntry& later) const;
    void drop(const RawKeys& keys);
    /// Nothing if any pixel may have changed.
    std::optional<std::set<TablePoint>> touchedPixels() const;
};

/// What a register camera's journal of format 1 says in terms that need the camera's present state.
struct FirstFormatRest {
    struct SlotChange {
        int slot = 0;
        TablePoint before;
        TablePoint after;
    };
    RawBits setSince;
    std::vector<SlotChange> slots;
};

/// Whether any unit may have a journal under that name of a port.
bool hasJournalUnder(const QString& port);

/// A file for each unit on each port that says what the running job changes, so that the next connection can name a job
/// that was killed or failed, and roll it back. The file exists only while there is something in it.
class Journal {
public:
    Journal(const Description& description, const QString& port) : description_(description), port_(port) {}

    /// Whether a unit may have a file on this port. If none has, the unit need not be asked for its name yet.
    bool portHasFiles() const;
    bool isOpen() const { return !path_.isEmpty(); }
    /// Reads what an earlier connection left for the unit of this name. Nothing can be added before.
    Result<FirstFormatRest> open(const QString& unit);
    /// For a unit that is known by its calibration, when that has changed.
    Result<> rename(const QString& unit);
    /// Whether the file holds all that has been added.
    bool isSaved() const { return isSaved_; }

    const JournalEntry& unfinished() const { return unfinished_; }
    Result<> setUnfinished(const JournalEntry& changes);

    const JournalEntry& running() const { return running_; }
    /// Must come before the writes that it describes.
    Result<> setRunning(const JournalEntry& changes);
    /// Ends the running job, and leaves `unfinished`.
    Result<> close(const JournalEntry& unfinished);

    /// For a job whose parts are jobs of their own. Between these two calls, what the earlier parts have changed does
    /// not count as unfinished, and what each job changes is added to that. False if such a part is running already.
    bool beginPart(Task whole);
    Result<> endPart();

    /// Where selectors belong that may have been moved.
    const Selection& home() const { return home_; }
    Result<> setHome(const Selection& home);

private:
    QString pathOf(const QString& unit) const;
    Result<> saveIf(bool changed);

    const Description& description_;
    QString port_;
    QString path_;
    QString formerPath_; ///< Of a file that the next save replaces.
    JournalEntry unfinished_;
    JournalEntry running_;
    std::optional<JournalEntry> parts_;
    Selection home_;
    bool isSaved_ = true;
};

/// The start of a hash, for the name of a file.
QString digestOf(const QString& text, qsizetype digits);

} // namespace camtune
