#pragma once

#include "core/imaging/stored_image.h"

namespace camtune {

/// Where 10 to 14 bits stand in their 16.
enum class Alignment { Low, High };

/// What the user says of a file that does not say it itself.
struct FrameHints {
    std::optional<PixelFormat> format;
    std::optional<QSize> size;
    std::size_t stride = 0;
    std::optional<Alignment> alignment{};
};

/// "1920x1080".
Result<QSize> parseSize(const QString& text);
/// "low" or "high".
Result<Alignment> parseAlignment(const QString& text);
QString toText(Alignment alignment);

/// The frame that a file's picture is by the hints. A value that does not fit its depth is refused, never clamped.
/// `path` is only for messages.
Result<Frame> applyHints(StoredImage image, const FrameHints& hints, const QString& path);

} // namespace camtune
