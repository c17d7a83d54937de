#pragma once

#include "core/model/defect_model.h"
#include "core/model/procedure_runner.h"
#include "core/operations/operation.h"

namespace camtune {

/// Runs operations for the window: each part as a long job on the link thread, and between them what the operator
/// must confirm. Only Kind::Pictures can do without a connected camera.
class OperationRunner : public QObject {
    Q_OBJECT

public:
    enum class Kind {
        Plain,
        Storing,  ///< The frames pause, if the camera wants that while a set is loaded or saved.
        Pictures, ///< It ends once the live view no longer shows a frame of its own.
        Recipe,   ///< As Storing, and it does not take the live view's frame for the unit's picture.
    };
    using Done = std::function<void(const Result<Report>&)>;

    OperationRunner(CameraSession& session, LiveFeed& feed, ProcedureRunner& runner, const DefectModel& defects,
                    const std::optional<Rig>& rig);

    void run(const QString& label, Kind kind, const Operation& operation, const Done& done);
    /// Stops the frames if the camera wants that while a set is loaded or saved. Gives what starts them again.
    std::function<void()> pauseForSets();

    /// What the operator must confirm now. Empty if nothing.
    QString instruction() const { return pause_ && !isConfirmed_ ? pause_->sequel.instruction : QString(); }
    /// An operation is between its parts, and waits for the operator or for the camera.
    bool isPaused() const { return pause_.has_value(); }
    void confirm();
    /// Ends the present part after its current step, or the pause.
    void stop();

    UnitNotes notes;

Q_SIGNALS:
    /// A part has ended, and the next is not yet running.
    void advanced();
    void told(const QString& text);

private:
    struct Run {
        QString label;
        Kind kind = Kind::Plain;
        Done done;
        Sequel sequel;
    };

    void runPart(const Run& run);
    void follow(Run run, const Result<Report>& report);
    void awaitCamera();
    void abandon(const Error& why);

    CameraSession& session_;
    LiveFeed& feed_;
    ProcedureRunner& runner_;
    const DefectModel& defects_;
    const std::optional<Rig>& rig_;
    std::optional<Run> pause_;
    bool isConfirmed_ = false;
    bool isStopping_ = false;
    QTimer retry_;
};

} // namespace camtune
