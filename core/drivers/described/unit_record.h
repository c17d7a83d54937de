#pragma once

#include "core/device/unit.h"
#include "core/drivers/described/register_map.h"

namespace camtune {

class RegisterCamera;

constexpr int unitRecordFormat = 1;

/// The part of a unit that tells it from others, or whose permanent copy cannot be read.
struct UnitState {
    /// With a power-on page, the calibration on that page. With memory banks, every live setting.
    Registers registers;
    DefectEntries defects;

    bool operator==(const UnitState&) const = default;
};

/// What CamTune has changed in one unit, kept in the user's data folder.
///
/// A saved defect table and a memory bank cannot be read. What a unit holds before CamTune first changes it is taken
/// for what it has stored, and the record keeps that until the next store.
///
/// A unit without a serial number is known by its state: the one that CamTune left, or the one that it has stored.
class UnitRecord {
public:
    /// Reads what it needs of the camera. `defects` are the table's present entries. It writes no file.
    static Result<UnitRecord> of(RegisterCamera& camera, const DefectEntries& defects);

    /// Whether CamTune has changed this unit before.
    bool isKnown() const { return known_; }
    UnitState present() const { return toState(live_); }
    /// What it holds after a power cycle, as far as is known.
    UnitState stored() const { return toState(stored_); }
    /// Whether CamTune left it with changes that were not stored, and it no longer holds them.
    bool hasLostChanges() const { return lostChanges_; }
    /// Whether a save that was not confirmed may have changed one of these in the memory bank.
    bool isInDoubt(const Addresses& addresses) const;
    /// The unit has had a state if every difference from the present one is one that CamTune made.
    UnitHistory history() const;

    /// Must succeed before the change is made. Afterwards each part may be as it was, or as in `wanted`.
    Result<> noteComing(const UnitState& wanted);
    /// Must succeed before a memory bank is saved. Until noteStored(), the bank may hold the old or the new values.
    Result<> noteStoring();
    /// These only warn of a failure, since the camera has been changed by then.
    void noteReached(const UnitState& reached);
    void noteStored(const UnitState& reached);
    /// For a unit that is given another's calibration and defects. From then on only its port tells the two apart.
    void tieToPort();

private:
    /// Each register and each occupied slot by a name, so that one comparison serves both.
    using Cells = std::map<QString, QString>;

    explicit UnitRecord(RegisterCamera& camera) : camera_(&camera) {}
    Cells toCells(const UnitState& state) const;
    UnitState toState(const Cells& cells) const;
    QString folder() const;
    Result<> load(const QString& path);
    /// Continues the record from the present state. False if it is another unit's.
    bool takeUp(const QString& serialNumber, const Cells& present);
    void moveTo(const UnitState& state);
    Result<> saveBeforeChange();
    Result<> save();

    RegisterCamera* camera_;
    QString path_; ///< Of the file that the next save replaces. Empty for a new record.
    bool known_ = false;
    bool lostChanges_ = false;
    QString serialNumber_;
    QString port_;
    Cells live_;
    Cells stored_;
    Cells storing_;                             ///< What a save that was not confirmed was about to store.
    Cells coming_;                              ///< What a change that may have been cut off was about to write.
    std::set<std::pair<QString, QString>> had_; ///< Both ends of every change.
};

} // namespace camtune
