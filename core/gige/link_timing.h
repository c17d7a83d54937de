#pragma once

#include "core/capture/packet_report.h"

namespace camtune {

/// The packet size that every Ethernet carries, in bytes.
constexpr int usualPacketSize = 1500;
/// The IP, UDP and stream headers take that much of a packet's size.
constexpr int packetHeaderBytes = 36;

/// In Mbit/s.
struct LinkSpeeds {
    int camera = 1000;
    int shared = 1000; ///< The slower of the camera's and the adapter's.
};

/// Those with its data, without the leader and the trailer.
qint64 packetsOfFrame(qint64 frameBytes, int packetSize);
/// The pause after each packet, with which a camera fills that share of the link.
std::chrono::nanoseconds delayForShare(LinkShare share, int packetSize, LinkSpeeds speeds);
/// The most frames a second that the link carries with those settings.
double reachableRate(qint64 frameBytes, PacketSettings packets, LinkSpeeds speeds);

} // namespace camtune
