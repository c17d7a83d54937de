#pragma once

#include "camera.h"
#include "defect_map.h"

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
    Result<> readRest(const Progress& progress = {}, Care care = Care::Quick);
    /// The slots that have been read.
    DefectMap map() const { return {camera_.description().sensorSize, slots_, camera_.facts().defectRule()}; }

    /// These read the rest first, and read back every slot that they write.
    Result<> add(std::span<const SensorPoint> points);
    Result<> remove(std::span<const SensorPoint> points);
    /// Makes the table hold exactly these entries. Returns whether it changed.
    Result<bool> replace(std::span<const Defect> defects);

    /// Looks at the slot that was written last, and forgets the table if that has been lost, as in a power cycle.
    Result<> checkLastWrite();

    /// Makes the table permanent. The saved table cannot be read back, so success means "acknowledged".
    Result<> save();

private:
    Result<> load(int slot);
    Result<SensorPoint> readSlot(int slot, std::optional<SensorPoint> expected = std::nullopt);
    Result<> writeSlot(const Defect& entry);
    Result<> writeWorking(const Registers& words);
    /// Checks the slots that a plan rests on, plans again if one was not as thought, and writes.
    Result<> carryOut(const std::function<Result<std::vector<Defect>>(const DefectMap&)>& plan);

    Camera& camera_;
    const DefectTableLayout& layout_;
    std::vector<SensorPoint> slots_;
    std::optional<Defect> lastWrite_;
    /// The fewest looks at its top byte from which a slot was taken as free. Nothing if all were read whole.
    std::optional<int> fewestGlances_;
};

} // namespace camtune
