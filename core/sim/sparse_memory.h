#pragma once

#include "core/genicam/node_map.h"

#include <QMap>
#include <map>

namespace camtune::sim {

/// The registers of a GenICam camera: 64-bit addresses, of which few are used. What was never written reads as zero.
class SparseMemory {
public:
    /// For each byte that has a value for each value of some selectors, where those lie.
    using Banks = std::map<std::uint64_t, std::vector<NodePlace>>;

    void read(std::uint64_t address, std::span<std::uint8_t> bytes, const Banks& banks = {}) const;
    void write(std::uint64_t address, ByteView bytes, const Banks& banks = {});

    /// Equal for memories that read alike.
    QString toText() const;
    static SparseMemory fromText(const QString& text);

private:
    QByteArray bankOf(const std::vector<NodePlace>& selectors) const;
    std::uint8_t at(std::uint64_t address) const;

    QMap<quint64, QByteArray> pages_;
    QMap<QPair<quint64, QByteArray>, quint8> banked_; ///< Those that differ from what `pages_` has.
};

} // namespace camtune::sim
