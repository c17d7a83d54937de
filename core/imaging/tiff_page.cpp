#include "core/imaging/tiff_page.h"

#include "core/base/text.h"

#include <QFloat16>
#include <QtEndian>
#include <algorithm>
#include <bit>
#include <cmath>

namespace camtune {
namespace {

/// ImageJ and tifffile store the measured values as they are, and set white-is-zero only for an inverted display.
bool invertsOnlyTheDisplay(TIFF* tiff) {
    const auto startsWith = [tiff](ttag_t tag, const char* start) {
        const char* text = nullptr;
        return TIFFGetField(tiff, tag, &text) == 1 && text && QByteArrayView(text).startsWith(start);
    };
    return startsWith(TIFFTAG_IMAGEDESCRIPTION, "ImageJ=") || startsWith(TIFFTAG_SOFTWARE, "tifffile");
}

constexpr std::size_t largestTileBytes = std::size_t{1} << 30;

/// What the tags of a page say of its samples.
struct TiffSamples {
    QSize size;
    int bits = 1;
    int type = SAMPLEFORMAT_UINT;
    int photometric = PHOTOMETRIC_MINISBLACK;
    int stored = 1; ///< To a pixel, with alpha.
    bool inPlanes = false;

    int kept() const { return photometric == PHOTOMETRIC_RGB ? 3 : 1; }
    PixelFormat format(int depth) const { return {kept() == 3 ? Colours::Rgb : Colours::Mono, depth}; }
    bool isUnsigned() const { return type == SAMPLEFORMAT_UINT || type == SAMPLEFORMAT_VOID; }
    QString typeName() const {
        return (isUnsigned()                  ? Text::tr("%1-bit unsigned samples")
                : type == SAMPLEFORMAT_INT    ? Text::tr("%1-bit signed samples")
                : type == SAMPLEFORMAT_IEEEFP ? Text::tr("%1-bit floating-point samples")
                                              : Text::tr("%1-bit complex samples"))
            .arg(bits);
    }

    /// libtiff has put samples of whole bytes into this machine's order. Others are a stream of bits, highest first.
    std::uint64_t bitsAt(const std::uint8_t* row, std::size_t index) const {
        switch (bits) {
        case 8: return row[index];
        case 16: return qFromUnaligned<std::uint16_t>(row + 2 * index);
        case 24: return qFromUnaligned<std::uint16_t>(row + 3 * index) | std::uint64_t{row[3 * index + 2]} << 16;
        case 32: return qFromUnaligned<std::uint32_t>(row + 4 * index);
        case 64: return qFromUnaligned<std::uint64_t>(row + 8 * index);
        default: break;
        }
        const std::size_t end = (index + 1) * bits;
        std::uint64_t window = 0;
        for (std::size_t byte = index * bits / 8; byte < (end + 7) / 8; ++byte)
            window = window << 8 | row[byte];
        return window >> ((8 - end % 8) % 8) & ((std::uint64_t{1} << bits) - 1);
    }

