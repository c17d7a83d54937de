#pragma once

#include "core/storage/backup.h"

namespace camtune {

/// What a job works with, on the link thread.
struct JobContext {
    Camera& camera;
    const SafetyBackup& safety;
    const Progress& progress;
};

/// Marks the edits of one drag, which undo takes back together.
enum class Gesture : int { None = -1 };

enum class JobKind {
    Edit,
    Long,       ///< Shown with its label and progress. It can be cancelled, and leaving waits for its current step.
    Background, ///< Runs only while nothing else waits.
};

struct JobOptions {
    JobKind kind = JobKind::Edit;
    /// A waiting job with the same key is replaced. Commands have none.
    QString key{};
    /// With a label, what the job changes can be undone.
    QString label{};
    Gesture gesture = Gesture::None;
};

/// How a job has ended.
struct JobEnd {
    Result<> result;
    /// For the window's thread: hands the job's value or error to whoever waits for it. Empty if nobody does.
    std::function<void()> deliver;
};

struct Job {
    JobOptions options;
    /// Does the work if it is given a context, and otherwise ends with the error.
    std::function<JobEnd(const Result<JobContext*>&)> run;

    /// `work` gives a Result of any type, and `done` takes that. It is not called if a newer job has replaced this one.
    template <class Work>
    static Job of(JobOptions options, Work work,
                  std::function<void(const std::invoke_result_t<Work, JobContext&>&)> done) {
        return {std::move(options),
                [work = std::move(work), done = std::move(done)](const Result<JobContext*>& context) {
                    auto made = context.and_then([&](JobContext* given) { return work(*given); });
                    return JobEnd{withoutValue(made), done ? [done, made] { done(made); } : std::function<void()>()};
                }};
    }
};

/// A part of a camera's state to go back to.
struct SavedState {
    RawValues values;
    std::optional<DefectEntries> defects;

    bool isEmpty() const { return values.empty() && !defects; }
};

Result<> putBack(Camera& camera, const SavedState& saved);

struct JobReport {
    JobOptions job;
    JobEnd end;
    SavedState before{}; ///< What the job changed, as it was.
    SavedState after{};
    bool changedTable = false;
    bool changedAssumptions = false;
};

/// Passes on only a failure of the link. Other failures concern one job, and the camera is still there.
Result<> onlyIfLost(const Result<>& result);

/// The end of a job that finds no camera.
JobReport refused(const Job& job);

} // namespace camtune
