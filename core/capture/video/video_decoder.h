#pragma once

#include "core/capture/video/ffmpeg.h"
#include "core/imaging/stored_image.h"

namespace camtune {

/// Turns the packets of a video into frames. Grey and Bayer pictures keep their own values, and colour becomes RGB.
/// FFmpeg must have been loaded.
class VideoDecoder {
public:
    enum class Outcome { Decoded, NeedsPacket, Ended, Failed };

    /// Nothing if FFmpeg has no decoder for the stream.
    static std::optional<VideoDecoder> open(const AVCodecParameters& stream);

    /// Null ends the stream. False if the packet is damaged.
    bool send(const AVPacket* packet);
    Outcome receive(Frame& frame);

private:
    VideoDecoder() = default;

    bool convert(Frame& frame);

    AvOwner<AVCodecContext, &Ffmpeg::avcodec_free_context> codec_;
    AvOwner<AVFrame, &Ffmpeg::av_frame_free> decoded_{ffmpeg().av_frame_alloc()};
    AvOwner<AVFrame, &Ffmpeg::av_frame_free> converted_{ffmpeg().av_frame_alloc()};
    std::unique_ptr<SwsContext, void (*)(SwsContext*)> scaler_{nullptr, ffmpeg().sws_freeContext};
};

} // namespace camtune
