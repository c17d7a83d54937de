#pragma once

#include "core/procedures/procedure.h"

namespace camtune {

struct LinkTrial {
    PacketTuning packets;
    std::uint64_t frames = 0; ///< Those that came whole.
    std::uint64_t lostFrames = 0;
    std::uint64_t lostPackets = 0;
    std::uint64_t resentPackets = 0;
    double rate = 0;      ///< Frames a second.
    QStringList faults{}; ///< Empty if the trial has passed.
    QStringList warnings{};

    /// The counts.
    QString toText() const;
};

/// Gives a GigE camera the largest packet that arrives and the delay for that share of its link, and then tries the
/// stream, with the trigger off for the while. The packets stay so until power-off, unless this fails.
/// Cameras that share a link must stream together, so each waits in `beforeTrial` for the others.
Result<LinkTrial> tuneLink(const ProcedureContext& context, LinkShare share,
                           const std::function<void()>& beforeTrial = {});

} // namespace camtune
