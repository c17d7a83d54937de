#pragma once

#include "core/base/result.h"

#include <memory>

extern "C" {
#include <libavcodec/avcodec.h>
#include <libavformat/avformat.h>
#include <libavutil/imgutils.h>
#include <libavutil/pixdesc.h>
#include <libswscale/swscale.h>
}

/// Every function of FFmpeg's that CamTune calls, with its library.
#define CAMTUNE_FFMPEG_CALLS(CALL)                                                                                     \
    CALL(avcodec, av_new_packet)                                                                                       \
    CALL(avcodec, av_packet_alloc)                                                                                     \
    CALL(avcodec, av_packet_free)                                                                                      \
    CALL(avcodec, av_packet_unref)                                                                                     \
    CALL(avcodec, avcodec_alloc_context3)                                                                              \
    CALL(avcodec, avcodec_find_decoder)                                                                                \
    CALL(avcodec, avcodec_free_context)                                                                                \
    CALL(avcodec, avcodec_open2)                                                                                       \
    CALL(avcodec, avcodec_parameters_alloc)                                                                            \
    CALL(avcodec, avcodec_parameters_free)                                                                             \
    CALL(avcodec, avcodec_parameters_to_context)                                                                       \
    CALL(avcodec, avcodec_receive_frame)                                                                               \
    CALL(avcodec, avcodec_send_packet)                                                                                 \
    CALL(avformat, av_find_best_stream)                                                                                \
    CALL(avformat, av_guess_frame_rate)                                                                                \
    CALL(avformat, av_read_frame)                                                                                      \
    CALL(avformat, avformat_close_input)                                                                               \
    CALL(avformat, avformat_find_stream_info)                                                                          \
    CALL(avformat, avformat_open_input)                                                                                \
    CALL(avutil, av_dict_free)                                                                                         \
    CALL(avutil, av_dict_set)                                                                                          \
    CALL(avutil, av_frame_alloc)                                                                                       \
    CALL(avutil, av_frame_free)                                                                                        \
    CALL(avutil, av_frame_get_buffer)                                                                                  \
    CALL(avutil, av_frame_unref)                                                                                       \
    CALL(avutil, av_image_get_linesize)                                                                                \
    CALL(avutil, av_log_set_level)                                                                                     \
    CALL(avutil, av_pix_fmt_desc_get)                                                                                  \
    CALL(swscale, sws_freeContext)                                                                                     \
    CALL(swscale, sws_getCachedContext)                                                                                \
    CALL(swscale, sws_scale)

namespace camtune {

/// FFmpeg brings well over a hundred libraries with it, so it is not linked, but loaded when a video first needs it.
struct Ffmpeg {
// NOLINTNEXTLINE(bugprone-macro-parentheses): the argument is the member's name.
#define CAMTUNE_FFMPEG_MEMBER(library, name) decltype(&::name) name = nullptr;
    CAMTUNE_FFMPEG_CALLS(CAMTUNE_FFMPEG_MEMBER)
#undef CAMTUNE_FFMPEG_MEMBER
};

/// After a failure the next call tries again, so FFmpeg can be installed while the window is open.
Result<> loadFfmpeg();
/// Only after loadFfmpeg() has succeeded.
const Ffmpeg& ffmpeg();

/// Owns an object of FFmpeg's, whose freeing functions take the pointer's address.
template <class T, void (*Ffmpeg::*release)(T**)>
struct AvRelease {
    void operator()(T* object) const { (ffmpeg().*release)(&object); }
};
template <class T, void (*Ffmpeg::*release)(T**)>
using AvOwner = std::unique_ptr<T, AvRelease<T, release>>;

} // namespace camtune
