#pragma once

#include "core/camera/fast_line.h"
#include "core/model/camera_monitor.h"
#include "core/model/job_queue.h"

namespace camtune {

/// Makes a connection. It is called again after the camera has been lost, and must then search for the baud rate.
using Connector = std::function<Result<std::unique_ptr<Camera>>(bool again, const StopFlag*, const Logger&)>;

enum class BaudUse { AsFound, Fastest };

/// Decides what the link thread does next: it connects, runs jobs, gives idle time to the monitor, and reconnects.
class LinkWorker {
public:
    /// All are called on the link thread.
    struct Listener {
        CameraMonitor::Listener monitor;
        std::function<void()> connected;
        std::function<void(const Error&)> connectionLost;
        std::function<void(const QString& label)> longJobStarted;
        Progress progress;
        std::function<void(const JobReport&)> jobFinished;
        std::function<void(const QString& path)> backupSaved;
        Logger logged;
    };

    LinkWorker(Connector connect, BaudUse baudUse, Listener listener)
        : connect_(std::move(connect)), baudUse_(baudUse), listener_(std::move(listener)) {}

    /// Returns when the queue is closed, or with the error if the first attempt to connect fails.
    Result<> run();

    JobQueue queue;
    StopFlag stop{Stop::No};

private:
    /// Until the queue is closed or the camera is lost.
    Result<> serve(Camera& camera);
    Result<> runJob(Camera& camera, const Job& job);
    void refuseJobsFor(Duration duration);
    Result<> leave(Camera& camera);

    Connector connect_;
    BaudUse baudUse_;
    Listener listener_;
    CameraMonitor monitor_{listener_.monitor};
    SafetyBackup safety_{listener_.backupSaved};
    FastLine fastLine_;
    bool online_ = false;
    bool everConnected_ = false;
};

} // namespace camtune
