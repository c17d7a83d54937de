#include "tiff_file.h"

#include "row_kernels.h"

#include <QBuffer>
#include <tiffio.h>

namespace camtune {
namespace {

using Tiff = std::unique_ptr<TIFF, decltype(&TIFFClose)>;

Tiff openTiff(QBuffer& buffer, const char* mode) {
    static const auto bufferOf = [](thandle_t handle) { return static_cast<QBuffer*>(handle); };
    TIFFSetErrorHandler(nullptr);
    TIFFSetWarningHandler(nullptr);
    const auto read = [](thandle_t handle, void* data, tmsize_t size) -> tmsize_t {
        return bufferOf(handle)->read(static_cast<char*>(data), size);
    };
    const auto write = [](thandle_t handle, void* data, tmsize_t size) -> tmsize_t {
        return bufferOf(handle)->write(static_cast<const char*>(data), size);
    };
    const auto seek = [](thandle_t handle, toff_t offset, int whence) -> toff_t {
        QBuffer& own = *bufferOf(handle);
        const toff_t target = offset + (whence == SEEK_END ? own.size() : whence == SEEK_CUR ? own.pos() : 0);
        return (own.isWritable() || target <= static_cast<toff_t>(own.size())) && own.seek(static_cast<qint64>(target))
                   ? target
                   : ~toff_t{0};
    };
    const auto size = [](thandle_t handle) -> toff_t { return bufferOf(handle)->size(); };
    return {TIFFClientOpen(
                "", mode, &buffer, read, write, seek, [](thandle_t) { return 0; }, size, nullptr, nullptr),
            TIFFClose};
}

} // namespace

QByteArray encodeTiff(const Frame& frame, const QByteArray& description) {
    const PixelFormat& format = frame.format();
    std::vector<Sample> row(frame.layout.samplesPerRow());
    std::vector<std::uint8_t> narrow(row.size());
    QByteArray bytes;
    constexpr qsizetype roomForTags = 65536;
    bytes.reserve(std::ssize(row) * frame.height() * (format.depth == 8 ? 1 : 2) + roomForTags);
    QBuffer buffer(&bytes);
    buffer.open(QIODevice::ReadWrite);
    Tiff tiff = openTiff(buffer, "w");
    if (!tiff)
        return {};
    for (const auto& [tag, value] : std::initializer_list<std::pair<ttag_t, int>>{
             {TIFFTAG_IMAGEWIDTH, frame.width()},
             {TIFFTAG_IMAGELENGTH, frame.height()},
             {TIFFTAG_BITSPERSAMPLE, format.depth == 8 ? 8 : 16},
             {TIFFTAG_SAMPLESPERPIXEL, format.samplesPerPixel()},
             {TIFFTAG_PHOTOMETRIC, format.samplesPerPixel() == 3 ? PHOTOMETRIC_RGB : PHOTOMETRIC_MINISBLACK},
             {TIFFTAG_PLANARCONFIG, PLANARCONFIG_CONTIG},
             {TIFFTAG_ROWSPERSTRIP, 16}})
        TIFFSetField(tiff.get(), tag, value);
    if (!description.isEmpty())
        TIFFSetField(tiff.get(), TIFFTAG_IMAGEDESCRIPTION, description.constData());

    for (int y = 0; y < frame.height(); ++y) {
        frame.readRow(y, 0, row);
        for (std::size_t i = 0; format.colours == Colours::Bgr && i < row.size(); i += 3)
            std::swap(row[i], row[i + 2]);
        if (format.depth == 8)
            kernels::narrowToBytes(row, 0, narrow.data());
        if (TIFFWriteScanline(tiff.get(), format.depth == 8 ? static_cast<void*>(narrow.data()) : row.data(), y, 0) < 0)
            return {};
    }
    tiff.reset();
    return bytes;
}

std::optional<TiffHeader> readTiffHeader(const QByteArray& bytes) {
    QBuffer buffer;
    buffer.setData(bytes);
    buffer.open(QIODevice::ReadOnly);
    const Tiff tiff = openTiff(buffer, "r");
    if (!tiff)
        return std::nullopt;
    const auto side = [&](ttag_t tag) {
        std::uint32_t length = 0;
        TIFFGetField(tiff.get(), tag, &length);
        return static_cast<int>(std::min<std::uint32_t>(length, INT_MAX));
    };
    const char* description = nullptr;
    TIFFGetField(tiff.get(), TIFFTAG_IMAGEDESCRIPTION, &description);
    return TiffHeader{{side(TIFFTAG_IMAGEWIDTH), side(TIFFTAG_IMAGELENGTH)}, description};
}

} // namespace camtune
