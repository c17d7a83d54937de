#pragma once

#include "core/camera/flat_state.h"
#include "core/device/settings.h"

namespace camtune {

/// A camera's own flat-field correction, as Description::flatScheme gives it. It is read only when it is needed, since
/// that can take minutes.
class FlatField {
public:
    explicit FlatField(Unit& unit);

    const FlatScheme& scheme() const;
    /// Finds out what an undo would have to put back.
    Result<> prepare();
    /// These two need FlatScheme::table. A live table that cannot be read is the one that CamTune has last sent to this
    /// unit, or else the stored one.
    Result<std::vector<int>> read();
    Result<> write(std::span<const int> words);
    /// Has the camera calibrate itself, and waits for it. It must run within a transaction.
    Result<> run(const FlatScheme::Run& run);
    /// As Camera::runAndPutBack() would have it, but it keeps the correction that `work` has made if that succeeds.
    Result<> keepThrough(const std::function<Result<>(const Work&)>& putBack, const Work& work);

    /// If it is set, it is told how far a transfer of the table has come.
    Progress progress;

    // The rest is for core/camera.

    /// Nothing for a correction that is stored at once, and so has no live state of its own.
    Result<RawValues> present(Reading reading);
    /// Gives a sentence if the value cannot be brought back. It must run within a transaction.
    Result<QStringList> write(const QString& value);
    /// Whether a change of it would show a power cycle, at little cost.
    bool canWitness() const;
    Result<bool> isUnchanged(Effort effort) { return state_->isUnchanged(effort, progress); }
    /// Whether the live table is only remembered from an earlier connection. A power cycle since would not show.
    bool isHearsay() const { return !state_->isSure(); }
    /// Whether it is worth a place in a backup that the user has not asked to have it.
    bool isAtHand();
    /// Waits while the status of the run says that the camera is busy, and gives the status.
    Result<const Choice*> awaitEnd(const FlatScheme::Run& run);
    void doubt() { state_->doubt(); }
    void afterPowerCycle() { state_->afterPowerCycle(); }
    void show(Settings& settings);
    /// Each is null for another kind of camera.
    BlindFlatState* blind() { return dynamic_cast<BlindFlatState*>(state_.get()); }
    OpaqueFlatState* opaque() { return dynamic_cast<OpaqueFlatState*>(state_.get()); }

private:
    Unit& unit_;
    std::unique_ptr<FlatState> state_;
    std::optional<QString> shown_;
};

} // namespace camtune
