#pragma once

#include "core/device/raw_values.h"

#include <QStringList>

namespace camtune {

class Unit;

/// How much of a table is read to tell that it has not changed.
enum class Effort { Full, Brief };

/// Notices that the camera has lost its live settings.
///
/// A camera that was switched off and on answers as before, but has lost all that was not stored. So whenever the line
/// has had an interruption, what the job has read or written is read again before it counts. A witness is a value that
/// differs from the stored one, and so would show a power cycle by itself.
class PowerCycleGuard {
public:
    explicit PowerCycleGuard(Unit& unit) : unit_(unit) {}

    /// While one exists, every value that is read or written is relied on. They nest.
    class Job {
    public:
        explicit Job(PowerCycleGuard& guard);
        ~Job();
        Job(const Job&) = delete;
        Job& operator=(const Job&) = delete;

    private:
        PowerCycleGuard& guard_;
    };

    /// These three are as in DriverObserver, and take tables too.
    Result<> afterRead(const RawValues& values);
    void afterWrite(const RawValues& values);
    void invalidate(const std::function<bool(const QString&)>& moves);

    /// What the camera was last seen to hold, without what moves by itself.
    const RawValues& held() const { return held_; }
    bool reliesOn(const QString& key) const { return relied_.contains(key); }
    /// The running job then also fails if something that was read before it is lost.
    void relyOnAllHeld();

    /// Leaves the camera at rest, and fails unless it still holds all that is relied on. It reads next to nothing if
    /// the camera has answered every time and without a pause.
    Result<> confirm();
    /// For between two steps. It does not even rest the camera unless there was an interruption.
    Result<> confirmIfInterrupted();
    /// Between jobs. It reads one witness, and counts a loss if that or anything else has changed.
    Result<> poll();

    /// Whether this job has first read some value after a silence. A power cycle then leaves nothing to compare with.
    bool wasSilentBeforeReading() const { return silentBeforeReading_; }
    /// Whether the job relies on a witness, so that the camera cannot have been off.
    Result<bool> hasWitness();

    int losses() const { return losses_; }
    /// Counts a loss, has everything read again, and gives the error for it.
    Error declareLoss();
    bool hasLostValues() const { return !lost_.empty(); }
    RawValues drainLostValues() { return std::exchange(lost_, {}); }

private:
    bool showsLoss(const QString& key, const QString& value) const;
    bool isWitness(const QString& key) const;
    Result<RawKeys> findWitnesses();
    /// The few keys that stand for all that is relied on.
    Result<RawKeys> chooseSample();
    Result<> readAgain(const RawKeys& keys, Effort effort);

    Unit& unit_;
    RawValues held_;
    RawValues beforeLoss_; ///< What was held at the last loss, until it is read again.
    RawValues lost_;
    RawKeys written_; ///< By this connection.
    int losses_ = 0;
    std::size_t pollTurn_ = 0;

    int jobs_ = 0;
    RawKeys relied_;
    QStringList writes_;          ///< One key for each write since the last confirmation.
    std::size_t confirmedAt_ = 0; ///< The line's count of interruptions.
    bool isConfirming_ = false;
    std::size_t unansweredAtStart_ = 0;
    bool silentBeforeReading_ = false;
};

} // namespace camtune
