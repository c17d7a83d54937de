#pragma once

#include "core/imaging/stored_image.h"

namespace camtune {

/// PBM, PGM and PPM, as text or binary, and PAM. The top value gives the depth. `path` is only for messages.
Result<std::unique_ptr<ImagePages>> openNetpbm(const QByteArray& bytes, const QString& path);

/// Of a frame with one sample to a pixel. The comment is one line.
QByteArray encodePgm(const Frame& frame, const QByteArray& comment);

} // namespace camtune
