#pragma once

#include "core/device/driver.h"
#include "core/drivers/described/write_planner.h"
#include "core/drivers/registers/register_map.h"

namespace camtune {

/// Reads and writes a camera's registers, keeps what it has seen, and tells the driver's observer.
class RegisterValues {
public:
    RegisterValues(Driver& driver, const RegisterMap& description, Protocol& protocol, Channel& channel,
                   Registers hostSettings)
        : driver_(driver), description_(description), protocol_(protocol), channel_(channel),
          known_(std::move(hostSettings)) {}

    /// What the camera has confirmed.
    const Registers& known() const { return known_; }
    /// Acknowledged, but not yet read back.
    const Registers& unconfirmed() const { return unconfirmed_; }
    /// Those that must be read before they count.
    Addresses unknownAmong(Addresses addresses) const;
    /// What is known stays on show until it is read again.
    void invalidate() { stale_ = keysOf(known_); }
    /// For settings that are about to change by CamTune's doing, but not by its writes.
    void forget();

    /// Asks the camera, whatever is known already.
    Result<Registers> read(const Addresses& addresses);
    /// Asks the camera only for those that are not known.
    Result<Registers> recall(const Addresses& addresses);

    /// Plans, writes and verifies a change that was resolved against `current`.
    Result<Change> write(const Registers& current, const RegisterChange& change);
    /// Writes what differs, with no read-back. read() confirms it later.
    Result<> stream(const RegisterRun& run);
    /// Writes and verifies registers that hold no setting, such as the index of the defect table.
    Result<> writeWorking(const Registers& words);

private:
    RawValues settingsAmong(const Registers& words) const;
    Result<> writeVerified(const PlannedWrite& write);
    Error notKept(Address address) const;

    Driver& driver_;
    const RegisterMap& description_;
    Protocol& protocol_;
    Channel& channel_;
    Registers known_;
    Registers unconfirmed_;
    Addresses stale_;
};

} // namespace camtune
