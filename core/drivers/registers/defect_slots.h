#pragma once

#include "core/drivers/registers/register_values.h"

namespace camtune {

/// A defect table that is reached one slot at a time, through an index and a command register.
class DefectSlots final : public DefectPort {
public:
    DefectSlots(const RegisterMap& description, Protocol& protocol, Channel& channel, RegisterValues& values)
        : layout_(*description.defectTable), sensor_(description.sensorSize), protocol_(protocol), channel_(channel),
          values_(values) {}

    Result<std::size_t> rowSize(Direction /*direction*/, std::size_t /*count*/,
                                std::optional<Duration> /*budget*/) override {
        return 2;
    }
    Result<std::vector<int>> read(std::size_t first, std::span<const std::optional<int>> expected,
                                  Reading reading) override;
    Result<> write(std::size_t first, std::span<const int> row, const PartlyKnown& held,
                   const Progress& progress) override;
    bool hasCommit() const override { return true; }
    Result<> commit() override { return protocol_.commandToSave(layout_.command, layout_.saveCode); }
    Slots slots() const override { return Slots::Fixed; }
    /// The manual does not say.
    std::optional<TablePoint> freeValue() const override { return std::nullopt; }

private:
    /// Has the camera show the slot, and reads these registers once.
    Result<Registers> look(int slot, const Addresses& addresses);
    Result<TablePoint> readSlot(int slot, std::optional<TablePoint> expected);

    const DefectTableLayout& layout_;
    QSize sensor_;
    Protocol& protocol_;
    Channel& channel_;
    RegisterValues& values_;
    std::optional<TablePoint> filler_; ///< What the free slots have been seen to hold.
    std::optional<TablePoint> last_;
};

} // namespace camtune
