#pragma once

#include "core/gige/adapters.h"
#include "core/gige/link_timing.h"
#include "core/gige/registers.h"

namespace camtune {

/// The packet sizes that a camera takes, in bytes. These hold for one whose description does not tell.
struct PacketLimits {
    int least = 576;
    int most = 9000;
    int step = 4;
    std::uint32_t delayStep = 1; ///< In ticks.
};

struct PacketFit {
    int size = 0;
    /// False if not even the smallest test packet has arrived. The size is then one that any Ethernet carries.
    bool isTested = false;
};

/// The packets of a GigE camera's first stream, set through the standard's registers. No frames may flow meanwhile.
class StreamChannel {
public:
    /// `own` is the computer's address on the camera's network.
    StreamChannel(GigeRegisters& registers, Ipv4 own, PacketLimits limits);

    const Adapter& adapter() const { return adapter_; }
    LinkSpeeds speeds();
    Result<PacketSettings> settings();
    Result<bool> sendsHighByteFirst();
    /// The largest size up to `atMost` whose test packet arrives. It leaves the registers as they were.
    Result<PacketFit> largestPacket(int atMost);
    /// These two read the register back. The delay goes to the camera's nearest tick.
    Result<> setSize(int size);
    Result<> setDelay(std::chrono::nanoseconds delay);

private:
    Result<double> ticksPerSecond();
    /// A camera may take only coarser steps than its description tells.
    Result<> learnStep();
    int sizeUpTo(int atMost) const;
    Result<PacketFit> search(int atMost, std::uint32_t flags);

    GigeRegisters& registers_;
    Ipv4 own_;
    PacketLimits limits_;
    Adapter adapter_;
};

} // namespace camtune
