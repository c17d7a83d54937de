#pragma once

#include "core/storage/backup.h"

#include <condition_variable>
#include <deque>
#include <mutex>

namespace camtune {

/// What a job works with, on the link thread.
struct JobContext {
    Camera& camera;
    DefectTable* defects; ///< Null for a camera that has no table.
    const SafetyBackup& safety;
    Progress progress;
    /// What has been read of the power-on page. A job that writes the page clears it.
    Registers powerOn;
    /// The rate to go back to on leaving. A job that speeds the link up sets it.
    std::optional<Baud>& ownBaud;
};

/// Marks the edits of one drag, which undo takes back together.
enum class Gesture : int { None = -1 };
Gesture newGesture();

struct Job {
    enum class Kind {
        Edit,
        Long,       ///< Shown with its label and progress. It can be cancelled, and leaving waits for its current step.
        Background, ///< Runs only while nothing else waits.
    };

    std::function<Result<>(JobContext&)> work;
    /// Called on the window's thread, unless a newer job has replaced this one.
    std::function<void(const Result<>&)> done{};
    Kind kind = Kind::Edit;
    /// A waiting job with the same key is replaced. Commands have none.
    QString key{};
    /// With a label, what the job changes can be undone.
    QString label{};
    Gesture gesture = Gesture::None;
};

/// Jobs on their way to the link thread.
class JobQueue {
public:
    void push(Job job);
    /// Edits in their order, then background jobs. Nothing after `patience`, or once closed and out of edits.
    std::optional<Job> pop(Duration patience);

    void close();
    bool isClosed() const;

private:
    mutable std::mutex mutex_;
    std::condition_variable changed_;
    std::deque<Job> jobs_;
    bool closed_ = false;
};

} // namespace camtune
