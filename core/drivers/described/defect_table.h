#pragma once

#include "core/device/abilities.h"
#include "core/drivers/described/journal.h"
#include "core/drivers/described/power_cycle_guard.h"

namespace camtune {

/// The camera's defect table, which is reached one slot at a time through an index and a command register.
class DefectTable final : public DefectList {
public:
    /// The camera must have one.
    explicit DefectTable(RegisterCamera& camera);

    int slotsRead() const override { return static_cast<int>(slots_.size()); }
    bool isRead() const override { return slotsRead() == layout_.capacity; }
    void forget() override;
    /// If the camera fell silent meanwhile, it reads all again and fails unless the table has stayed the same.
    Result<> readRest(const Progress& progress = {}, Reading how = Reading::Quick) override;
    DefectMap map() const override;
    std::optional<DefectEntries> stored() const override;
    Result<> add(std::span<const SensorPoint> points) override;
    Result<> remove(std::span<const SensorPoint> points) override;
    Result<> replace(std::span<const DefectEntry> defects) override;
    /// It is in power_on.cpp, with the other permanent writes.
    Result<> store(const BackupKeeper& keeper, const Progress& progress = {}) override;

    /// One step of a long job, so that other work can come between.
    Result<> readNextSlot(Reading how = Reading::Quick);
    /// Writes each slot back to what it held before a change, if it still holds what the change wrote.
    Result<> takeBack(const std::map<int, SlotChange>& changes);
    /// What one slot holds. It asks the camera only if the slot has not been read.
    Result<TablePoint> look(int slot);

    /// Looks at the slot that was written last, and forgets the table if that has been lost, as in a power cycle.
    Result<> checkLastWrite();

    /// Marks the camera, so that a power cycle from now on is noticed for the table too. It then makes sure of the
    /// whole table, and fails if that is not as it was last seen. For use within RegisterCamera::confirmed().
    Result<> readUnderMark(const Progress& progress = {}, Reading how = Reading::Quick);

    /// Makes the table permanent. The saved table cannot be read back, so success means "acknowledged".
    /// After readUnderMark() it also means that the table that was read is the one that was saved.
    Result<> save(const Progress& progress = {});

private:
    Result<> load(int slot);
    Result<TablePoint> readSlot(int slot, std::optional<TablePoint> expected = std::nullopt);
    Result<> writeSlot(const DefectEntry& entry);
    /// Reads the slots that have not been read, once.
    Result<> readMissing(const Progress& progress, Reading how);
    Result<> readAgain(const Progress& progress, Reading how);
    Result<> write(const DefectEntries& writes);
    /// The user has now said what the table is to hold, so no unfinished job is held against it.
    void settle();
    /// Checks the slots that a plan rests on, plans again if one was not as thought, and writes.
    Result<> carryOut(const std::function<Result<DefectEntries>(const DefectMap&)>& plan);

    RegisterCamera& camera_;
    const DefectTableLayout& layout_;
    std::vector<TablePoint> slots_;
    PowerCycleGuard::Moment trustedAt_;  ///< Up to then, no power cycle can have followed the reading of a slot.
    PowerCycleGuard::Moment comparedAt_; ///< By then, the table had been whole as it was read, if only for a moment.
    std::optional<DefectEntry> lastWrite_;
    /// The fewest looks at its top byte from which a slot was taken as free. Nothing if all were read whole.
    std::optional<int> fewestReads_;
};

} // namespace camtune
