#pragma once

#include "core/drivers/described/register_map.h"

namespace camtune {

class RegisterCamera;

/// Notices a power cycle in the middle of a job.
///
/// A camera that was switched off and on answers as before, but has lost all that was not stored. So whenever the
/// channel has had an interruption, what the job has read or written is read again before it counts.
class PowerCycleGuard {
public:
    explicit PowerCycleGuard(RegisterCamera& camera) : camera_(camera) {}

    /// While one exists, every value that is read or written is relied on. They nest.
    class Scope {
    public:
        explicit Scope(PowerCycleGuard& guard);
        ~Scope() { --guard_.scopes_; }
        Scope(const Scope&) = delete;
        Scope& operator=(const Scope&) = delete;

    private:
        PowerCycleGuard& guard_;
    };

    /// Leaves the camera at rest, and fails unless it still holds all that is relied on.
    /// It reads nothing if the camera has answered every time and without a pause.
    Result<> confirm();
    /// For between two steps: it does not even rest the camera unless there was an interruption.
    Result<> confirmIfInterrupted();
    /// How often a job has found that the camera lost what it relied on.
    int losses() const { return losses_; }
    /// Counts a loss, and gives the error for it.
    Error noteLoss();

    /// A moment in the connection, for what has to be confirmed by other means.
    struct Moment {
        int scope = 0;
        std::size_t interruptions = 0;
    };
    Moment now();
    /// Whether there was an interruption since then. Those before the present scope do not count.
    bool wasInterruptedSince(Moment moment);
    bool isInThisScope(Moment moment) const { return moment.scope == began_.scope; }

    /// Whether a question went unanswered in this scope before the camera's settings had all been read once.
    /// A power cycle then leaves nothing to compare with.
    bool wasSilentBeforeFirstReading() const { return silentBeforeFirstReading_ && isInThisScope(*firstReading_); }
    /// Whether that was so, and nothing that has been read shows the camera to have stayed on.
    Result<bool> mayHaveLostAll();
    void noteReading();

    void relyOn(const Addresses& addresses);
    bool reliesOn(Address address) const { return scopes_ > 0 && relied_.contains(address); }
    void noteWrite(const Addresses& addresses);

    /// Puts a value into a scratch register that a power cycle clears. For as long as it stays there, one read shows
    /// that nothing was lost, which also covers the defect table. The camera must have such a table.
    Result<> mark();
    /// For when the scratch register is needed, or cannot be trusted.
    void dropMark() { mark_.clear(); }
    bool hasMark() const { return scopes_ > 0 && !mark_.empty(); }
    /// Whether a question went unanswered before the mark was in place, which the mark says nothing about.
    bool wasSilentBeforeMark() const { return silentBeforeMark_; }
    /// Whether the mark is still there. One that has gone is dropped.
    Result<bool> checkMark();
    /// Reads the mark, and fails if it has gone.
    Result<> confirmMark();

private:
    /// The fewest of `addresses` that would show a power cycle.
    Result<Addresses> witnessesAmong(const Addresses& addresses);

    RegisterCamera& camera_;
    int scopes_ = 0;
    Moment began_; ///< Of the outermost scope.
    int losses_ = 0;
    Addresses relied_;
    std::size_t confirmedAt_ = 0;  ///< The channel's count of interruptions.
    std::vector<Address> written_; ///< Since the last confirmation, in order.
    Registers mark_;
    bool silentBeforeMark_ = false;
    std::optional<Moment> firstReading_;
    bool silentBeforeFirstReading_ = false;
};

} // namespace camtune
