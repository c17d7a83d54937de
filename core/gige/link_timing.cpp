#include "core/gige/link_timing.h"

#include <algorithm>
#include <cmath>

namespace camtune {
namespace {

double nanosecondsOnWire(int packetSize, int megabits) {
    // Ethernet's preamble, header, checksum and gap.
    constexpr int framingBytes = 38;
    return 8000.0 * (packetSize + framingBytes) / megabits;
}

} // namespace

qint64 packetsOfFrame(qint64 frameBytes, int packetSize) {
    const int room = std::max(1, packetSize - packetHeaderBytes);
    return (frameBytes + room - 1) / room;
}

std::chrono::nanoseconds delayForShare(LinkShare share, int packetSize, LinkSpeeds speeds) {
    const double period = nanosecondsOnWire(packetSize, speeds.shared) * 100 / share.percent;
    return std::chrono::nanoseconds(std::llround(period - nanosecondsOnWire(packetSize, speeds.camera)));
}

double reachableRate(qint64 frameBytes, PacketSettings packets, LinkSpeeds speeds) {
    const double period =
        std::max(nanosecondsOnWire(packets.size, speeds.camera) + static_cast<double>(packets.delay.count()),
                 nanosecondsOnWire(packets.size, speeds.shared));
    return 1e9 / (period * static_cast<double>(packetsOfFrame(frameBytes, packets.size)));
}

} // namespace camtune
