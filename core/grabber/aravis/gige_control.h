#pragma once

#include "core/genicam/aravis/glib_handles.h"
#include "core/genicam/node_map.h"
#include "core/gige/addresses.h"
#include "core/gige/registers.h"

#include <atomic>
#include <mutex>

namespace camtune {

/// A GigE Vision camera's registers, and the control that a program needs to write them. A camera drops that after a
/// few seconds without a heartbeat, and when it restarts. Any thread may call it.
class GigeControl final : public GigeRegisters {
public:
    /// It broadcasts nothing. Aravis takes control as it opens the camera, if no other program has it.
    static Result<std::shared_ptr<GigeControl>> open(Ipv4 camera);

    ArvDevice* device() const { return device_.get(); }
    Ipv4 cameraAddress() const { return camera_; }
    Ipv4 ownAddress() const { return own_; }

    Result<std::uint32_t> read(GigeRegister which) override;
    Result<> write(GigeRegister which, std::uint32_t value) override;
    bool hasControl() const override { return hasControl_; }
    /// Whether the last attempt has found another program in control.
    bool isTaken() const { return isTaken_; }
    /// Makes sure of control, whatever has happened to it.
    Result<> take();
    void release();
    /// How often control has been found gone. A write that finds that is not made, and fails as garbled.
    std::size_t losses() const { return losses_; }

    /// For the features of a description. This object must outlive it.
    NodeMap::Port portFor(const GenicamXml& xml);

private:
    GigeControl(Owned<ArvDevice> device, Ipv4 camera, Ipv4 own);
    Result<std::uint32_t> readWord(std::uint64_t address);
    Result<> writeWord(std::uint64_t address, std::uint32_t value);
    /// These two take any address and size, where the camera takes only whole words.
    Result<> readBytes(std::uint64_t address, std::span<std::uint8_t> bytes);
    Result<> writeBytes(std::uint64_t address, ByteView bytes);
    Result<> underControl(const Work& write);

    Owned<ArvDevice> device_;
    NodeMap::Port memory_;
    Ipv4 camera_;
    Ipv4 own_;
    TimePoint openedAt_ = Clock::now();
    std::mutex taking_;
    std::atomic<bool> hasControl_;
    std::atomic<bool> isTaken_ = false;
    std::atomic<std::size_t> losses_ = 0;
};

} // namespace camtune
