#pragma once

#include "core/base/result.h"

#include <QStringList>
#include <cstdint>

namespace camtune {

/// A Bayer order is named by the first two pixels of the first row.
enum class Colours { Mono, BayerRG, BayerGR, BayerGB, BayerBG, Rgb, Bgr };

enum class Packing {
    None, ///< One byte a sample at 8 bits, else two, little-endian.
    GigE, ///< Two pixels in three bytes, as in Mono12Packed.
    Bits, ///< A bit stream, lowest first, as in Mono12p.
    // These are for 8-bit colour, and unpack to three samples a pixel.
    Alpha, ///< A fourth byte that is passed over, as in BGRa8.
    Yuyv,  ///< Two pixels share their U and V, as in YUV422_8.
    Uyvy,
};

struct PixelFormat {
    Colours colours = Colours::Mono;
    int depth = 8;
    Packing packing = Packing::None;

    bool operator==(const PixelFormat&) const = default;

    /// By its GenICam name, in any letter case.
    static Result<PixelFormat> parse(const QString& name);
    static std::vector<PixelFormat> all();
    /// By its code in the Pixel Format Naming Convention. `ownName` is what the source calls it, for the refusal of a
    /// vendor's own code.
    static Result<PixelFormat> fromPfnc(std::uint64_t code, const QString& ownName = {});
    QString name() const;
    /// 0 for a format that is not among all().
    std::uint32_t pfnc() const;

    bool isBayer() const { return colours != Colours::Mono && samplesPerPixel() == 1; }
    int samplesPerPixel() const { return colours == Colours::Rgb || colours == Colours::Bgr ? 3 : 1; }
    int bitsPerPixel() const;
    std::uint16_t top() const { return static_cast<std::uint16_t>((1 << depth) - 1); }

    /// Mono; or R, Gr, Gb, B; or R, G, B.
    QStringList channelNames() const;
    /// Of a mono or Bayer pixel, as an index into channelNames().
    int channelAt(int x, int y) const;
    /// Of a channel: 0 for red or mono, 1 for green and 2 for blue.
    int colourOf(int channel) const { return isBayer() ? (channel + 1) / 2 : channel; }
    int colourAt(int x, int y) const { return colourOf(channelAt(x, y)); }
    /// The distance in pixels, along a row or a column, after which the colours repeat.
    int colourPeriod() const { return isBayer() ? 2 : 1; }
};

/// The failures of a source that sends what CamTune cannot read.
tl::unexpected<Error> unreadableFormat(const QString& name);
tl::unexpected<Error> unreadablePayload(const QString& type);

/// "RGGB", or its first two letters, in any letter case.
Result<Colours> parseBayerOrder(const QString& text);
/// Such as "RGGB".
QString bayerLetters(Colours order);

/// The Bayer order of the picture that starts at this pixel of another. Any other layout stays as it is.
Colours shifted(Colours colours, int x, int y);

} // namespace camtune
