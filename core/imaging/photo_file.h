#pragma once

#include "core/imaging/stored_image.h"

namespace camtune {

/// JPEG and BMP, through Qt, in 8 bits. An orientation tag is left unapplied. `path` is only for messages.
Result<StoredImage> decodePhoto(const QByteArray& bytes, const QString& path);

} // namespace camtune
