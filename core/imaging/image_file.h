#pragma once

#include "core/imaging/frame_hints.h"
#include "core/imaging/frame_record.h"

#include <QImage>

namespace camtune {

/// By the suffix of a kind that is read.
bool isImageFileName(const QString& path);

/// The frames of an image file, or the one of a raw dump. Sizes are checked before memory is taken for the pixels.
class FrameFile {
public:
    static Result<FrameFile> open(const QString& path, const FrameHints& hints = {});

    int count() const { return pages_ ? pages_->count() : 1; }
    Result<Frame> read(int index);

private:
    FrameFile(QString path, const FrameHints& hints, std::unique_ptr<ImagePages> pages)
        : path_(std::move(path)), hints_(hints), pages_(std::move(pages)) {}

    QString path_;
    FrameHints hints_;
    std::unique_ptr<ImagePages> pages_; ///< Null for a raw dump.
};

/// The first frame of a file.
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
