#pragma once

#include "core/capture/packet_report.h"
#include "core/gige/addresses.h"

#include <span>

namespace camtune {

/// Counts what a GigE stream loses, and finds the cause.
class LossWatch {
public:
    struct Stream {
        Ipv4 camera = Ipv4::None;
        quint16 port = 0; ///< The computer's.
        qint64 frameBytes = 0;
        qint64 bufferBytes = 0; ///< What the socket has asked for.
        bool testPacketsArrive = false;
    };
    /// The receiver's own counts, from the start of the stream.
    struct Counts {
        std::uint64_t received = 0;
        std::uint64_t resent = 0;
        std::uint64_t withoutBuffer = 0; ///< Packets of frames for which no buffer was free.
    };

    /// The report must have the packet size in use.
    void begin(const Stream& stream);
    /// Marks the place of each packet in an empty buffer. Aravis counts all that follow a gap as lost.
    void mark(std::span<std::uint8_t> buffer) const;
    void countComplete() { hasData_ = true; }
    void countIncomplete(std::span<const std::uint8_t> buffer);
    /// For frames of which no packet has reached a buffer.
    void countMissing(std::uint64_t frames);
    void update(const Counts& counts);

    PacketReport report;

private:
    /// A frame is given up some time after it has lost a packet, so a count that has risen is evidence for a while.
    struct Counter {
        std::uint64_t count = 0;
        std::optional<TimePoint> roseAt;

        void update(std::uint64_t present);
        bool hasJustRisen() const { return roseAt > Clock::now() - 1s; }
    };

    std::size_t packetSpacing() const;
    QString findCause() const;

    Stream stream_;
    std::uint64_t resentBefore_ = 0; ///< In earlier streams.
    std::uint64_t breaksSeen_ = 0;
    bool hasNewLoss_ = false;
    bool hasData_ = false; ///< A packet of full size has come.
    TimePoint lookedAt_;
    Counter dropped_;
    Counter withoutBuffer_;
};

} // namespace camtune
