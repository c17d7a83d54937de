#pragma once

#include "core/imaging/stored_image.h"

extern "C" {
#include <libavcodec/avcodec.h>
#include <libswscale/swscale.h>
}

namespace camtune {

/// Owns an object of FFmpeg's, whose freeing functions take the pointer's address.
template <class T, void (*release)(T**)>
struct AvRelease {
    void operator()(T* object) const { release(&object); }
};
template <class T, void (*release)(T**)>
using AvOwner = std::unique_ptr<T, AvRelease<T, release>>;

/// Keeps FFmpeg from printing.
void silenceFfmpeg();

/// Turns the packets of a video into frames. Grey and Bayer pictures keep their own values, and colour becomes RGB.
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

    AvOwner<AVCodecContext, avcodec_free_context> codec_;
    AvOwner<AVFrame, av_frame_free> decoded_{av_frame_alloc()};
    AvOwner<AVFrame, av_frame_free> converted_{av_frame_alloc()};
    std::unique_ptr<SwsContext, decltype(&sws_freeContext)> scaler_{nullptr, sws_freeContext};
};

} // namespace camtune
