#pragma once

#include "core/genicam/node_map.h"

#include <bit>

namespace camtune {

/// The parts of a frame that comes in chunks. Each ends with its id and its length, so they are found from the end.
struct Chunks {
    /// GigE Vision gives ids and lengths high byte first, and USB3 Vision low byte first.
    Chunks(ByteView payload, std::endian order);

    std::map<std::uint32_t, ByteView> byId;
    ByteView first; ///< It holds the picture. Empty if the lengths do not lead to the start.
};

/// Works out the features that a description places in chunks. Aravis would read past the end of a short chunk.
class ChunkReader {
public:
    /// Any other register that they depend on is read once, through `camera`.
    static Result<std::unique_ptr<ChunkReader>> create(const GenicamXml& xml, NodeMap::Port camera);

    /// Those that these chunks hold. Texts are left out, so each name and value is a plain word or a number.
    std::map<QString, QString> valuesIn(const Chunks& chunks);
    void forgetRegisters() { registers_.clear(); }

private:
    explicit ChunkReader(NodeMap::Port camera) : camera_(std::move(camera)) {}
    Result<> read(std::uint64_t address, std::span<std::uint8_t> bytes);

    NodeMap::Port camera_;
    std::unique_ptr<NodeMap> map_;
    std::vector<std::uint32_t> ids_;            ///< In the order of their blocks of addresses.
    std::map<QString, std::uint32_t> features_; ///< Each with the id of a chunk that it needs.
    std::map<std::pair<std::uint64_t, std::size_t>, Result<Bytes>> registers_;
    const Chunks* present_ = nullptr;
};

} // namespace camtune
