#pragma once

#include "core/device/driver.h"
#include "core/drivers/text/text_line.h"

namespace camtune {

/// The defect table of a text camera: slots with a free marker, or a counted list.
class TextDefects final : public DefectPort {
public:
    TextDefects(const TextDefectTable& table, TextLine& line, Channel& channel)
        : table_(table), line_(line), channel_(channel) {}

    Result<std::size_t> rowSize(Direction direction, std::size_t count, std::optional<Duration> budget) override;
    Result<std::vector<int>> read(std::size_t first, std::span<const std::optional<int>> expected,
                                  Reading reading) override;
    Result<> write(std::size_t first, std::span<const int> row, const PartlyKnown& held,
                   const Progress& progress) override;
    Slots slots() const override { return table_.count ? Slots::Own : Slots::Gapless; }
    std::optional<TablePoint> freeValue() const override { return table_.count ? noDefect : table_.free; }

private:
    Request requestFor(const Dialogue& dialogue, std::size_t slot, Intent (*intent)(const QString&)) const;
    Result<std::vector<int>> readListed(std::size_t slot);
    Result<> editList(std::span<const int> wanted, const PartlyKnown& held);

    const TextDefectTable& table_;
    TextLine& line_;
    Channel& channel_;
    std::size_t count_ = 0;
    std::size_t nextSlot_ = 0; ///< The count holds for a reading that goes on here.
};

} // namespace camtune
