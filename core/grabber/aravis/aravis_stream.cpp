#include "core/grabber/aravis/aravis_stream.h"

#include "core/base/text.h"

#include <QRegularExpression>
#include <QScopeGuard>
#include <QtEndian>
#include <cmath>

namespace camtune {
namespace {

/// A reader that is held up loses no frame for about half a second of a gigabit link.
qint64 bufferCountFor(qint64 frameBytes) {
    return std::clamp<qint64>((64 << 20) / frameBytes, 6, 32);
}

/// Aravis gives no way to the whole of a buffer that is not full.
std::span<std::uint8_t> memoryOf(ArvBuffer* buffer, qint64 size) {
    return {static_cast<std::uint8_t*>(const_cast<void*>(arv_buffer_get_data(buffer, nullptr))), // NOLINT(*-const-cast)
            static_cast<std::size_t>(size)};
}

Result<FrameLayout> layoutOf(ArvBuffer* buffer, const QString& statedFormat) {
    LET_OR_RETURN(format, PixelFormat::fromPfnc(arv_buffer_get_image_pixel_format(buffer), statedFormat));
    FrameLayout layout{{arv_buffer_get_image_width(buffer), arv_buffer_get_image_height(buffer)}, format, 0};
    gint padding = 0;
    arv_buffer_get_image_padding(buffer, &padding, nullptr);
    layout.stride = padding > 0 ? layout.rowBytes() + padding : 0;
    return layout;
}

void swapBytesOfSamples(Frame& frame) {
    for (int y = 0; y < frame.height(); ++y)
        qFromBigEndian<quint16>(frame.row(y), static_cast<qsizetype>(frame.layout.samplesPerRow()), frame.row(y));
}

} // namespace

AravisStream::AravisStream(Parts parts)
    : address_(std::move(parts.address)), device_(static_cast<ArvDevice*>(g_object_ref(parts.device))),
      port_(std::move(parts.port)), features_(std::move(parts.features)), loan_(port_),
      lossHandler_(g_signal_connect_swapped(device_.get(), "control-lost",
                                            G_CALLBACK(+[](std::atomic<bool>* lost) { *lost = true; }), &controlLost)) {
}

AravisStream::~AravisStream() {
    AravisStream::stop();
    g_signal_handler_disconnect(device_.get(), lossHandler_);
}

Result<Owned<ArvStream>> AravisStream::createStream() {
    CallError error;
    Owned<ArvStream> made(arv_device_create_stream(device_.get(), nullptr, nullptr, error.out()));
    if (!made)
        return fail(ErrorKind::Source, error.message());
    return made;
}

Result<bool> AravisStream::sendsHighByteFirst() {
    static const QRegularExpression switches("(Pixel|SCPS)BigEndian$");
    return features_->get("DeviceStreamChannelEndianness") == "Big" ||
           std::ranges::any_of(features_->xml().nodes(), [this](const XmlNode& node) {
               return node.kind == "Boolean" && node.name.contains(switches) && features_->get(node.name) == "1";
           });
}

Result<> AravisStream::begin() {
    RETURN_ON_ERROR(loan_.borrow(*features_, "AcquisitionMode", [this] { return acquireContinuously(*features_); }));
    LET_OR_RETURN(payload, features_->read("PayloadSize"));
    frameBytes_ = payload.toLongLong();
    if (frameBytes_ <= 0 || frameBytes_ > 2 * mostFramePixels)
        return fail(
            ErrorKind::Source,
            Text::tr("It gives a frame size of %1 bytes. Set its width, height and pixel format.").arg(payload));
    const auto stated = [this](const QString& feature) { return features_->get(feature).value_or(QString()); };
    statedSize_ = {stated("Width").toInt(), stated("Height").toInt()};
    statedFormat_ = stated("PixelFormat");
    LET_OR_RETURN(highByteFirst, sendsHighByteFirst());
    highByteFirst_ = highByteFirst;
    LET_OR_RETURN(made, createStream());
    stream_ = std::move(made);
    // Aravis never sets this. Many cameras lack it, and one that needs it refuses to start without.
    std::ignore = features_->set("TLParamsLocked", "1");
    for (qint64 left = bufferCountFor(frameBytes_); left > 0; --left)
        queue(arv_buffer_new(static_cast<std::size_t>(frameBytes_), nullptr));
    return features_->execute("AcquisitionStart");
}

Result<> AravisStream::start() {
    isStarted_ = true;
    numbering_.restart();
    if (chunkReader_)
        chunkReader_->forgetRegisters();
    return begin().map_error([this](const Error& why) {
        return Error{ErrorKind::Source, Text::tr("The camera at %1 does not start.").arg(address_) + ' ' + why.message};
    });
}

void AravisStream::stop() {
    if (!std::exchange(isStarted_, false))
        return;
    // Each request to a camera that has gone would be waited for.
    const Result<> stopped = stream_ && !controlLost ? features_->execute("AcquisitionStop") : Result<>();
    const bool answers = !controlLost && (stopped || !isOutOfReach(stopped.error()));
    if (stream_ && answers)
        std::ignore = features_->set("TLParamsLocked", "0");
    stream_.reset();
    if (answers)
        loan_.giveBack();
}

Result<QStringList> AravisStream::configure(const CameraOutput& /*output*/) {
    if (isStarted_) {
        stop();
        RETURN_ON_ERROR(start());
    }
    return {};
}

tl::unexpected<Error> AravisStream::gone() const {
    return fail(ErrorKind::Source, Text::tr("The camera at %1 has gone. Check its power and cable.").arg(address_));
}

void AravisStream::queue(ArvBuffer* buffer) {
    prepare(memoryOf(buffer, frameBytes_));
    arv_stream_push_buffer(stream_.get(), buffer);
}

std::uint64_t AravisStream::numberOf(ArvBuffer* buffer) {
    const auto time = static_cast<double>(arv_buffer_get_timestamp(buffer));
    const auto [lastNumber, lastTime] = lastNumberAndTime_;
    // The ids begin anew after a break, so only the time can tell what it has cost.
    const bool wasBroken = std::exchange(isBroken_, false) && lastNumber > 0;
    if (const double due =
            period_ > 0 ? (time - lastTime) / period_ - static_cast<double>(lastNumber_ - lastNumber) : 0;
        wasBroken)
        numbering_.skip(std::llround(std::clamp(due - 1, 1.0, 1e9)));
    const std::uint64_t number = numbering_.numberOf(arv_buffer_get_frame_id(buffer));
    if (lastNumber > 0 && !wasBroken)
        period_ = (time - lastTime) / static_cast<double>(number - lastNumber);
    lastNumberAndTime_ = {number, time};
    return number;
}

Result<Grab> AravisStream::grab(Frame& frame, Duration timeout) {
    if (controlLost || !stream_)
        return gone();
    ArvBuffer* buffer = arv_stream_timeout_pop_buffer(
        stream_.get(), std::chrono::duration_cast<std::chrono::microseconds>(timeout).count());
    if (!buffer)
        return Grab::NothingYet;
    const auto giveBack = qScopeGuard([&] { queue(buffer); });
    // A frame that has lost its leader has the id of the one that was in the buffer before.
    const bool isWhole = arv_buffer_get_status(buffer) == ARV_BUFFER_STATUS_SUCCESS;
    frame.number = isWhole ? numberOf(buffer) : numbering_.next();
    LET_OR_RETURN(grabbed, isWhole ? take(buffer, frame) : Grab::Incomplete);
    count(grabbed, memoryOf(buffer, frameBytes_), frame.number - std::exchange(lastNumber_, frame.number) - 1);
    return grabbed;
}

Result<> AravisStream::readChunks(const Chunks& chunks, Frame& frame) {
    if (!chunkReader_) {
        LET_OR_RETURN(reader, ChunkReader::create(features_->xml(), port_));
        chunkReader_ = std::move(reader);
    }
    frame.facts.chunks = chunkReader_->valuesIn(chunks);
    return {};
}

Result<Grab> AravisStream::take(ArvBuffer* buffer, Frame& frame) {
    const ArvBufferPayloadType type = arv_buffer_get_payload_type(buffer);
    const bool isOnlyChunks = type == ARV_BUFFER_PAYLOAD_TYPE_CHUNK_DATA;
    const bool isExtended = type == ARV_BUFFER_PAYLOAD_TYPE_EXTENDED_CHUNK_DATA;
    if (!isOnlyChunks && !isExtended && type != ARV_BUFFER_PAYLOAD_TYPE_IMAGE &&
        type != ARV_BUFFER_PAYLOAD_TYPE_MULTIPART)
        return unreadablePayload(hex(static_cast<unsigned>(type), 4) + 'H');
    const auto bytesBy = [buffer](auto* get) {
        std::size_t size = 0;
        const auto* data = static_cast<const std::uint8_t*>(get(buffer, &size));
        return ByteView(data, size);
    };
    const ByteView payload = bytesBy(arv_buffer_get_data);
    const bool hasChunks = isOnlyChunks || isExtended || arv_buffer_has_chunks(buffer);
    const Chunks chunks(hasChunks ? payload.first(std::min<std::size_t>(payload.size(), frameBytes_)) : ByteView(),
                        chunkOrder());

    // The leader of bare chunks tells neither size nor format.
    const Result<PixelFormat> stated = isOnlyChunks ? PixelFormat::parse(statedFormat_) : PixelFormat();
    LET_OR_RETURN(layout, !isOnlyChunks ? layoutOf(buffer, statedFormat_)
                          : stated      ? Result<FrameLayout>({statedSize_, *stated, 0})
                                        : unreadableFormat(statedFormat_));
    LET_OR_RETURN(grabbed,
                  copyIntoFrame(isOnlyChunks ? chunks.first : bytesBy(arv_buffer_get_image_data), layout, frame));
    if (grabbed != Grab::Delivered && isOnlyChunks)
        return fail(
            ErrorKind::Source,
            Text::tr("The camera sends chunks, and the first is not the picture. Set ChunkModeActive to false."));
    if (grabbed != Grab::Delivered)
        return grabbed;
    if (highByteFirst_ && layout.format.depth > 8 && layout.format.packing == Packing::None)
        swapBytesOfSamples(frame);
    frame.facts = {};
    // Aravis gives the computer's time if the camera does not tell the rate of its clock.
    if (const guint64 timestamp = arv_buffer_get_timestamp(buffer);
        timestamp != arv_buffer_get_system_timestamp(buffer))
        frame.facts.timestamp = std::chrono::nanoseconds(timestamp);
    if (!chunks.byId.empty())
        RETURN_ON_ERROR(readChunks(chunks, frame));
    return grabbed;
}

} // namespace camtune
