#pragma once

#include "core/sim/gige_memory.h"
#include "core/sim/gige_sender.h"

namespace camtune::sim {

/// A GenICam camera as GigE Vision's control protocol shows it. It has no socket, and one thread uses it.
class GigeDevice {
public:
    struct Answer {
        Bytes bytes; ///< Empty if there is none.
        bool isBroadcast = false;
        Duration delay{};
    };

    /// The simulator must be that of a GenICam camera.
    GigeDevice(const std::shared_ptr<Simulator>& simulator, GigeMemory memory, GigeSender::Send send);

    /// `cameraTime` is for what the registers do by themselves. The heartbeat goes by the real clock.
    Answer hear(ByteView command, Peer sender, TimePoint cameraTime);
    /// Notices a power cycle, and a heartbeat that has stopped.
    void passTime();
    IpSetting ip() const { return memory_.ip(); }
    bool isControlled() const { return controller_.has_value(); }

private:
    using Status = GigeMemory::Status;

    template <class Use>
    auto withCamera(Use&& use) {
        return simulator_->withDevice([&](Device& device) { return use(static_cast<GencpDevice&>(device)); });
    }
    void powerOn();
    void dropControl();
    /// These fill `body`. A command that is not for this camera has no status.
    std::optional<Status> carryOut(std::uint64_t code, ByteView payload, Peer sender, Bytes& body);
    std::optional<Status> forceIp(ByteView payload);
    Status read(std::uint64_t address, std::size_t size, GigeMemory::View view, Bytes& body);
    Status write(std::uint64_t address, ByteView bytes, GigeMemory::View view, Peer sender);
    Status claim(std::uint32_t privilege, Peer sender);
    void follow(const QString& command);
    GigeSender::Plan plan();

    std::shared_ptr<Simulator> simulator_;
    GigeMemory memory_;
    GigeSender stream_;
    int powerOns_ = 0;
    bool isResetDue_ = false;
    std::optional<Peer> controller_;
    TimePoint heardAt_; ///< From the controller.
    bool isAcquiring_ = false;
    bool isStreaming_ = false;
    /// A command that comes again is answered again, and not carried out.
    std::tuple<Peer, Bytes, Answer> last_;
};

} // namespace camtune::sim
