#include "core/base/text.h"
#include "core/capture/video/video_decoder.h"
#include "core/capture/video_source.h"
#include "core/platform/linux/device_access.h"

#include <QDir>
#include <QFileInfo>
#include <QtEndian>
#include <bit>
#include <fcntl.h>
#include <linux/videodev2.h>
#include <map>
#include <poll.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <unistd.h>
#include <utility>

namespace camtune {
namespace {

/// The driver's formats that are frames as they come.
const std::map<std::uint32_t, const char*> v4l2FrameFormats{
    {V4L2_PIX_FMT_GREY, "Mono8"},        {V4L2_PIX_FMT_Y10, "Mono10"},        {V4L2_PIX_FMT_Y12, "Mono12"},
    {V4L2_PIX_FMT_Y14, "Mono14"},        {V4L2_PIX_FMT_Y16, "Mono16"},        {V4L2_PIX_FMT_SRGGB8, "BayerRG8"},
    {V4L2_PIX_FMT_SGRBG8, "BayerGR8"},   {V4L2_PIX_FMT_SGBRG8, "BayerGB8"},   {V4L2_PIX_FMT_SBGGR8, "BayerBG8"},
    {V4L2_PIX_FMT_SRGGB10, "BayerRG10"}, {V4L2_PIX_FMT_SGRBG10, "BayerGR10"}, {V4L2_PIX_FMT_SGBRG10, "BayerGB10"},
    {V4L2_PIX_FMT_SBGGR10, "BayerBG10"}, {V4L2_PIX_FMT_SRGGB12, "BayerRG12"}, {V4L2_PIX_FMT_SGRBG12, "BayerGR12"},
    {V4L2_PIX_FMT_SGBRG12, "BayerGB12"}, {V4L2_PIX_FMT_SBGGR12, "BayerBG12"}, {V4L2_PIX_FMT_SRGGB16, "BayerRG16"},
    {V4L2_PIX_FMT_SGRBG16, "BayerGR16"}, {V4L2_PIX_FMT_SGBRG16, "BayerGB16"}, {V4L2_PIX_FMT_SBGGR16, "BayerBG16"},
    {V4L2_PIX_FMT_RGB24, "RGB8"},        {V4L2_PIX_FMT_BGR24, "BGR8"}};

/// Those that FFmpeg decodes or converts.
const std::map<std::uint32_t, std::pair<AVCodecID, AVPixelFormat>> v4l2CodedFormats{
    {V4L2_PIX_FMT_MJPEG, {AV_CODEC_ID_MJPEG, AV_PIX_FMT_NONE}},
    {V4L2_PIX_FMT_JPEG, {AV_CODEC_ID_MJPEG, AV_PIX_FMT_NONE}},
    {V4L2_PIX_FMT_H264, {AV_CODEC_ID_H264, AV_PIX_FMT_NONE}},
    {V4L2_PIX_FMT_YUYV, {AV_CODEC_ID_RAWVIDEO, AV_PIX_FMT_YUYV422}},
    {V4L2_PIX_FMT_UYVY, {AV_CODEC_ID_RAWVIDEO, AV_PIX_FMT_UYVY422}},
    {V4L2_PIX_FMT_YUV420, {AV_CODEC_ID_RAWVIDEO, AV_PIX_FMT_YUV420P}},
    {V4L2_PIX_FMT_NV12, {AV_CODEC_ID_RAWVIDEO, AV_PIX_FMT_NV12}},
    {V4L2_PIX_FMT_NV21, {AV_CODEC_ID_RAWVIDEO, AV_PIX_FMT_NV21}},
    {V4L2_PIX_FMT_XBGR32, {AV_CODEC_ID_RAWVIDEO, AV_PIX_FMT_BGR0}},
    {V4L2_PIX_FMT_ABGR32, {AV_CODEC_ID_RAWVIDEO, AV_PIX_FMT_BGR0}}};

/// It only asks the driver for its mode, and never sets one.
class VideoDevice final : public FrameSource {
public:
    VideoDevice(QString path, DeviceControl control)
        : path_(std::move(path)), control_(std::move(control)),
          descriptor_(::open(QFile::encodeName(path_).constData(), O_RDWR | O_NONBLOCK | O_CLOEXEC)) {}
    VideoDevice(const VideoDevice&) = delete;
    VideoDevice& operator=(const VideoDevice&) = delete;

