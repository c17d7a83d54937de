#pragma once

#include "core/drivers/genicam/genicam_description.h"

namespace camtune {

/// A defect list that is reached through features, as a DefectScheme says.
class GenicamDefects final : public DefectPort {
public:
    GenicamDefects(Driver& driver, const GenicamDescription& description, CameraNodes& nodes)
        : driver_(driver), scheme_(*description.defectScheme), capacity_(description.defectSlots), nodes_(nodes) {}

    Result<std::size_t> rowSize(Direction direction, std::size_t count, std::optional<Duration> budget) override;
    Result<std::vector<int>> read(std::size_t first, std::span<const std::optional<int>> expected,
                                  Reading reading) override;
    Result<> write(std::size_t first, std::span<const int> row, const PartlyKnown& held,
                   const Progress& progress) override;
    bool hasCommit() const override { return !scheme_.save.isEmpty(); }
    Result<> commit() override;
    Slots slots() const override { return Slots::Own; }

private:
    /// An empty index leaves that where it is.
    Selection selectionOf(const QString& index) const;
    /// Finds where the index starts, and how long the list is.
    Result<> readExtent();
    Result<std::vector<int>> readSlot(int slot);
    Result<> runSteps(const DefectScheme::Steps& steps, int slot, TablePoint point,
                      const std::vector<TablePoint>& slots);
    Result<> edit(std::vector<TablePoint> slots, const std::set<TablePoint>& wanted);

    Driver& driver_;
    const DefectScheme& scheme_;
    int capacity_;
    CameraNodes& nodes_;
    int firstIndex_ = 0;
    int count_ = 0;
    int nextSlot_ = 0; ///< The count holds for a reading that goes on here.
};

} // namespace camtune
