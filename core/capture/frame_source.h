#pragma once

#include "core/imaging/camera_output.h"
#include "core/imaging/frame.h"

#include "core/capture/packet_report.h"
#include <memory>
#include <optional>
#include <span>

namespace camtune {

enum class Grab {
    Delivered,
    NothingYet,
    Incomplete, ///< A frame came with data missing, and was dropped.
};

/// Where frames come from. One thread creates, uses and destroys it.
class FrameSource {
public:
    virtual ~FrameSource() = default;

    virtual Result<> start() { return {}; }
    virtual void stop() {}
    /// Fills `frame`, reusing its memory. It returns within `timeout` plus the time to make one frame.
    virtual Result<Grab> grab(Frame& frame, Duration timeout) = 0;

    /// Makes a grabber follow the camera, running or not. Returns the settings that the user must make on it instead.
    virtual Result<QStringList> configure(const CameraOutput& /*output*/) { return {}; }

    virtual bool canTrigger() const { return false; }
    virtual Result<> trigger() { return {}; }

    /// Nothing unless the frames come from a GigE camera.
    virtual std::optional<PacketReport> packets() const { return std::nullopt; }
    /// For a source that runs. What it sets stays in the camera, and after a failure all is as before.
    virtual Result<PacketTuning> tunePackets(const PacketRequest& request);
};

using SourcePtr = std::shared_ptr<FrameSource>;

/// The base of a source that changes the frames of another.
class SourceFilter : public FrameSource {
public:
    explicit SourceFilter(SourcePtr inner) : inner_(std::move(inner)) {}

    Result<> start() override { return inner_->start(); }
    void stop() override { inner_->stop(); }
    Result<Grab> grab(Frame& frame, Duration timeout) override { return inner_->grab(frame, timeout); }
    Result<QStringList> configure(const CameraOutput& output) override { return inner_->configure(output); }
    bool canTrigger() const override { return inner_->canTrigger(); }
    Result<> trigger() override { return inner_->trigger(); }
    std::optional<PacketReport> packets() const override { return inner_->packets(); }
    Result<PacketTuning> tunePackets(const PacketRequest& request) override { return inner_->tunePackets(request); }

private:
    SourcePtr inner_;
};

/// Labels mono and Bayer frames with the order that the user gives for the whole, unflipped sensor.
SourcePtr withBayerOrder(SourcePtr source, Colours order);

/// Turns a grabber's frame ids, which may wrap, restart or stay 0, into numbers whose gaps are lost frames.
class FrameNumbering {
public:
    /// Call it for incomplete frames too.
    std::uint64_t numberOf(std::uint64_t id) {
        if (id == 0 && lastId_ > 0U)
            id = *lastId_ + 1; // One query has failed.
        // GigE Vision's ids of 16 bits go from 65535 to 1. Any other step back is a count that has begun anew.
        const std::uint64_t step = !lastId_ ? 1 : id > *lastId_ ? id - *lastId_ : id + 0xFFFF - *lastId_;
        number_ += id > lastId_ || (step > 0 && step < 1024) ? step : 1;
        lastId_ = id;
        return number_;
    }
    /// For a frame whose id is not known.
    std::uint64_t next() {
        if (lastId_)
            ++*lastId_;
        return ++number_;
    }
    /// For frames that are known to be lost, but not by their ids.
    void skip(std::uint64_t frames) { number_ += frames; }
    void restart() { lastId_.reset(); }

private:
    std::optional<std::uint64_t> lastId_;
    std::uint64_t number_ = 0;
};

/// Copies a grabber's buffer into a frame. Incomplete if the data is shorter than the layout needs.
Result<Grab> copyIntoFrame(std::span<const std::uint8_t> data, const FrameLayout& layout, Frame& frame);

} // namespace camtune
