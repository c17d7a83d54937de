#pragma once

#include "core/model/job.h"

namespace camtune {

/// What the window knows of the camera.
struct CameraState {
    std::optional<Settings> settings; ///< Once the camera has been read.
    std::optional<DefectMap> defects; ///< Once every slot has been read.
    int defectSlotsRead = 0;
    std::optional<DefectEntries> storedDefects;
    std::optional<UnfinishedJob> unfinished;
    std::optional<Baud> baud;
    Identity identity;
};

/// What the camera no longer holds, as after a power cycle.
struct Loss {
    SavedState lost;
    /// With any, the lost calibration and defects may be another unit's, and would spoil this one.
    std::set<UnitDoubt> doubts;
};

/// Keeps the window's picture of the camera true, across reconnects: it reads what is not known yet, polls, and notices
/// losses. It runs on the link thread, and knows nothing of when.
class CameraMonitor {
public:
    struct Listener {
        std::function<void(const CameraState&)> stateRead;
        std::function<void(const Loss&)> valuesLost;
        std::function<void(const QString& message)> warned;
    };

    explicit CameraMonitor(Listener listener) : listener_(std::move(listener)) {}

    /// Reads a camera that has just been connected. `connected` is called before any loss is reported.
    Result<> readAtConnection(Camera& camera, const std::function<void()>& connected);
    /// One step of reading what is not known. False if nothing is left.
    Result<bool> readAhead(Camera& camera);
    Result<> poll(Camera& camera);

    /// Of the values that a job has changed. They are looked for after a power cycle, even where that takes long, as
    /// for a table.
    void watchEdits(std::set<QString> keys) { editedKeys_.merge(keys); }
    /// For after a job that has succeeded. What it has made unknown, as by loading a user set, may be anything now.
    void dropUnknownEdits(Camera& camera);
    /// Publishes what a job has left. With `reachable` false it asks the camera nothing.
    Result<> afterJob(Camera& camera, bool reachable);
    /// `restarted` says that a job has met a power cycle.
    Result<> noticeLosses(Camera& camera, RawValues lost, bool restarted = false);

private:
    Result<> findUnfinishedJob(Camera& camera);
    /// Completes `lost` with those edits that Camera::readAll() has not read again.
    Result<RawValues> withLostEdits(Camera& camera, RawValues lost);
    void publish(Camera& camera);
    void compareDefects(Camera& camera);
    void report(Camera& camera, const SavedState& lost, const QString& numberBefore,
                const RawValues& storedBefore = {});
    RawValues storedValues() const { return state_.settings ? state_.settings->rawAtPowerOn : RawValues(); }
    QString serialNumber() const { return state_.identity.empty() ? QString() : state_.identity.front().second; }

    Listener listener_;
    CameraState state_;
    std::set<QString> editedKeys_;
    RawValues edits_; ///< Their last known values, which outlast a driver's forgetting them after a failure.
    std::optional<DefectEntries> lastDefects_;
    std::optional<DefectEntries> lastStoredDefects_;
    bool reconnected_ = false; ///< Since the defect table was last seen. Only then can the unit have been swapped.
};

/// Nothing until the table has been read.
std::optional<DefectEntries> defectEntriesOf(Camera& camera);

} // namespace camtune
