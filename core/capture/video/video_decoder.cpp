#include "core/capture/video/video_decoder.h"

#include <QtEndian>
#include <algorithm>

namespace camtune {
namespace {

/// For the formats that hold one unconverted sample to a pixel.
std::optional<PixelFormat> sensorFormatOf(const AVFrame& picture, const AVPixFmtDescriptor& about) {
    const QString name = about.name;
    const int depth = about.comp[0].depth;
    if (name.startsWith("bayer_"))
        return PixelFormat{parseBayerOrder(name.mid(6, 4)).value_or(Colours::Mono), name.contains("16") ? 16 : 8};
    if (name.startsWith("gray") && depth <= 16 && (about.flags & AV_PIX_FMT_FLAG_FLOAT) == 0)
        return PixelFormat{Colours::Mono, depthHolding(depth)};
    if (picture.format != AV_PIX_FMT_PAL8)
        return std::nullopt;
    // An uncompressed grey AVI has a palette.
    const std::span palette(reinterpret_cast<const std::uint32_t*>(picture.data[1]), AVPALETTE_COUNT);
    const auto isGrey = [](std::uint32_t colour) { return (colour & 0xFFFFFF) == (colour & 0xFF) * 0x010101; };
    return std::ranges::all_of(palette, isGrey) ? std::optional(PixelFormat()) : std::nullopt;
}

void copyRows(const AVFrame& picture, const PixelFormat& format, Frame& frame) {
    frame.reshape({{picture.width, picture.height}, format, 0});
    for (int y = 0; y < picture.height; ++y)
        std::copy_n(picture.data[0] + std::ptrdiff_t{y} * picture.linesize[0], frame.layout.rowBytes(), frame.row(y));
}

} // namespace

std::optional<VideoDecoder> VideoDecoder::open(const AVCodecParameters& stream) {
    const AVCodec* codec = ffmpeg().avcodec_find_decoder(stream.codec_id);
    VideoDecoder decoder;
    decoder.codec_.reset(ffmpeg().avcodec_alloc_context3(codec));
    if (!codec || !decoder.codec_ || ffmpeg().avcodec_parameters_to_context(decoder.codec_.get(), &stream) < 0)
        return std::nullopt;
    decoder.codec_->max_pixels = mostFramePixels;
    // Threads that each take a frame would delay a live picture.
    decoder.codec_->thread_type = FF_THREAD_SLICE;
    decoder.codec_->thread_count = 0;
    if (ffmpeg().avcodec_open2(decoder.codec_.get(), codec, nullptr) < 0)
        return std::nullopt;
    return decoder;
}

bool VideoDecoder::send(const AVPacket* packet) {
    return ffmpeg().avcodec_send_packet(codec_.get(), packet) >= 0;
}

VideoDecoder::Outcome VideoDecoder::receive(Frame& frame) {
    const int status = ffmpeg().avcodec_receive_frame(codec_.get(), decoded_.get());
    if (status == AVERROR(EAGAIN))
        return Outcome::NeedsPacket;
    if (status == AVERROR_EOF)
        return Outcome::Ended;
    return status >= 0 && convert(frame) ? Outcome::Decoded : Outcome::Failed;
}

bool VideoDecoder::convert(Frame& frame) {
    const AVFrame& picture = *decoded_;
    const auto source = static_cast<AVPixelFormat>(picture.format);
    const AVPixFmtDescriptor* about = ffmpeg().av_pix_fmt_desc_get(source);
    if (!about || !FrameLayout{{picture.width, picture.height}, {}, 0}.validate())
        return false;
    if (const std::optional<PixelFormat> format = sensorFormatOf(picture, *about)) {
        copyRows(picture, *format, frame);
        if ((about->flags & AV_PIX_FMT_FLAG_BE) != 0)
            qFromBigEndian<Sample>(frame.data.data(), std::ssize(frame.data) / 2, frame.data.data());
        if (source == AV_PIX_FMT_PAL8)
            for (std::uint8_t& index : frame.data)
                index = picture.data[1][std::size_t{4} * index + 1]; // Green or red, by the byte order.
        return true;
    }

    const bool grey = about->nb_components < 3 && source != AV_PIX_FMT_PAL8;
    const PixelFormat format{grey ? Colours::Mono : Colours::Rgb, about->comp[0].depth > 8 ? 16 : 8};
    const AVPixelFormat target = format.depth == 8 ? (grey ? AV_PIX_FMT_GRAY8 : AV_PIX_FMT_RGB24)
                                                   : (grey ? AV_PIX_FMT_GRAY16 : AV_PIX_FMT_RGB48);
    scaler_.reset(ffmpeg().sws_getCachedContext(scaler_.release(), picture.width, picture.height, source, picture.width,
                                                picture.height, target, SWS_BICUBIC, nullptr, nullptr, nullptr));
    // The scaler writes beyond the end of a row, so it needs FFmpeg's own padded buffer.
    if (converted_->width != picture.width || converted_->height != picture.height || converted_->format != target) {
        ffmpeg().av_frame_unref(converted_.get());
        converted_->width = picture.width;
        converted_->height = picture.height;
        converted_->format = target;
        ffmpeg().av_frame_get_buffer(converted_.get(), 0);
    }
    if (!scaler_ || !converted_->data[0] ||
        ffmpeg().sws_scale(scaler_.get(), picture.data, picture.linesize, 0, picture.height, converted_->data,
                           converted_->linesize) < 0)
        return false;
    copyRows(*converted_, format, frame);
    return true;
}

} // namespace camtune
