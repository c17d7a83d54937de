#pragma once

#include "core/base/timing.h"

#include "core/base/result.h"
#include <QString>
#include <optional>
#include <variant>

namespace camtune {

/// How a GigE camera sends a frame.
struct PacketSettings {
    int size = 0; ///< In bytes, with the IP header.
    std::chrono::nanoseconds delay{};

    bool operator==(const PacketSettings&) const = default;
};

/// The part of a link's time that one camera may fill.
struct LinkShare {
    double percent = 100;
};

/// A share also asks for the largest packet that arrives.
using PacketRequest = std::variant<LinkShare, PacketSettings>;

struct PacketTuning {
    PacketSettings before;
    PacketSettings now;
    bool sizeIsTested = false; ///< False for a camera whose test packets do not arrive.
    double reachableRate = 0;  ///< Frames a second, as far as the link sets the limit.
};

/// What a source knows of the packets of its frames. The counts run from when it was opened or last tuned.
struct PacketReport {
    QString adapter;
    PacketSettings inUse{};
    double rateOnWholeLink = 0; ///< The frames a second that the link carries in packets of that size.
    double share = 100;         ///< The percentage of the link to which the delay keeps the camera.
    std::uint64_t breaks = 0;   ///< How often the camera has ended the stream, as at a power cycle or a stall.
    std::uint64_t lostFrames = 0;
    std::uint64_t lostPackets = 0;   ///< Those that never came.
    std::uint64_t resentPackets = 0; ///< Those that came after they had been asked for again.
    std::optional<TimePoint> lastLossAt{};
    QString whyLost{};    ///< The cause of the last loss, and its remedy.
    QString whySilent{};  ///< Empty unless no packet has come, and there is a known cause.
    QString whySmaller{}; ///< Empty unless the packets are smaller than the camera is set to.

    /// How many were lost and resent, and why.
    QString describeLosses() const;
};

/// The failure of any other source that is asked to tune its packets.
tl::unexpected<Error> onlyForGige();

} // namespace camtune
