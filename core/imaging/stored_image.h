#pragma once

#include "core/imaging/frame.h"

#include <QByteArray>
#include <array>
#include <functional>
#include <optional>

namespace camtune {

/// A picture as its file holds it, before the user's hints are applied.
struct StoredImage {
    /// Unpacked, mono or RGB. A depth of 16 only says that the samples are words, which fewer bits may stand in.
    Frame frame;
    QByteArray comment;                   ///< It may be a snapshot's record.
    std::optional<int> significantBits{}; ///< So many at the top of each word, by the file's account.
};

/// The pictures of one file, each decoded when it is asked for.
class ImagePages {
public:
    virtual ~ImagePages() = default;

    virtual int count() const = 0;
    virtual Result<StoredImage> read(int page) = 0;
};

constexpr int mostImagePages = 65535;

tl::unexpected<Error> damagedImage(const QString& path);
tl::unexpected<Error> tooManyPages(const QString& path);
/// For a sound file of a kind that is not read.
tl::unexpected<Error> unreadKind(const QString& path, const QString& kind);

/// The least of 8, 10, 12, 14 and 16 that holds so many bits.
int depthHolding(int bits);
/// Refuses a size beyond the limits. Call it before taking memory for the pixels.
Result<QSize> checkedImageSize(const QString& path, std::uint64_t width, std::uint64_t height);
/// `samples` are row by row, one or three to a pixel, and fit the depth.
Frame frameOfSamples(QSize size, PixelFormat format, std::span<const Sample> samples);

using Palette = std::vector<std::array<Sample, 3>>;
/// Mono if the palette is grey. Nothing if an index lies beyond it.
std::optional<Frame> frameThroughPalette(QSize size, std::span<const Sample> indices, const Palette& palette,
                                         int depth);

/// The format that a frame's values are saved in: unpacked, and with red first.
PixelFormat savedFormat(const PixelFormat& format);
/// Hands over each row in that format, with words in this machine's byte order. `use` may change the bytes.
void forEachSavedRow(const Frame& frame, const std::function<void(std::span<std::uint8_t>)>& use);

} // namespace camtune
