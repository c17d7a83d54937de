#include "core/base/text.h"
#include "core/capture/video/video_decoder.h"
#include "core/capture/video_source.h"

#include <QFileInfo>
#include <thread>

namespace camtune {
namespace {

/// Most codecs store grey as colour. It is grey again if the user says so and the three channels agree.
void narrowToGrey(Frame& frame) {
    const std::size_t width = frame.format().depth == 8 ? 1 : 2;
    std::vector<std::uint8_t> grey;
    grey.reserve(frame.data.size() / 3);
    for (std::span rest(frame.data); !rest.empty(); rest = rest.subspan(3 * width)) {
        if (!std::ranges::equal(rest.first(2 * width), rest.subspan(width, 2 * width)))
            return;
        grey.insert(grey.end(), rest.data(), rest.data() + width);
    }
    frame.data = std::move(grey);
    frame.layout.format.colours = Colours::Mono;
}

class VideoFile final : public FrameSource {
public:
    VideoFile(QString path, const FrameHints& hints) : path_(std::move(path)), hints_(hints) {}

    /// From the start. Not every container can seek, so the loop opens it again.
    Result<> open() {
        // A file can be a playlist in disguise, which must not lead to other files or the network.
        AVDictionary* options = nullptr;
        ffmpeg().av_dict_set(&options, "protocol_whitelist", "file", 0);
        ffmpeg().av_dict_set(&options, "format_whitelist",
                             "avi,mov,matroska,mpeg,mpegts,mpegvideo,asf,m4v,h264,hevc,mjpeg", 0);
        AVFormatContext* opened = nullptr;
        const QByteArray address = "file:" + QFile::encodeName(QFileInfo(path_).absoluteFilePath());
        ffmpeg().avformat_open_input(&opened, address.constData(), nullptr, &options);
        ffmpeg().av_dict_free(&options);
        file_.reset(opened);
        stream_ = opened && ffmpeg().avformat_find_stream_info(opened, nullptr) >= 0
                      ? ffmpeg().av_find_best_stream(opened, AVMEDIA_TYPE_VIDEO, -1, -1, nullptr, 0)
                      : -1;
        if (stream_ < 0)
            return undecodable();
        AVStream* stream = opened->streams[stream_];
        if (stream->codecpar->width > 0)
            RETURN_ON_ERROR(checkedImageSize(path_, stream->codecpar->width, stream->codecpar->height));
        decoder_ = VideoDecoder::open(*stream->codecpar);
        const double rate = av_q2d(ffmpeg().av_guess_frame_rate(opened, stream, nullptr));
        period_ = fromSeconds(1 / (rate >= 0.1 && rate <= 1000 ? rate : 10));
        return decoder_ ? Result<>() : undecodable();
    }

    Result<Frame> next() {
        StoredImage image;
        if (!decode(image.frame) && !(open() && decode(image.frame)))
            return undecodable();
        if (hints_.format && hints_.format->samplesPerPixel() == 1 && image.frame.format().samplesPerPixel() == 3)
            narrowToGrey(image.frame);
        return applyHints(std::move(image), hints_, path_);
    }

    Result<Grab> grab(Frame& frame, Duration timeout) override {
        std::this_thread::sleep_until(std::min(due_, Clock::now() + timeout));
        if (Clock::now() < due_)
            return Grab::NothingYet;
        due_ = std::max(due_ + period_, Clock::now());
        LET_OR_RETURN(decoded, next());
        frame = std::move(decoded);
        frame.number = number_++;
        frame.time = Clock::now();
        return Grab::Delivered;
    }

private:
    tl::unexpected<Error> undecodable() const {
        return badInput(Text::tr("%1 is cut short or damaged, or is not a video that can be decoded here.").arg(path_));
    }

    /// False at the end of the file, or of what is sound in it.
    bool decode(Frame& frame) {
        const AvOwner<AVPacket, &Ffmpeg::av_packet_free> packet(ffmpeg().av_packet_alloc());
        while (file_ && decoder_) {
            if (const auto outcome = decoder_->receive(frame); outcome != VideoDecoder::Outcome::NeedsPacket)
                return outcome == VideoDecoder::Outcome::Decoded;
            ffmpeg().av_packet_unref(packet.get());
            const bool ended = ffmpeg().av_read_frame(file_.get(), packet.get()) < 0;
            if (ended && !decoder_->send(nullptr))
                break;
            // A stream that was cut out of another begins with packets that cannot be decoded.
            if (!ended && packet->stream_index == stream_ && (packet->flags & AV_PKT_FLAG_CORRUPT) == 0)
                decoder_->send(packet.get());
        }
        return false;
    }

    QString path_;
    FrameHints hints_;
    AvOwner<AVFormatContext, &Ffmpeg::avformat_close_input> file_;
    int stream_ = -1;
    std::optional<VideoDecoder> decoder_;
    Duration period_{};
    TimePoint due_;
    std::uint64_t number_ = 0;
};

} // namespace

bool hasVideo() {
    return true;
}

Result<SourcePtr> openVideoFile(const QString& path, const FrameHints& hints) {
    if (!QFileInfo(path).isFile())
        return badInput(Text::tr("%1 does not exist.").arg(path));
    RETURN_ON_ERROR(loadFfmpeg());
    auto source = std::make_shared<VideoFile>(path, hints);
    // A trial of the first frame, so that a bad file or hint is refused at once.
    RETURN_ON_ERROR(source->open());
    RETURN_ON_ERROR(source->next());
    RETURN_ON_ERROR(source->open());
    return source;
}

} // namespace camtune
