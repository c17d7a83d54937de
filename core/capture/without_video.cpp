#include "core/base/text.h"
#include "core/capture/video_source.h"

namespace camtune {

bool hasVideo() {
    return false;
}

Result<SourcePtr> openVideoFile(const QString& path, const FrameHints& /*hints*/) {
    return badInput(
        Text::tr("This build of CamTune plays no videos. Save the frames of %1 as pictures in a folder, and "
                 "open that folder.")
            .arg(path));
}

QStringList listVideoDevices() {
    return {};
}

Result<SourcePtr> openVideoDevice(const QString& /*device*/, const DeviceControl& /*control*/) {
    return fail(
        ErrorKind::Source,
        Text::tr("This build of CamTune takes no pictures from video devices. That needs V4L2, which only Linux has."));
}

} // namespace camtune
