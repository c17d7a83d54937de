#pragma once

#include <QStringList>
#include <functional>

namespace camtune {

/// Reports how many of how many steps of a long job are done.
using Progress = std::function<void(int done, int total)>;

/// The jobs that write more than one frame, and so can be cut off half done.
enum class Task {
    Settings,
    GammaTable,
    Preset,
    Reset,
    Defects,
    Store,
    Restore,
    Search,
    Proof,
    Check,
    Automatic,
    Measurement,
    Link,
    PowerTest,
    Recipe,
    FlatField
};

/// The words that start it on the command line.
QString commandOf(Task task);
/// In the user's language, to stand in a sentence.
QString labelOf(Task task);

/// Task::Settings for words that start none.
Task taskOf(const QString& command);

/// A job that was killed or failed, and whose changes are still in the camera.
struct UnfinishedJob {
    Task task = Task::Settings;
    QStringList leftBehind; ///< As "TriggerMode = Off".

    bool operator==(const UnfinishedJob&) const = default;
};

/// Names the job and what it left.
QString describe(const UnfinishedJob& job);

} // namespace camtune
