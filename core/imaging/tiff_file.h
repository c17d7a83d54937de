#pragma once

#include "frame.h"

#include <QSize>
#include <optional>

namespace camtune {

// OpenCV can neither write a TIFF's description nor tell its size without decoding it.

/// Uncompressed, with the frame's values unpacked. Empty on failure.
QByteArray encodeTiff(const Frame& frame, const QByteArray& description);

struct TiffHeader {
    QSize size;
    QByteArray description;
};

/// Nothing for what is not a TIFF.
std::optional<TiffHeader> readTiffHeader(const QByteArray& bytes);

} // namespace camtune
