#include "core/sim/gige_sender.h"

#include "core/sim/big_endian.h"
#include "core/sim/gige_memory.h"
#include "core/sim/own_description.h"
#include "core/sim/sim_source.h"

#include <cmath>
#include <future>

namespace camtune::sim {
namespace {

constexpr std::size_t streamHeaderBytes = 8;
constexpr std::size_t ipAndUdpHeaderBytes = 28;

/// With Ethernet's own 38 bytes.
Duration timeOnLink(std::size_t packetSize, int megabits) {
    return std::chrono::nanoseconds((packetSize + 38) * 8000 / std::max(megabits, 1));
}

std::size_t dataPerPacket(const GigeSender::Plan& plan) {
    return plan.packetSize - ipAndUdpHeaderBytes - streamHeaderBytes;
}

} // namespace

GigeSender::GigeSender(std::shared_ptr<Simulator> simulator, Send send)
    : simulator_(std::move(simulator)), send_(std::move(send)), dice_(options().faults.seed) {}

Options GigeSender::options() const {
    return simulator_->withDevice([](const Device& device) { return device.options; });
}

void GigeSender::start(const Plan& plan) {
    stop();
    delay_ = plan.delay;
    isTriggered_ = false;
    thread_ = std::jthread([this, plan](const std::stop_token& stop) { run(stop, plan); });
}

void GigeSender::stop() {
    thread_ = {};
}

std::uint32_t GigeSender::Block::packetCount() const {
    return static_cast<std::uint32_t>((payload.size() + dataPerPacket(plan) - 1) / dataPerPacket(plan) + 2);
}

GigeSender::Block GigeSender::blockOf(Frame frame, const Plan& plan) {
    const std::uint64_t ticks = (frame.time - poweredAt_ + 1s) / (std::chrono::nanoseconds(1s) / gigeTicksPerSecond);
    const bool isBare = plan.hasChunks && options().chunkForm == Options::ChunkForm::Bare;
    const std::uint64_t type = isBare ? 4 : plan.hasChunks ? 0x4001 : 1;
    // No block has the id 0.
    Block block{static_cast<std::uint16_t>((frames_++ + options().firstBlockId - 1) % 0xFFFF + 1),
                plan,
                inOrder({{0, 2}, {type, 2}, {ticks, 8}}),
                std::move(frame.data),
                {}};
    if (!isBare)
        append(block.leader,
               inOrder({{frame.format().pfnc(), 4}, {frame.width(), 4}, {frame.height(), 4}, {0, 8}, {0, 4}}));
    if (plan.highByteFirst && frame.format().bitsPerPixel() == 16)
        for (std::size_t i = 0; i + 1 < block.payload.size(); i += 2)
            std::swap(block.payload[i], block.payload[i + 1]);
    if (plan.hasChunks) {
        const Readout readout = simulator_->withDevice([](const Device& device) { return device.readout(); });
        block.payload.resize((block.payload.size() + 3) / 4 * 4);
        append(block.payload, inOrder({{1, 4},
                                       {block.payload.size(), 4},
                                       {std::llround(readout.exposure[1]), 4},
                                       {std::llround(200 * std::log10(readout.gain[1])), 4},
                                       {frames_, 4},
                                       {ticks, 8},
                                       {ownChunkId, 4},
                                       {ownChunkBytes, 4}}));
    }
    block.trailer = inOrder({{0, 2}, {type, 2}, {isBare ? block.payload.size() : frame.height(), 4}});
    if (plan.hasChunks && !isBare)
        append(block.trailer, inOrder({{block.payload.size(), 4}, {1, 4}}));
    return block;
}

GigeSender::BlockPtr GigeSender::expose(const std::stop_token& stop, const Plan& plan) {
    for (Frame frame; !stop.stop_requested();) {
        if (isTriggered_.exchange(false))
            std::ignore = sensor_->trigger();
        if (sensor_->grab(frame, 5ms) == Grab::Delivered)
            return std::make_shared<Block>(blockOf(std::move(frame), plan));
    }
    return nullptr;
}

void GigeSender::run(const std::stop_token& stop, const Plan& plan) {
    constexpr std::size_t blocksKept = 8;
    if (!sensor_)
        sensor_ = openSimSource(simulator_);
    std::ignore = sensor_->start();
    TimePoint due;
    for (BlockPtr block = expose(stop, plan); block;) {
        // The sensor takes the next frame while this one is sent.
        std::future<BlockPtr> next =
            std::async(std::launch::async, [&] { return plan.isSingleFrame ? nullptr : expose(stop, plan); });
        {
            const std::scoped_lock lock(mutex_);
            kept_.push_front(block);
            kept_.resize(std::min(kept_.size(), blocksKept));
        }
        const Options network = options();
        due = std::max(due, Clock::now() - 1ms);
        for (std::uint32_t index = 0; index < block->packetCount() && !stop.stop_requested(); ++index) {
            // A thread cannot wait for one packet's time, so they go in short bursts.
            if (due > Clock::now() + 200us)
                std::this_thread::sleep_until(due);
            due +=
                timeOnLink(sendPacket(*block, index, due, network), 1000) + (network.obeysDelay ? delay_.load() : 0ms);
        }
        block = next.get();
    }
}

bool GigeSender::passes(std::size_t size, TimePoint at, const Options& network) {
    const std::scoped_lock lock(mutex_);
    if (network.streamIsBlocked || std::cmp_greater(size, network.pathMtu.value_or(INT_MAX)))
        return false;
    if (!network.bottleneck)
        return true;
    // The switch before the slower link holds this much.
    constexpr std::size_t switchBuffer = 64'000;
    if (bottleneckFreeAt_ > at + timeOnLink(switchBuffer, *network.bottleneck))
        return false;
    bottleneckFreeAt_ = std::max(bottleneckFreeAt_, at) + timeOnLink(size, *network.bottleneck);
    return true;
}

std::size_t GigeSender::sendPacket(const Block& block, std::uint32_t index, TimePoint at, const Options& network) {
    enum Format : std::uint8_t { Leader = 1, Trailer = 2, Data = 3 };
    const Format format = index == 0 ? Leader : index + 1 == block.packetCount() ? Trailer : Data;
    ByteView data = format == Leader ? block.leader : format == Trailer ? block.trailer : block.payload;
    if (format == Data) {
        data = data.subspan((index - 1) * dataPerPacket(block.plan));
        data = data.first(std::min(data.size(), dataPerPacket(block.plan)));
    }
    const std::size_t size = ipAndUdpHeaderBytes + streamHeaderBytes + data.size();
    const auto isLost = [&] {
        const std::scoped_lock lock(mutex_);
        return dice_.roll(network.packetLoss);
    };
    if (passes(size, at, network) && !isLost())
        send_(block.plan.host, inOrder({{0, 2}, {block.id, 2}, {format, 1}, {index, 3}}), data);
    return size;
}

void GigeSender::sendTestPacket(Peer host, int size) {
    if (const Options network = options(); network.sendsTestPackets && passes(size, Clock::now(), network))
        send_(host, {}, Bytes(size - ipAndUdpHeaderBytes));
}

void GigeSender::resend(std::uint16_t blockId, std::uint32_t first, std::uint32_t last) {
    const Options network = options();
    std::unique_lock lock(mutex_);
    const auto found = std::ranges::find(kept_, blockId, &Block::id);
    if (!network.resends || found == kept_.end())
        return;
    // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): the copy keeps it once the lock is gone
    const BlockPtr block = *found;
    lock.unlock();
    for (std::uint32_t index = first; index <= std::min(last, block->packetCount() - 1); ++index)
        sendPacket(*block, index, Clock::now(), network);
}

} // namespace camtune::sim
