#pragma once

#include "core/drivers/genicam/node_access.h"

namespace camtune {

/// The steps of one gamma table, as a piece of the camera's memory that a few requests carry.
class TableBlock {
public:
    /// Selects a step, and so the table too.
    using SelectStep = std::function<Result<>(std::size_t step)>;

    /// Nothing unless the addresses of LUTValue are evenly spaced, or LUTAddress or LUTValueAll gives the place.
    static Result<std::optional<TableBlock>> find(CameraNodes& nodes, std::size_t steps, SelectStep select);

    std::size_t length() const { return length_; }
    /// It fails with ErrorKind::Refused if the block does not agree with LUTValue in some samples.
    Result<std::vector<int>> read();
    /// It fails likewise once the camera has acknowledged two writes and kept its table.
    Result<> write(std::span<const int> steps);

private:
    TableBlock(CameraNodes& nodes, std::size_t steps, SelectStep select)
        : nodes_(&nodes), select_(std::move(select)), steps_(steps) {}

    Result<bool> findByAddresses();
    Result<bool> findByLength();
    /// Where the byte of that weight of a step lies.
    std::size_t placeOf(std::size_t step, std::size_t weight) const {
        return step * stride_ + (bigEndian_ ? width_ - 1 - weight : weight);
    }
    std::vector<int> decode() const;

    CameraNodes* nodes_;
    SelectStep select_;
    std::size_t steps_;
    std::uint64_t address_ = 0;
    std::size_t length_ = 0;
    std::size_t stride_ = 0;
    std::size_t width_ = 0;
    bool bigEndian_ = false;
    Bytes bytes_; ///< As they were last read or written, with what lies between the steps.
    Bytes beforeWrite_;
    int writesInVain_ = 0;
};

} // namespace camtune
