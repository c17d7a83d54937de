#pragma once

#include "frame_record.h"

#include <QImage>
#include <optional>

namespace camtune {

/// What the user says of a file that does not say it itself.
struct FrameHints {
    std::optional<PixelFormat> format;
    std::optional<QSize> size;
    std::size_t stride = 0;
};

/// "1920x1080".
Result<QSize> parseSize(const QString& text);

bool isImageFileName(const QString& path);

/// An image, or a .raw dump of one frame. Sizes are checked before memory is taken for the pixels.
Result<Frame> readFrameFile(const QString& path, const FrameHints& hints = {});

/// Refuses a name that writeFrameFile() or writePicture() could not serve.
Result<> checkSnapshotName(const QString& path);
/// The frame's own values, unpacked and unscaled, as .png, .tif, .pgm or .raw, with a record of its format and origin.
/// That of a .raw file lies beside it, with .json added to the name.
Result<> writeFrameFile(const QString& path, const Frame& frame, const Provenance& provenance = {});
/// The content of such a file.
Result<QByteArray> encodeFrame(const Frame& frame, const QString& suffix, const Provenance& provenance);
/// An 8-bit colour picture.
Result<> writePicture(const QString& path, const QImage& picture);

} // namespace camtune
