#pragma once

#include "core/imaging/stored_image.h"

namespace camtune {

/// Its pages, without previews. Floating samples with fractions are refused unless `roundedTo` gives a depth for them.
/// `path` is only for messages.
Result<std::unique_ptr<ImagePages>> openTiff(const QByteArray& bytes, const QString& path,
                                             std::optional<int> roundedTo);

/// Uncompressed, with the frame's values unpacked. Empty on failure.
QByteArray encodeTiff(const Frame& frame, const QByteArray& description);

} // namespace camtune
