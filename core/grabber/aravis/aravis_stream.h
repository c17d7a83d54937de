#pragma once

#include "core/capture/frame_source.h"
#include "core/genicam/aravis/glib_handles.h"
#include "core/grabber/chunks.h"
#include "core/grabber/loan.h"

#include <atomic>

namespace camtune {

/// The frames of a camera that Aravis has opened. As it stands, it is that of a USB3 Vision camera.
class AravisStream : public FrameSource {
public:
    struct Parts {
        QString address;
        ArvDevice* device = nullptr;
        NodeMap::Port port;
        std::unique_ptr<NodeMap> features; ///< On that port.
    };

    explicit AravisStream(Parts parts);
    ~AravisStream() override;

    Result<> start() override;
    void stop() override;
    /// The camera tells its own geometry, but the buffers must fit it.
    Result<QStringList> configure(const CameraOutput& output) override;
    Result<Grab> grab(Frame& frame, Duration timeout) override;
    bool canTrigger() const override { return features_->has("TriggerSoftware"); }
    Result<> trigger() override { return fireTrigger(*features_, "TriggerSoftware"); }

    NodeMap::Port portForSettings() { return loan_.hidingPort(); }

protected:
    virtual Result<Owned<ArvStream>> createStream();
    virtual std::endian chunkOrder() const { return std::endian::little; }
    virtual Result<bool> sendsHighByteFirst();
    /// Comes before a buffer is handed to Aravis.
    virtual void prepare(std::span<std::uint8_t> /*buffer*/) {}
    /// Comes for each buffer that is back, with the count of the frames before it that have reached none.
    virtual void count(Grab /*grabbed*/, ByteView /*buffer*/, std::uint64_t /*missedBefore*/) {}

    /// The camera has ended the stream by itself, so frames are missing before the next.
    void noteBreak() { isBroken_ = true; }
    tl::unexpected<Error> gone() const;
    ArvStream* stream() const { return stream_.get(); }
    qint64 frameBytes() const { return frameBytes_; }
    NodeMap& features() const { return *features_; }
    Loan& loan() { return loan_; }

    std::atomic<bool> controlLost = false; ///< Set by a thread of Aravis.

private:
    Result<> begin();
    void queue(ArvBuffer* buffer);
    std::uint64_t numberOf(ArvBuffer* buffer);
    Result<Grab> take(ArvBuffer* buffer, Frame& frame);
    Result<> readChunks(const Chunks& chunks, Frame& frame);

    QString address_;
    Owned<ArvDevice> device_;
    NodeMap::Port port_;
    std::unique_ptr<NodeMap> features_;
    Loan loan_;
    gulong lossHandler_;
    std::unique_ptr<ChunkReader> chunkReader_; ///< Made when the first chunks come.
    Owned<ArvStream> stream_;
    bool isStarted_ = false;
    FrameNumbering numbering_;
    std::uint64_t lastNumber_ = 0;
    bool isBroken_ = false;
    // Of the last whole frame, by the camera's clock, in ns.
    std::pair<std::uint64_t, double> lastNumberAndTime_;
    double period_ = 0;
    // What the features said at the start.
    qint64 frameBytes_ = 0;
    QSize statedSize_;
    QString statedFormat_;
    bool highByteFirst_ = false;
};

} // namespace camtune