    ~VideoDevice() override {
        for (const std::span<std::uint8_t> buffer : buffers_)
            munmap(buffer.data(), buffer.size());
        if (descriptor_ >= 0)
            close(descriptor_); // That ends the stream too.
    }

    Result<> open() {
        v4l2_format format{};
        format.type = V4L2_BUF_TYPE_VIDEO_CAPTURE;
        if (!ask(VIDIOC_G_FMT, format))
            return unusable();
        RETURN_ON_ERROR(adopt(format.fmt.pix));
        v4l2_requestbuffers request{};
        request.count = 4;
        request.type = V4L2_BUF_TYPE_VIDEO_CAPTURE;
        request.memory = V4L2_MEMORY_MMAP;
        if (!ask(VIDIOC_REQBUFS, request))
            return unusable();
        for (std::uint32_t index = 0; index < request.count; ++index) {
            v4l2_buffer buffer = bufferNumbered(index);
            void* memory = ask(VIDIOC_QUERYBUF, buffer)
                               ? mmap(nullptr, buffer.length, PROT_READ, MAP_SHARED, descriptor_, buffer.m.offset)
                               : MAP_FAILED;
            if (memory == MAP_FAILED)
                return unusable();
            buffers_.emplace_back(static_cast<std::uint8_t*>(memory), buffer.length);
        }
        return {};
    }

    Result<> start() override {
        stop();
        for (std::uint32_t index = 0; index < buffers_.size(); ++index)
            if (v4l2_buffer buffer = bufferNumbered(index); !ask(VIDIOC_QBUF, buffer))
                return unusable();
        numbering_.restart();
        int type = V4L2_BUF_TYPE_VIDEO_CAPTURE;
        return ask(VIDIOC_STREAMON, type) ? Result<>() : unusable();
    }

    /// The driver gives back all buffers.
    void stop() override {
        int type = V4L2_BUF_TYPE_VIDEO_CAPTURE;
        ask(VIDIOC_STREAMOFF, type);
    }

    Result<Grab> grab(Frame& frame, Duration timeout) override {
        pollfd waiting{descriptor_, POLLIN, 0};
        if (poll(&waiting, 1, static_cast<int>(std::chrono::ceil<std::chrono::milliseconds>(timeout).count())) <= 0)
            return Grab::NothingYet;
        v4l2_buffer buffer = bufferNumbered(0);
        const bool taken = ask(VIDIOC_DQBUF, buffer);
        if (!taken && errno == EAGAIN && (waiting.revents & POLLERR) == 0)
            return Grab::NothingYet;
        if (!taken || buffer.index >= buffers_.size())
            return fail(ErrorKind::Source,
                        Text::tr("%1 gives no more frames. It has been unplugged, or is damaged.").arg(path_));
        const std::span<std::uint8_t> memory = buffers_[buffer.index];
        const std::uint64_t number = numbering_.numberOf(buffer.sequence);
        Result<Grab> grabbed = (buffer.flags & V4L2_BUF_FLAG_ERROR) != 0
                                   ? Grab::Incomplete
                                   : fill(frame, memory.first(std::min<std::size_t>(buffer.bytesused, memory.size())));
        frame.number = number;
        return ask(VIDIOC_QBUF, buffer) ? grabbed : unusable();
    }

private:
    template <class Argument>
    bool ask(unsigned long request, Argument& argument) {
        int status = 0;
        do
            status = control_ ? control_(descriptor_, request, &argument) : ioctl(descriptor_, request, &argument);
        while (status < 0 && errno == EINTR);
        return status >= 0;
    }

    static v4l2_buffer bufferNumbered(std::uint32_t index) {
        v4l2_buffer buffer{};
        buffer.index = index;
        buffer.type = V4L2_BUF_TYPE_VIDEO_CAPTURE;
        buffer.memory = V4L2_MEMORY_MMAP;
        return buffer;
    }

