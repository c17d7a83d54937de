#pragma once

#include "core/control/unit_record.h"
#include "core/model/job_queue.h"
#include "core/storage/recovery.h"

namespace camtune {

/// What the window knows of the camera.
struct CameraState {
    Registers confirmed;
    Registers unconfirmed;            ///< Acknowledged, but not yet read back.
    Registers powerOn;                ///< As far as it has been read.
    std::optional<DefectMap> defects; ///< Once every slot has been read.
    int defectSlotsRead = 0;
    /// What the unit's record knows to be stored, where that cannot be read. It comes with the defect table.
    std::optional<UnitState> stored;
    std::optional<UnfinishedJob> unfinished;
    Assumptions assumptions;
    Baud baud{};
    std::optional<Baud> fasterBaud; ///< The fastest that camera and link share, if it is not in use.
    std::vector<std::pair<QString, QString>> identity;
};

/// A part of a camera's state to go back to.
struct SavedState {
    Registers registers;
    std::optional<std::vector<Defect>> defects;

    bool isEmpty() const { return registers.empty() && !defects; }
};

Result<> putBack(JobContext& context, const SavedState& remembered);

struct JobReport {
    Job job;
    Result<> result;
    SavedState before; ///< What the job changed, as it was.
    SavedState after;
};

/// Makes a connection. It is called again after the camera has been lost, and must then search for the baud rate.
using Connector = std::function<Result<std::unique_ptr<Camera>>(bool again, const StopFlag*, ExchangeObserver)>;

/// The code of the link thread: it connects, runs jobs, watches the camera while idle, and reconnects.
class LinkWorker {
public:
    /// All are called on the link thread.
    struct Listener {
        std::function<void(const CameraState&)> stateRead;
        std::function<void()> connected;
        std::function<void(const Error&)> connectionLost;
        std::function<void(const SavedState&)> valuesLost;
        std::function<void(const QString& label)> longJobStarted;
        Progress progress;
        std::function<void(const JobReport&)> jobFinished;
        std::function<void(const QString& path)> backupSaved;
        std::function<void(const QString& message)> warned;
        ExchangeObserver exchanged;
    };

    LinkWorker(Connector connect, Listener listener) : connect_(std::move(connect)), listener_(std::move(listener)) {}

    /// Returns when the queue is closed, or with the error if the first attempt to connect fails.
    Result<> run();

    JobQueue queue;
    StopFlag stop{Stop::No};

private:
    /// Until the queue is closed or the camera is lost.
    Result<> serve(Camera& camera);
    Result<> runJob(JobContext& context, Job job);
    /// One step of reading the power-on page and the defect table. False if nothing is left.
    Result<bool> readOn(JobContext& context);
    Result<> watch(JobContext& context);
    Result<> noticeLosses(JobContext& context, Registers lost, bool restarted = false);
    /// Looks at the journal and the unit's record.
    Result<> consultRecords(JobContext& context);
    void publish(JobContext& context);
    void refuseJobsFor(Duration duration);
    Result<> leave(Camera& camera);

    Connector connect_;
    Listener listener_;
    CameraState state_;
    std::optional<std::vector<Defect>> lastDefects_;
    std::optional<Baud> ownBaud_;
    std::size_t watchTurn_ = 0;
    bool online_ = false;
    bool everConnected_ = false;
};

} // namespace camtune
