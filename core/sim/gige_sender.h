#pragma once

#include "core/capture/frame_source.h"
#include "core/platform/datagram_socket.h"
#include "core/sim/simulator.h"

#include <thread>

namespace camtune::sim {

/// An IPv4 address and a UDP port.
using Peer = platform::Endpoint;

/// The stream channel of a simulated GigE camera, and the network that it passes. It sends on a thread of its own, at
/// the pace of a gigabit link.
class GigeSender {
public:
    /// What the camera's registers say of the stream.
    struct Plan {
        Peer host;
        int packetSize = 0;
        Duration delay{};
        bool highByteFirst = false;
        bool hasChunks = false;
        bool isSingleFrame = false;
    };
    /// It sends the two parts as one datagram, and is called from any thread.
    using Send = std::function<void(Peer host, ByteView header, ByteView data)>;

    GigeSender(std::shared_ptr<Simulator> simulator, Send send);

    // These are for one other thread.
    void start(const Plan& plan);
    void stop();
    void trigger() { isTriggered_ = true; }
    /// It takes effect with the next packet.
    void setDelay(Duration delay) { delay_ = delay; }
    void sendTestPacket(Peer host, int size);
    void resend(std::uint16_t blockId, std::uint32_t first, std::uint32_t last);

private:
    /// One frame as it goes over the wire.
    struct Block {
        std::uint16_t id = 0;
        Plan plan;
        Bytes leader;
        Bytes payload;
        Bytes trailer;

        std::uint32_t packetCount() const;
    };
    using BlockPtr = std::shared_ptr<const Block>;

    void run(const std::stop_token& stop, const Plan& plan);
    /// Null once it is stopped.
    BlockPtr expose(const std::stop_token& stop, const Plan& plan);
    Block blockOf(Frame frame, const Plan& plan);
    Options options() const;
    /// Gives its size on the wire. `at` is when it is due there.
    std::size_t sendPacket(const Block& block, std::uint32_t index, TimePoint at, const Options& network);
    bool passes(std::size_t size, TimePoint at, const Options& network);

    std::shared_ptr<Simulator> simulator_;
    Send send_;
    std::unique_ptr<FrameSource> sensor_; ///< Made at the first start, since that takes time.
    TimePoint poweredAt_ = Clock::now();
    std::uint64_t frames_ = 0;
    std::atomic<bool> isTriggered_ = false;
    std::atomic<Duration> delay_{};

    std::mutex mutex_; ///< Guards the next three.
    std::deque<BlockPtr> kept_;
    Dice dice_;
    TimePoint bottleneckFreeAt_;

    std::jthread thread_;
};

} // namespace camtune::sim