    float numberOf(std::uint64_t raw) const {
        if (isUnsigned())
            return static_cast<float>(raw);
        if (type == SAMPLEFORMAT_INT)
            return static_cast<float>(static_cast<std::int64_t>(raw << (64 - bits)) >> (64 - bits));
        if (const auto half = static_cast<std::uint16_t>(raw); bits == 16)
            return qFromUnaligned<qfloat16>(&half);
        return bits == 32 ? std::bit_cast<float>(static_cast<std::uint32_t>(raw))
                          : static_cast<float>(std::bit_cast<double>(raw));
    }
};

/// Reads strips or tiles, interleaved or in planes, into one run of the samples that are kept.
template <class Value, class Convert>
Result<std::vector<Value>> readTiffBlocks(TIFF& tiff, const TiffSamples& page, const QString& path,
                                          const Convert& convert) {
    const bool tiled = TIFFIsTiled(&tiff) != 0;
    const std::size_t width = page.size.width();
    const std::size_t height = page.size.height();
    const std::size_t across = tiled ? tiffTag<std::uint32_t>(tiff, TIFFTAG_TILEWIDTH) : width;
    const std::size_t down = tiled ? tiffTag<std::uint32_t>(tiff, TIFFTAG_TILELENGTH)
                                   : std::min<std::size_t>(tiffTag<std::uint32_t>(tiff, TIFFTAG_ROWSPERSTRIP), height);
    if (across == 0 || down == 0)
        return damagedImage(path);

    const std::size_t kept = page.kept();
    const std::size_t interleaved = page.inPlanes ? 1 : page.stored;
    const std::size_t rowBytes = (across * interleaved * page.bits + 7) / 8;
    if (tiled && (across * down > mostFramePixels || rowBytes * down > largestTileBytes))
        return unreadKind(path, Text::tr("TIFF with tiles of %1x%2").arg(across).arg(down));
    // Neither is filled beforehand, so a small file that claims a huge size fails before it has taken the memory.
    const auto block = std::make_unique_for_overwrite<std::uint8_t[]>(rowBytes * down);
    std::vector<Value> values;
    values.reserve(width * height * kept);

    const auto readBlock = [&](std::size_t left, std::size_t top, std::size_t plane) {
        const std::size_t rows = std::min(down, height - top);
        const auto x = static_cast<std::uint32_t>(left);
        const auto y = static_cast<std::uint32_t>(top);
        const auto sample = static_cast<std::uint16_t>(plane);
        const auto bytes = static_cast<tmsize_t>(rowBytes * (tiled ? down : rows));
        if ((tiled ? TIFFReadEncodedTile(&tiff, TIFFComputeTile(&tiff, x, y, 0, sample), block.get(), bytes)
                   : TIFFReadEncodedStrip(&tiff, TIFFComputeStrip(&tiff, y, sample), block.get(), bytes)) != bytes)
            return false;
        values.resize((top + rows) * width * kept);
        const std::size_t columns = std::min(across, width - left);
        for (std::size_t row = 0; row < rows; ++row) {
            Value* target = &values[((top + row) * width + left) * kept + plane];
            for (std::size_t channel = 0; channel < (page.inPlanes ? 1 : kept); ++channel)
                for (std::size_t column = 0; column < columns; ++column)
                    target[column * kept + channel] =
                        convert(page.bitsAt(&block[row * rowBytes], column * interleaved + channel));
        }
        return true;
    };
    for (std::size_t top = 0; top < height; top += down)
        for (std::size_t left = 0; left < width; left += across)
            for (std::size_t plane = 0; plane < (page.inPlanes ? kept : 1); ++plane)
                if (!readBlock(left, top, plane))
                    return damagedImage(path);
    return values;
}

Result<Frame> throughTiffPalette(TIFF& tiff, const TiffSamples& page, std::span<const Sample> indices,
                                 const QString& path) {
    std::array<std::uint16_t*, 3> colours{};
    if (TIFFGetField(&tiff, TIFFTAG_COLORMAP, colours.data(), &colours[1], &colours[2]) == 0)
        return damagedImage(path);
    // Entries are words. Writers make them from bytes by 257 or by 256, and some old ones leave them as bytes.
    const std::size_t count = std::size_t{1} << page.bits;
    const auto allAre = [&](const auto& such) {
        return std::ranges::all_of(colours, [&](auto* colour) { return std::all_of(colour, colour + count, such); });
    };
    const bool bytes = allAre([](int entry) { return entry < 256; });
    const bool widened = allAre([](int entry) { return entry % 257 == 0 || entry % 256 == 0; });
    Palette palette(count);
    for (std::size_t i = 0; i < 3 * count; ++i)
        palette[i / 3][i % 3] = static_cast<Sample>(colours[i % 3][i / 3] >> (widened && !bytes ? 8 : 0));
    return *frameThroughPalette(page.size, indices, palette, bytes || widened ? 8 : 16);
}

Result<Frame> decodeTiffCodes(TIFF& tiff, const TiffSamples& page, const QString& path) {
    LET_OR_RETURN(codes,
                  readTiffBlocks<Sample>(tiff, page, path, [](std::uint64_t raw) { return static_cast<Sample>(raw); }));
    if (page.photometric == PHOTOMETRIC_PALETTE)
        return throughTiffPalette(tiff, page, codes, path);
    const int top = (1 << page.bits) - 1;
    if (page.photometric == PHOTOMETRIC_MINISWHITE && !invertsOnlyTheDisplay(&tiff))
        std::ranges::transform(codes, codes.begin(), [&](int code) { return static_cast<Sample>(top - code); });
    if (page.bits < 8)
        std::ranges::transform(codes, codes.begin(),
                               [&](int code) { return static_cast<Sample>((code * 255 + top / 2) / top); });
    return frameOfSamples(page.size, page.format(depthHolding(page.bits)), codes);
}

/// Signed, floating and wide samples, which must come to codes of a frame without loss unless the user allows rounding.
Result<Frame> decodeTiffNumbers(TIFF& tiff, const TiffSamples& page, const QString& path,
                                std::optional<int> roundedTo) {
    LET_OR_RETURN(numbers,
                  readTiffBlocks<float>(tiff, page, path, [&](std::uint64_t raw) { return page.numberOf(raw); }));
    const bool floating = page.type == SAMPLEFORMAT_IEEEFP;
    const bool whole = std::ranges::none_of(numbers, [](float number) { return number > std::floor(number); });
    if (!whole && !roundedTo)
        return badInput(Text::tr("%1 has %2 with fractions. To round them, give a pixel format, as in --format %3. If "
                                 "none is above 1, they are spread over that format's range.")
                            .arg(path, page.typeName(), page.format(16).name()));
    const int depth = floating && roundedTo && (!whole || roundedTo == 8) ? *roundedTo : depthHolding(page.bits);
    const int top = (1 << depth) - 1;
    const double scale = !whole && std::ranges::max(numbers) <= 1 ? top : 1;
    std::vector<Sample> codes;
    codes.reserve(numbers.size());
    for (const float number : numbers) {
        const double code = std::round(number * scale);
        if (!(code >= 0 && code <= top))
            return badInput(Text::tr("%1 has %2, and the value %3 among them is outside the range of 0 to %4. Shift or "
                                     "scale them into it.")
                                .arg(path, page.typeName(), QString::number(number), QString::number(top)));
        codes.push_back(static_cast<Sample>(code));
    }
    return frameOfSamples(page.size, page.format(depth), codes);
}

/// Colour spaces of photographs and print, which libtiff itself turns into 8-bit RGB.
Result<Frame> decodeTiffColours(TIFF& tiff, QSize size, const QString& path) {
    const std::size_t pixels = static_cast<std::size_t>(size.width()) * size.height();
    const auto raster = std::make_unique_for_overwrite<std::uint32_t[]>(pixels);
    TIFFSetField(&tiff, TIFFTAG_ORIENTATION, ORIENTATION_TOPLEFT);
    if (TIFFReadRGBAImageOriented(&tiff, size.width(), size.height(), raster.get(), ORIENTATION_TOPLEFT, 1) == 0)
        return damagedImage(path);
    Frame frame;
    frame.reshape({size, {Colours::Rgb, 8}, 0});
    for (std::size_t i = 0; i < frame.data.size(); ++i)
        frame.data[i] = static_cast<std::uint8_t>(raster[i / 3] >> (8 * (i % 3)));
    return frame;
}

QString colourSpaceName(int photometric) {
    switch (photometric) {
    case PHOTOMETRIC_SEPARATED: return "CMYK";
    case PHOTOMETRIC_YCBCR: return "YCbCr";
    case PHOTOMETRIC_CIELAB:
    case PHOTOMETRIC_ICCLAB:
    case PHOTOMETRIC_ITULAB: return "Lab";
    case PHOTOMETRIC_CFA: return "CFA";
    case PHOTOMETRIC_LOGL:
    case PHOTOMETRIC_LOGLUV: return "LogLuv";
    default: return "PhotometricInterpretation " + QString::number(photometric);
    }
}

} // namespace

Result<Frame> decodeTiffPage(TIFF& tiff, const QString& path, std::optional<int> roundedTo) {
    using Short = std::uint16_t;
    LET_OR_RETURN(size, checkedImageSize(path, tiffTag<std::uint32_t>(tiff, TIFFTAG_IMAGEWIDTH),
                                         tiffTag<std::uint32_t>(tiff, TIFFTAG_IMAGELENGTH)));
    const int stored = tiffTag<Short>(tiff, TIFFTAG_SAMPLESPERPIXEL);
    const TiffSamples page{
        size,
        tiffTag<Short>(tiff, TIFFTAG_BITSPERSAMPLE),
        tiffTag<Short>(tiff, TIFFTAG_SAMPLEFORMAT),
        tiffTag<Short>(tiff, TIFFTAG_PHOTOMETRIC, stored < 3 ? PHOTOMETRIC_MINISBLACK : PHOTOMETRIC_RGB),
        stored,
        tiffTag<Short>(tiff, TIFFTAG_PLANARCONFIG) == PLANARCONFIG_SEPARATE};
    if (const auto compression = tiffTag<Short>(tiff, TIFFTAG_COMPRESSION); TIFFIsCODECConfigured(compression) == 0)
        return unreadKind(path, Text::tr("TIFF with compression number %1").arg(compression));
    const auto unread = [&](const QString& what) { return unreadKind(path, QString("TIFF (%1)").arg(what)); };
    const bool codes = page.isUnsigned() && page.bits <= 16;
    if (page.bits < 1 || stored < page.kept())
        return damagedImage(path);
    if (page.photometric > PHOTOMETRIC_PALETTE) {
        std::array<char, 1024> reason{}; // The size that libtiff asks for.
        const bool converts = page.bits == 8 && page.photometric <= PHOTOMETRIC_CIELAB && stored <= 5 &&
                              TIFFTileSize64(&tiff) <= largestTileBytes && TIFFRGBAImageOK(&tiff, reason.data()) != 0;
        return converts ? decodeTiffColours(tiff, size, path)
                        : unread(colourSpaceName(page.photometric) + ", " + page.typeName());
    }
    if (stored > page.kept() + 1)
        return unreadKind(path, Text::tr("%1 with %2 channels").arg("TIFF").arg(stored));
    if (codes)
        return decodeTiffCodes(tiff, page, path);
    const bool known = page.type == SAMPLEFORMAT_IEEEFP ? page.bits == 16 || page.bits == 32 || page.bits == 64
                                                        : (page.isUnsigned() || page.type == SAMPLEFORMAT_INT) &&
                                                              (page.bits <= 32 || page.bits == 64);
    if (!known || page.photometric == PHOTOMETRIC_MINISWHITE || page.photometric == PHOTOMETRIC_PALETTE)
        return unread(page.typeName());
    return decodeTiffNumbers(tiff, page, path, roundedTo);
}

} // namespace camtune