    tl::unexpected<Error> unusable() const {
        return fail(ErrorKind::Source,
                    Text::tr("%1 is in use, or is not a V4L2 device that captures video.").arg(path_));
    }

    Result<> adopt(const v4l2_pix_format& mode) {
        const Result<QSize> size = checkedImageSize(path_, mode.width, mode.height);
        if (!size)
            return fail(ErrorKind::Source, size.error().message);
        if (const auto direct = v4l2FrameFormats.find(mode.pixelformat); direct != v4l2FrameFormats.end()) {
            layout_ = {*size, *PixelFormat::parse(direct->second), mode.bytesperline};
            return {};
        }
        if (const auto coded = v4l2CodedFormats.find(mode.pixelformat); coded != v4l2CodedFormats.end()) {
            RETURN_ON_ERROR(loadFfmpeg());
            const auto [codec, pixels] = coded->second;
            const AvOwner<AVCodecParameters, &Ffmpeg::avcodec_parameters_free> stream(
                ffmpeg().avcodec_parameters_alloc());
            stream->codec_type = AVMEDIA_TYPE_VIDEO;
            stream->codec_id = codec;
            stream->format = pixels;
            stream->width = size->width();
            stream->height = size->height();
            // FFmpeg would shear rows that are padded.
            if (codec != AV_CODEC_ID_RAWVIDEO ||
                std::cmp_less_equal(mode.bytesperline, ffmpeg().av_image_get_linesize(pixels, size->width(), 0)))
                decoder_ = VideoDecoder::open(*stream);
        }
        if (decoder_)
            return {};
        const auto letters = std::bit_cast<std::array<char, 4>>(qToLittleEndian(mode.pixelformat));
        return fail(ErrorKind::Source, Text::tr("%1 is set to the pixel format %2, which CamTune cannot read from it. "
                                                "Choose another, as with v4l2-ctl --set-fmt-video.")
                                           .arg(path_, QString::fromLatin1(letters.data(), letters.size()).trimmed()));
    }

    Result<Grab> fill(Frame& frame, std::span<const std::uint8_t> data) {
        if (!decoder_)
            return copyIntoFrame(data, layout_, frame);
        const AvOwner<AVPacket, &Ffmpeg::av_packet_free> packet(ffmpeg().av_packet_alloc());
        if (data.empty() || ffmpeg().av_new_packet(packet.get(), static_cast<int>(data.size())) < 0)
            return Grab::Incomplete;
        std::ranges::copy(data, packet->data);
        const auto outcome = decoder_->send(packet.get()) ? decoder_->receive(frame) : VideoDecoder::Outcome::Failed;
        frame.time = Clock::now();
        return outcome == VideoDecoder::Outcome::Decoded       ? Grab::Delivered
               : outcome == VideoDecoder::Outcome::NeedsPacket ? Grab::NothingYet
                                                               : Grab::Incomplete;
    }

    QString path_;
    DeviceControl control_;
    int descriptor_;
    std::vector<std::span<std::uint8_t>> buffers_;
    FrameLayout layout_; ///< Without a decoder.
    std::optional<VideoDecoder> decoder_;
    FrameNumbering numbering_;
};

} // namespace

QStringList listVideoDevices() {
    QStringList paths;
    for (const QFileInfo& device : QDir("/dev").entryInfoList({"video*"}, QDir::System))
        paths << device.filePath();
    return paths;
}

Result<SourcePtr> openVideoDevice(const QString& device, const DeviceControl& control) {
    bool numbered = false;
    device.toUInt(&numbered);
    const QFileInfo file(numbered ? "/dev/video" + device : device);
    if (!file.exists())
        return fail(ErrorKind::Source,
                    Text::tr("The video device %1 does not exist. Plug it in, or choose one of the listed sources.")
                        .arg(file.filePath()));
    if (const auto permitted = platform::requireAccess(file, file.filePath()); !permitted)
        return fail(ErrorKind::Source, permitted.error());
    auto source = std::make_shared<VideoDevice>(file.filePath(), control);
    RETURN_ON_ERROR(source->open());
    return source;
}

} // namespace camtune
