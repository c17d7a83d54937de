#pragma once

#include "core/camera/power_cycle_guard.h"
#include "core/camera/table.h"

namespace camtune {

/// The pixels that the camera corrects.
class DefectList {
public:
    explicit DefectList(Unit& unit);

    int slotsRead() const;
    bool isRead() const { return table_.isConfirmed(); }
    /// For when the camera may have lost or changed the table.
    void invalidate();
    /// It fails if the camera has restarted meanwhile, and the table has changed.
    Result<> readRest(const Progress& progress = {}, Reading reading = Reading::Quick);
    /// The slots that have been read.
    DefectMap map() const;
    /// What it holds after a power cycle, once that is known.
    std::optional<DefectEntries> stored() const;

    /// These read the rest first, and read back every slot that they write.
    Result<> add(std::span<const SensorPoint> points);
    Result<> remove(std::span<const SensorPoint> points);
    /// Makes the table hold exactly these entries, in these slots unless the camera chooses them.
    Result<> replace(std::span<const DefectEntry> entries);
    /// Refuses what remove() would refuse. The table must have been read.
    Result<> requireListed(std::span<const SensorPoint> points) const;

    // The rest is for core/camera.

    /// Where the camera chooses the slots, these two are in the order of the pixels, so that they can be compared.
    DefectEntries entries() const;
    QString raw() const { return rawOf(entries()); }
    /// What the camera holds, with as little reading as tells that.
    Result<QString> present();
    /// As replace(), within a transaction, and without deciding anything.
    Result<> write(const DefectEntries& entries);
    /// Reads a few slots that would show a power cycle.
    Result<bool> isUnchanged(Effort effort);
    /// One short step of reading it between jobs. False if nothing is left.
    Result<bool> readAhead();
    void doubt();

private:
    /// Gives the entries that the table is to hold, from those that it holds.
    using Plan = std::function<Result<DefectEntries>(const DefectMap&)>;

    DefectMap mapBy(DefectRule rule) const;
    bool hasOwnSlots() const { return port_.slots() == DefectPort::Slots::Own; }
    /// Without what a job that was cut off has left half written.
    DefectMap soundMap() const;
    Result<> readMissing(const Progress& progress, Reading reading);
    Result<> refresh();
    Result<> edit(const Plan& plan);
    Result<> writeVerified(const DefectMap& wanted);
    Result<> writeSlots(const DefectMap& wanted);

    Unit& unit_;
    DefectPort& port_;
    Table table_;
    bool hasQuickLooks_ = false; ///< Some slot was read with Reading::Quick while the line had shown no fault.
    bool isThorough_ = false;    ///< Every slot was read with Reading::Thorough, or written.
};

} // namespace camtune
