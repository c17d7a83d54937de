#pragma once

#include "core/imaging/stored_image.h"

namespace camtune {

/// Alpha is dropped, and gamma and colour profiles are left unapplied. `path` is only for messages.
Result<StoredImage> decodePng(const QByteArray& bytes, const QString& path);

/// With the frame's values unpacked, and the comment as its text "CamTune". Empty on failure.
QByteArray encodePng(const Frame& frame, const QByteArray& comment);

} // namespace camtune
