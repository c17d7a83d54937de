#pragma once

#include "core/gige/loss_watch.h"
#include "core/gige/stream_channel.h"
#include "core/grabber/aravis/aravis_stream.h"
#include "core/grabber/aravis/gige_control.h"
#include "core/grabber/remote_device.h"

namespace camtune {

/// The frames of a GigE Vision camera. It fits the packets to the network, and goes on after control has been lost.
class GigeStream final : public AravisStream, public Controller {
public:
    GigeStream(Parts parts, std::shared_ptr<GigeControl> control, Control wanted);
    ~GigeStream() override { GigeStream::stop(); }

    Result<> start() override;
    void stop() override;
    Result<Grab> grab(Frame& frame, Duration timeout) override;
    std::optional<PacketReport> packets() const override { return watch_.report; }
    Result<PacketTuning> tunePackets(const PacketRequest& request) override;

    Result<> claim() override;
    bool isTaken() const override { return control_->isTaken(); }
    std::size_t drops() const override { return control_->losses(); }

private:
    Result<Owned<ArvStream>> createStream() override;
    std::endian chunkOrder() const override { return std::endian::big; }
    Result<bool> sendsHighByteFirst() override;
    void prepare(std::span<std::uint8_t> buffer) override { watch_.mark(buffer); }
    void count(Grab grabbed, ByteView buffer, std::uint64_t missedBefore) override;

    Result<> borrow(GigeRegister which, const Work& change);
    Result<> fitPackets();
    /// A program that was killed, or a connection that the camera has dropped, may have left the settings locked.
    void endEarlierStream();
    /// A camera that has dropped control has closed its stream too.
    Result<> restartIfDropped();
    Result<PacketTuning> tune(const PacketRequest& request);

    std::shared_ptr<GigeControl> control_;
    Control wanted_;
    StreamChannel channel_;
    std::optional<std::pair<int, PacketFit>> lastFit_; ///< With the camera's own size, for which it was found.
    LossWatch watch_;
    std::size_t lossesAtStart_ = 0;
    bool hasClaimed_ = false;
    TimePoint heardAt_; ///< The last frame, or the last proof of control.
};

} // namespace camtune
