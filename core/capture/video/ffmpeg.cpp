#include "core/capture/video/ffmpeg.h"

#include "core/base/text.h"

#include <QLibrary>
#include <mutex>

namespace camtune {
namespace {

struct FfmpegLibrary {
    const char* name;
    /// That of the headers. Another one lays out its structures differently.
    int version;
};

Ffmpeg& ffmpegCalls() {
    static Ffmpeg calls;
    return calls;
}

template <class Function>
Result<> resolveFfmpegCall(const FfmpegLibrary& from, const char* name, Function*& function) {
    QLibrary library(from.name, from.version);
    function = reinterpret_cast<Function*>(library.resolve(name));
    if (function)
        return {};
    return fail(ErrorKind::Source,
                Text::tr("Video needs FFmpeg's library %1 in version %2, which cannot be loaded. Install it, on Debian "
                         "with \"sudo apt install lib%1%2\". %3")
                    .arg(from.name, QString::number(from.version), library.errorString()));
}

} // namespace

Result<> loadFfmpeg() {
    static std::mutex mutex;
    static bool loaded = false;
    const std::scoped_lock lock(mutex);
    if (loaded)
        return {};
    constexpr FfmpegLibrary avcodec{"avcodec", LIBAVCODEC_VERSION_MAJOR};
    constexpr FfmpegLibrary avformat{"avformat", LIBAVFORMAT_VERSION_MAJOR};
    constexpr FfmpegLibrary avutil{"avutil", LIBAVUTIL_VERSION_MAJOR};
    constexpr FfmpegLibrary swscale{"swscale", LIBSWSCALE_VERSION_MAJOR};
#define CAMTUNE_FFMPEG_RESOLVE(library, name) RETURN_ON_ERROR(resolveFfmpegCall(library, #name, ffmpegCalls().name));
    CAMTUNE_FFMPEG_CALLS(CAMTUNE_FFMPEG_RESOLVE)
#undef CAMTUNE_FFMPEG_RESOLVE
    ffmpeg().av_log_set_level(AV_LOG_QUIET);
    loaded = true;
    return {};
}

const Ffmpeg& ffmpeg() {
    return ffmpegCalls();
}

} // namespace camtune
