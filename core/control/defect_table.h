#pragma once

#include "core/control/camera.h"
#include "core/defects/defect_map.h"

namespace camtune {

Result<> requireDefectTable(const Description& description);

/// The camera's defect table, which is reached one slot at a time through an index and a command register.
class DefectTable {
public:
    /// The camera must have one.
    explicit DefectTable(Camera& camera);

    enum class Care {
        Quick, ///< A slot that looks free is looked at once, unless the line has shown a fault.
        Full,  ///< Every slot is looked at twice, for a backup.
    };

    int slotsRead() const { return static_cast<int>(slots_.size()); }
    /// For when the camera may have lost or changed the table.
    void forget();
    bool isRead() const { return slotsRead() == layout_.capacity; }
    /// One step of a long job, so that other work can come between.
    Result<> readNextSlot(Care care = Care::Quick);
    /// If the camera fell silent meanwhile, it reads all again and fails unless the table has stayed the same.
    Result<> readRest(const Progress& progress = {}, Care care = Care::Quick);
    /// The slots that have been read.
    DefectMap map() const { return {camera_.description().sensorSize, slots_, camera_.facts().defectRule()}; }

    /// These read the rest first, and read back every slot that they write.
    Result<> add(std::span<const SensorPoint> points);
    Result<> remove(std::span<const SensorPoint> points);
    /// Makes the table hold exactly these entries. Returns whether it changed.
    Result<bool> replace(std::span<const Defect> defects);

    /// Writes each slot back to what it held before a change, if it still holds what the change wrote.
    Result<> takeBack(const std::map<int, SlotChange>& changes);
    /// What one slot holds. It asks the camera only if the slot has not been read.
    Result<SensorPoint> look(int slot);

    /// Looks at the slot that was written last, and forgets the table if that has been lost, as in a power cycle.
    Result<> checkLastWrite();

    /// Marks the camera, so that a power cycle from now on is noticed for the table too. It then makes sure of the
    /// whole table, and fails if that is not as it was last seen. For use within Camera::confirmed().
    Result<> readUnderMark(const Progress& progress = {}, Care care = Care::Quick);

    /// Makes the table permanent. The saved table cannot be read back, so success means "acknowledged".
    /// After readUnderMark() it also means that the table that was read is the one that was saved.
    Result<> save(const Progress& progress = {});

private:
    Result<> load(int slot);
    Result<SensorPoint> readSlot(int slot, std::optional<SensorPoint> expected = std::nullopt);
    Result<> writeSlot(const Defect& entry);
    /// Reads the slots that have not been read, once.
    Result<> readMissing(const Progress& progress, Care care);
    Result<> readAgain(const Progress& progress, Care care);
    Result<> write(const std::vector<Defect>& writes);
    /// The user has now said what the table is to hold, so no unfinished job is held against it.
    void settle();
    /// Checks the slots that a plan rests on, plans again if one was not as thought, and writes.
    Result<> carryOut(const std::function<Result<std::vector<Defect>>(const DefectMap&)>& plan);

    Camera& camera_;
    const DefectTableLayout& layout_;
    std::vector<SensorPoint> slots_;
    PowerCycleGuard::Moment trustedAt_;  ///< Up to then, no power cycle can have followed the reading of a slot.
    PowerCycleGuard::Moment comparedAt_; ///< By then, the table had been whole as it was read, if only for a moment.
    std::optional<Defect> lastWrite_;
    /// The fewest looks at its top byte from which a slot was taken as free. Nothing if all were read whole.
    std::optional<int> fewestReads_;
};

} // namespace camtune
