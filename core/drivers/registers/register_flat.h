#pragma once

#include "core/device/driver.h"
#include "core/protocol/xiimus_table.h"

namespace camtune {

/// The XIIMUS's table: for each pixel and each colour three bytes, the highest first, with the gain above the offset.
class RegisterFlat final : public BlindFlatPort {
public:
    static constexpr int bitsPerEntry = 24;

    RegisterFlat(const FlatTableShape& shape, const XiimusProtocol& protocol, Channel& channel)
        : shape_(shape), channel_(channel), table_(protocol, channel, shape.entries() * bitsPerEntry / 8) {}

    Result<std::vector<int>> readStored(std::span<const int> expected, const Progress& progress) override;
    Result<> writeLive(std::span<const int> words, const Progress& progress) override {
        return table_.write(pack(words), Page::Live, progress);
    }
    Result<> writeStored(std::span<const int> words, const Progress& progress) override {
        return table_.write(pack(words), Page::PowerOn, progress);
    }
    Result<> reload() override { return table_.reload(); }
    Duration timeToRead() const override { return table_.timeToRead(); }

    /// Comes before the camera is looked for.
    Result<> endTransfer(const ConnectOptions& options);

private:
    Bytes pack(std::span<const int> words) const;
    /// The place among the offsets of an entry on the wire.
    std::size_t placeOf(std::size_t entry) const {
        return entry % shape_.planes * shape_.columns + entry / shape_.planes;
    }
    int offsetBits() const;

    const FlatTableShape& shape_;
    Channel& channel_;
    XiimusTable table_;
};

} // namespace camtune
