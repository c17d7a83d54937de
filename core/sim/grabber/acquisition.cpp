#include "core/sim/grabber/acquisition.h"

#include "core/sim/sim_source.h"

#include <algorithm>
#include <thread>

namespace camtune::sim {

Acquisition::~Acquisition() {
    if (port.isCamerasOwn())
        board_->saveState();
}

Status Acquisition::writePort(std::uint64_t address, ByteView bytes) {
    const auto written = port.write(address, bytes);
    if (!written || (written == FeaturePort::Start && !streaming_) || (written == FeaturePort::Trigger && !acquiring_))
        return Denied;
    if (written == FeaturePort::Start) {
        if (!camera_)
            camera_ = openSimSource(board_->camera, nullptr, FirstBlock::Usual);
        acquiring_ = camera_->start().has_value();
        framesAtStart_ = frames_;
    }
    if (written == FeaturePort::Stop)
        acquiring_ = false;
    return written != FeaturePort::Trigger || camera_->trigger() ? Done : InputOutput;
}

Acquisition::Buffer* Acquisition::find(void* handle) {
    const auto found = std::ranges::find_if(buffers_, [&](const Buffer& buffer) { return &buffer == handle; });
    return found == buffers_.end() ? nullptr : &*found;
}

Status Acquisition::announce(std::span<std::uint8_t> memory, void* userData, void** handle) {
    // A host that cannot ask for the alignment is not held to it.
    if (switches().failingInfo == 0 && switches().unstatedAlignment == 0 && switches().streamPayloadSize != 0 &&
        reinterpret_cast<std::uintptr_t>(memory.data()) % alignment != 0)
        return BadParameter;
    if (memory.size() < port.payloadSize())
        return TooSmall;
    *handle = &buffers_.emplace_back(Buffer{memory, userData});
    return Done;
}

Status Acquisition::revoke(void* handle) {
    if (std::ranges::find(queued_, handle) != queued_.end())
        return Busy;
    return buffers_.remove_if([&](const Buffer& buffer) { return &buffer == handle; }) > 0 ? Done : BadHandle;
}

Status Acquisition::queue(void* handle) {
    if (!find(handle) || std::ranges::find(queued_, handle) != queued_.end())
        return BadHandle;
    queued_.push_back(find(handle));
    return Done;
}

Status Acquisition::startStream() {
    if (streaming_)
        return InUse;
    streaming_ =
        port[FeaturePort::Locked] != 0 && queued_.size() >= (switches().streamPayloadSize != 0 ? leastBuffers : 1);
    return streaming_ ? Done : Denied;
}

Status Acquisition::stopStream() {
    return !acquiring_ && std::exchange(streaming_, false) ? Done : InUse;
}

Status Acquisition::wait(Duration timeout, Buffer*& filled) {
    const auto reached = [this](int count) { return count > 0 && frames_ >= count; };
    const auto isNth = [this](int count) { return count > 0 && frames_ % count == 0; };
    if (reached(switches().vanishAfter))
        return InputOutput;
    const TimePoint until = Clock::now() + (reached(switches().hangAfter) ? 3s : timeout);
    do {
        if (killed.exchange(false))
            return Aborted;
        const Duration slice = std::clamp<Duration>(until - Clock::now(), 0ms, 20ms);
        const bool done = port[FeaturePort::Mode] == FeaturePort::SingleFrame && frames_ > framesAtStart_;
        if (!acquiring_ || done || queued_.empty() || reached(switches().stallAfter) || reached(switches().hangAfter)) {
            std::this_thread::sleep_for(slice);
        } else if (camera_->grab(frame_, slice) == Grab::Delivered) {
            ++frames_;
            if (isNth(switches().dropEvery))
                continue;
            filled = queued_.front();
            queued_.pop_front();
            // Here a real one would crash.
            if (switches().unstatedAlignment != 0 && reinterpret_cast<std::uintptr_t>(filled->memory.data()) % 64 != 0)
                return InputOutput;
            fill(*filled);
            filled->incomplete |= isNth(switches().incompleteEvery);
            return Done;
        }
    } while (Clock::now() < until);
    return Timeout;
}

void Acquisition::fill(Buffer& buffer) {
    const FrameLayout layout = buffer.layout = port.layout();
    buffer.frameId = frame_.number + 1;
    buffer.incomplete = frame_.width() < layout.size.width() || frame_.height() < layout.size.height() ||
                        buffer.memory.size() < port.payloadSize();
    // Such a board takes from the cable what its first three settings say.
    if (switches().deviceGeometry != 0)
        buffer.incomplete |= port[FeaturePort::IncomingWidth] != static_cast<std::uint32_t>(frame_.width()) ||
                             port[FeaturePort::IncomingHeight] < port[FeaturePort::Height] ||
                             port[FeaturePort::IncomingFormat] != port[FeaturePort::Format];
    if (buffer.incomplete)
        return;

    std::uint8_t* image = buffer.memory.data() + switches().imageOffset;
    if (layout.format.packing != Packing::None && layout.stride == 0) {
        std::copy_n(frame_.data.begin(), std::min(frame_.data.size(), layout.bytes()), image);
        return;
    }
    // A grabber takes the bytes as they come, so the wrong depth or taps give a garbled picture and no error.
    const int taps = board_->camera->withDevice([](const Device& device) { return device.readout().taps; });
    const std::size_t skew =
        switches().deviceGeometry != 0 || port[FeaturePort::Taps] == static_cast<std::uint32_t>(taps) ? 0 : 1;
    const std::size_t stride = std::max(layout.stride, layout.rowBytes());
    for (int y = 0; y < layout.size.height(); ++y) {
        const std::size_t from = std::min(frame_.data.size(), y * (frame_.layout.rowBytes() + 2 * skew));
        std::copy_n(frame_.data.data() + from, std::min(layout.rowBytes(), frame_.data.size() - from),
                    image + y * stride);
        std::fill_n(image + y * stride + layout.rowBytes(), stride - layout.rowBytes(), 0xEE);
    }
}

} // namespace camtune::sim
