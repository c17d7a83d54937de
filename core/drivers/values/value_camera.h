#pragma once

#include "core/device/camera.h"
#include "core/drivers/values/named_values.h"
#include "core/drivers/values/value_journal.h"

namespace camtune {

/// Runs the jobs of a camera whose state is values by name: it keeps the journal, notices a power cycle, and puts back.
class ValueCamera : public Camera {
public:
    Result<RawValues> readValues(const std::set<QString>& keys) override;
    Result<Change> setRaw(const RawValues& values) final;

    Result<> confirmed(const Work& work) final;
    Result<> confirm() final;
    Result<> run(Task task, const Work& work) final;
    Result<> runAndPutBack(Task task, const Work& work) final;
    Result<> unstoppable(const Work& work) final;
    Result<> requireRunning() const final;
    Result<std::optional<UnfinishedJob>> findUnfinishedJob(Naming naming = Naming::AsTyped) final;
    Result<> takeBackUnfinishedJob() final;
    Result<> keepUnfinishedJob() final { return journal_.setUnfinished({}); }
    RawValues takeLostValues() final { return std::exchange(lost_, {}); }
    int losses() const final { return losses_; }

    // For the driver's table and defect list.

    /// Before a write, with the values that it replaces.
    void noteComing(const RawValues& before);
    /// The running job fails if the camera turns out to have lost this.
    void relyOn(const QString& key, const QString& value);
    bool reliesOn(const QString& key) const { return relied_.contains(key); }
    /// As relyOn(), after a write.
    void noteWritten(const QString& key, const QString& value);

protected:
    using Camera::Camera;

    /// Asks the camera. It leaves out what is not available.
    virtual Result<RawValues> readRaw(const std::set<QString>& keys) = 0;
    /// Writes and verifies values that the camera has held before.
    virtual Result<Change> putBack(const RawValues& values) = 0;
    /// Has everything read again.
    virtual void forget() = 0;
    /// For a driver that keeps replies for the length of a job.
    virtual void forgetReads() {}
    /// As Channel::interruptions().
    virtual std::size_t interruptions() = 0;
    /// Runs `work` while the link takes no notice of a stop.
    virtual Result<> holdOffStop(const Work& work) = 0;

    Error noteLoss();
    /// Before anything is stored.
    Result<> requireFinished();
    /// What set() can refuse without asking the camera.
    Result<> requireSettable(std::span<const Assignment> assignments, const std::optional<GammaTable>& table) const;

    ValueJournal journal_;
    std::optional<Task> task_;
    int jobDepth_ = 0;
    int unstoppableDepth_ = 0;
    bool isOneWrite_ = false;           ///< It arrives whole or not at all, and needs no journal.
    std::vector<RawValues*> toPutBack_; ///< For each change that is under way, the earlier values.
    RawValues relied_;
    std::size_t interruptions_ = 0; ///< As of when `relied_` was last known to hold.
    RawValues witnesses_;           ///< What this connection has set. A power cycle would show in it.
    RawValues lost_;
    int losses_ = 0;
};

} // namespace camtune
