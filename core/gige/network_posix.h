#pragma once

#include "core/gige/adapters.h"

#include <map>

namespace camtune {

// What Linux tells of its network, and its remedies. Other systems give nothing. CamTune changes none of it.

/// Says how the reverse-path filter hides cameras in other subnets on that adapter, and how to stop it. Empty if it
/// hides none.
QString explainPathFilter(const Adapter& adapter);
/// In Mbit/s.
std::optional<int> linkSpeedOf(const Adapter& adapter);
/// The hosts that have answered on that adapter of late, by the system's ARP table.
std::map<Ipv4, MacAddress> neighboursOn(const Adapter& adapter);

/// The most bytes that a socket may keep for a reader that is late.
std::optional<qint64> socketBufferLimit();
/// For this program's socket on that UDP port, which a library may have made. The system grants up to its limit.
void enlargeSocketBuffer(quint16 port, qint64 bytes);
QString commandForSocketBuffer(qint64 bytes);
/// How many datagrams the socket on that UDP port has had no room for.
std::optional<std::uint64_t> datagramsDroppedAt(quint16 port);
QString commandForFirewall(Ipv4 camera);

} // namespace camtune
