#pragma once

#include "core/drivers/genicam/genicam_description.h"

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
    bool hasCommit() const override { return !saveCommand_.isEmpty(); }
    Result<> commit() override;
    QString channel() const override { return channel_; }
    void useChannel(const QString& channel) override { channel_ = channel; }

    /// Takes the channel that the camera has selected.
    Result<> followSelector();

private:
    /// Where LUTValueAll has the steps, as the addresses of LUTValue prove it.
    struct Block {
        std::uint64_t first = 0;
        std::uint64_t stride = 0;
        std::uint64_t width = 0;
        std::uint64_t length = 0;
        bool bigEndian = false;
        QByteArray bytes{}; ///< As it was last read or written, with what lies between the steps.

        /// Where the byte of that weight of a step lies.
        qsizetype placeOf(std::size_t step, std::uint64_t weight) const {
            const std::size_t offset = first + step * stride + (bigEndian ? width - 1 - weight : weight);
            return static_cast<qsizetype>(offset);
        }
    };

    Selection selectionOf(std::optional<std::size_t> step) const;
    Result<std::optional<Block>> findBlock();
    Result<std::vector<int>> readBlock(Block& block);
    Result<> writeBlock(Block& block, std::span<const int> steps);
    Result<> writeInOrder(std::span<const int> steps);

    Driver& driver_;
    const GenicamDescription& description_;
    CameraNodes& nodes_;
    QString channel_;
    QString saveCommand_;
    bool takesOnlyWhole_;
    std::map<QString, std::optional<Block>> blocks_; ///< By channel, once it has been looked for.
};

} // namespace camtune
