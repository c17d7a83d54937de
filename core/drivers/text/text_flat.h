#pragma once

#include "core/device/driver_parts.h"
#include "core/drivers/text/text_line.h"

namespace camtune {

/// The flat-field table of a text camera, in blocks of offsets and of gains.
class TextFlat final : public FlatPort {
public:
    TextFlat(const TextFlatTable& table, TextLine& line, Channel& channel)
        : layout_(table.layout), line_(line), channel_(channel) {}

    Result<std::size_t> rowSize(Direction /*direction*/, std::size_t /*count*/,
                                std::optional<Duration> /*budget*/) override {
        return layout_.block;
    }
    Result<std::vector<int>> read(std::size_t first, std::span<const std::optional<int>> expected,
                                  Reading reading) override;
    Result<> write(std::size_t first, std::span<const int> row, const PartlyKnown& held,
                   const Progress& progress) override;
    Duration timeToRead() const override;

private:
    const ArrayLayout::Column& columnOf(std::size_t first) const { return layout_.columns[first / layout_.size]; }
    Request requestFor(const Dialogue& dialogue, std::size_t first, Intent (*intent)(const QString&)) const;

    const ArrayLayout& layout_;
    TextLine& line_;
    Channel& channel_;
};

} // namespace camtune
