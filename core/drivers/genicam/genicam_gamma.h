#pragma once

#include "core/drivers/genicam/genicam_description.h"
#include "core/drivers/genicam/table_block.h"

namespace camtune {

/// The table behind LUTIndex and LUTValue.
class GenicamGamma final : public GammaPort {
public:
    GenicamGamma(Driver& driver, const GenicamDescription& description, CameraNodes& nodes);

    Result<std::size_t> rowSize(Direction direction, std::size_t count, std::optional<Duration> budget) override;
    Result<std::vector<int>> read(std::size_t first, std::span<const std::optional<int>> expected,
                                  Reading reading) override;
    Result<> write(std::size_t first, std::span<const int> row, const PartlyKnown& held,
                   const Progress& progress) override;
    Duration timeToSend() const override;
    bool hasCommit() const override { return !saveCommand_.isEmpty(); }
    Result<> commit() override;
    QString channel() const override { return channel_; }
    void useChannel(const QString& channel) override { channel_ = channel; }

    /// Takes the channel that the camera has selected.
    Result<> followSelector();

private:
    Selection selectionOf(std::optional<std::size_t> step) const;
    /// Whether the result of the present channel's block stands. After a refusal, the steps go one by one from then on.
    bool keepsBlock(const Result<>& result);
    Result<> writeInOrder(std::span<const int> steps);

    Driver& driver_;
    const GenicamDescription& description_;
    CameraNodes& nodes_;
    QString channel_;
    QString saveCommand_;
    bool takesOnlyWhole_;
    std::map<QString, std::optional<TableBlock>> blocks_; ///< By channel, once it has been looked for.
};

} // namespace camtune
