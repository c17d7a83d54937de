#include "core/imaging/png_file.h"

#include <QScopeGuard>
#include <algorithm>
#include <bit>
#include <cstring>
#include <png.h>

namespace camtune {
namespace {

constexpr const char* pngRecordKey = "CamTune";

[[noreturn]] void leavePng(png_structp png, png_const_charp /*message*/) {
    png_longjmp(png, 1);
}

void ignorePngWarning(png_structp /*png*/, png_const_charp /*message*/) {}

/// libpng reports a failure by a long jump, so `calls` must hold nothing that has a destructor.
template <class Calls>
bool pngSucceeds(png_structp png, const Calls& calls) {
    if (setjmp(png_jmpbuf(png)) != 0)
        return false;
    calls();
    return true;
}

void readPngBytes(png_structp png, png_bytep data, std::size_t count) {
    QByteArrayView& rest = *static_cast<QByteArrayView*>(png_get_io_ptr(png));
    if (count > static_cast<std::size_t>(rest.size()))
        png_error(png, "");
    std::memcpy(data, rest.data(), count);
    rest = rest.sliced(static_cast<qsizetype>(count));
}

void useNativeWords(png_structp png) {
    if constexpr (std::endian::native == std::endian::little)
        png_set_swap(png);
}

QByteArray pngRecord(png_structp png, png_infop info) {
    png_textp texts = nullptr;
    const int count = png_get_text(png, info, &texts, nullptr);
    for (const png_text& text : std::span(texts, count))
        if (qstrcmp(text.key, pngRecordKey) == 0)
            return text.text;
    return {};
}

Palette pngPalette(png_structp png, png_infop info) {
    png_colorp entries = nullptr;
    int count = 0;
    png_get_PLTE(png, info, &entries, &count);
    Palette palette;
    for (const png_color& entry : std::span(entries, count))
        palette.push_back({entry.red, entry.green, entry.blue});
    return palette;
}

std::optional<int> pngSignificantBits(png_structp png, png_infop info, const PixelFormat& format) {
    png_color_8p stated = nullptr;
    if (format.depth != 16 || png_get_sBIT(png, info, &stated) == 0)
        return std::nullopt;
    const int bits =
        format.colours == Colours::Mono ? stated->gray : std::max({stated->red, stated->green, stated->blue});
    return bits < 16 ? std::optional(bits) : std::nullopt;
}

} // namespace

Result<StoredImage> decodePng(const QByteArray& bytes, const QString& path) {
    png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, nullptr, leavePng, ignorePngWarning);
    png_infop info = png_create_info_struct(png);
    const auto release = qScopeGuard([&] { png_destroy_read_struct(&png, &info, nullptr); });
    QByteArrayView rest = bytes;
    if (!info || !pngSucceeds(png, [&] {
            png_set_read_fn(png, &rest, readPngBytes);
            // Our own limits come with a message, and a damaged record must be named rather than dropped.
            png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
            png_set_crc_action(png, PNG_CRC_DEFAULT, PNG_CRC_QUIET_USE);
            png_read_info(png, info);
        }))
        return damagedImage(path);
    LET_OR_RETURN(size, checkedImageSize(path, png_get_image_width(png, info), png_get_image_height(png, info)));
    // Deflate shrinks by 1032 to 1 at best, so a file that claims more is cut short.
    constexpr std::size_t mostShrinking = 1032;
    if (png_get_rowbytes(png, info) * size.height() / mostShrinking > static_cast<std::size_t>(bytes.size()))
        return damagedImage(path);

    const int type = png_get_color_type(png, info);
    const bool indexed = type == PNG_COLOR_TYPE_PALETTE;
    const PixelFormat format{indexed || (type & PNG_COLOR_MASK_COLOR) == 0 ? Colours::Mono : Colours::Rgb,
                             png_get_bit_depth(png, info) == 16 ? 16 : 8};
    StoredImage image;
    image.frame.reshape({size, format, 0});
    std::vector<png_bytep> rows(size.height());
    for (int y = 0; y < size.height(); ++y)
        rows[y] = image.frame.row(y);
    if (!pngSucceeds(png, [&] {
            if (indexed)
                png_set_packing(png);
            else if (png_get_bit_depth(png, info) < 8)
                png_set_expand_gray_1_2_4_to_8(png);
            png_set_strip_alpha(png);
            useNativeWords(png);
            png_set_interlace_handling(png);
            png_read_update_info(png, info);
            if (png_get_rowbytes(png, info) != image.frame.layout.rowBytes())
                png_error(png, "");
            png_read_image(png, rows.data());
            png_read_end(png, info);
        }))
        return damagedImage(path);

    image.comment = pngRecord(png, info);
    image.significantBits = pngSignificantBits(png, info, format);
    if (indexed) {
        const std::vector<Sample> indices(image.frame.data.begin(), image.frame.data.end());
        std::optional<Frame> frame = frameThroughPalette(size, indices, pngPalette(png, info), 8);
        if (!frame)
            return damagedImage(path);
        image.frame = std::move(*frame);
    }
    return image;
}

QByteArray encodePng(const Frame& frame, const QByteArray& comment) {
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, nullptr, leavePng, ignorePngWarning);
    png_infop info = png_create_info_struct(png);
    const auto release = qScopeGuard([&] { png_destroy_write_struct(&png, &info); });
    QByteArray bytes;
    const auto append = [](png_structp own, png_bytep data, std::size_t count) {
        static_cast<QByteArray*>(png_get_io_ptr(own))->append(QByteArrayView(data, static_cast<qsizetype>(count)));
    };
    QByteArray key = pngRecordKey;
    QByteArray words = comment;
    png_text text{};
    text.compression = PNG_ITXT_COMPRESSION_NONE;
    text.key = key.data();
    text.text = words.data();
    // No sBIT: that would say that the values are scaled to fill their words.
    bool sound = info && pngSucceeds(png, [&] {
                     png_set_write_fn(png, &bytes, append, [](png_structp) {});
                     png_set_IHDR(png, info, frame.width(), frame.height(), frame.format().depth == 8 ? 8 : 16,
                                  frame.format().samplesPerPixel() == 3 ? PNG_COLOR_TYPE_RGB : PNG_COLOR_TYPE_GRAY,
                                  PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
                     png_set_text(png, info, &text, 1);
                     // A sensor's noise leaves little for a longer search to find.
                     png_set_compression_level(png, 1);
                     png_set_filter(png, PNG_FILTER_TYPE_BASE, PNG_FILTER_SUB);
                     png_write_info(png, info);
                     useNativeWords(png);
                 });
    forEachSavedRow(frame, [&](std::span<std::uint8_t> row) {
        sound = sound && pngSucceeds(png, [&] { png_write_row(png, row.data()); });
    });
    return sound && pngSucceeds(png, [&] { png_write_end(png, nullptr); }) ? bytes : QByteArray();
}

} // namespace camtune
