#pragma once

#include <QString>
#include <array>
#include <cstdint>
#include <optional>
#include <vector>

namespace camtune::platform {

// What the system tells of its network beyond Qt's knowledge, and its remedies. An address is in the host's byte order.

/// Linux's check that an answer could go back the way by which a packet came.
struct PathFilter {
    bool isStrict = false;
    QString command; ///< It switches the filter off until the computer restarts.
};
/// Nothing if the adapter has none.
std::optional<PathFilter> pathFilterOn(int adapterIndex);

/// In Mbit/s.
std::optional<int> linkSpeedOf(int adapterIndex);

struct Neighbour {
    std::uint32_t address = 0;
    std::array<std::uint8_t, 6> mac{};
};
/// The hosts that have answered on that adapter of late, by the system's ARP table.
std::vector<Neighbour> neighboursOn(int adapterIndex);

struct BufferLimit {
    qint64 bytes = 0;
    QString command; ///< It raises the limit to the number that replaces its %1.
};
/// The most that a socket may keep for a reader that is late. Nothing if there is no limit.
std::optional<BufferLimit> socketBufferLimit();
/// For this program's socket on that UDP port, which a library may have made. The system grants up to its limit.
void enlargeSocketBuffer(quint16 port, qint64 bytes);
/// How many datagrams the socket on that UDP port has had no room for, if the system counts them.
std::optional<std::uint64_t> datagramsDroppedAt(quint16 port);

/// A sentence on how to let UDP from that address through the firewall.
QString firewallRemedy(const QString& address);

/// For the simulated camera. It succeeds only in a network namespace other than the computer's own, and an adapter
/// can have one such address.
bool addTemporaryAddress(int adapterIndex, std::uint32_t address, std::uint32_t mask);
void dropTemporaryAddress(int adapterIndex);

} // namespace camtune::platform
