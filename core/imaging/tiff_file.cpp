#include "core/imaging/tiff_file.h"

#include "core/base/text.h"
#include "core/imaging/tiff_page.h"

#include <QBuffer>
#include <QFileInfo>

namespace camtune {
namespace {

using Tiff = std::unique_ptr<TIFF, decltype(&TIFFClose)>;

Tiff tiffOver(QBuffer& buffer, const char* mode) {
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

class TiffPages final : public ImagePages {
public:
    TiffPages(const QByteArray& bytes, QString path, std::optional<int> roundedTo)
        : path_(std::move(path)), roundedTo_(roundedTo) {
        buffer_.setData(bytes);
        buffer_.open(QIODevice::ReadOnly);
    }

    Result<> findPages() {
        tiff_ = tiffOver(buffer_, "r");
        if (!tiff_)
            return damagedImage(path_);
        // A camera's raw file is a TIFF whose first picture is only a preview.
        const QString suffix = QFileInfo(path_).suffix().toUpper();
        if (const std::uint8_t* version = nullptr; TIFFGetField(tiff_.get(), TIFFTAG_DNGVERSION, &version) != 0)
            return unreadKind(path_, "DNG");
        if (QStringList{"DNG", "NEF", "NRW", "ARW", "SR2", "PEF", "SRW", "3FR", "IIQ"}.contains(suffix))
            return unreadKind(path_, suffix);
        for (int seen = 1;; ++seen) {
            if ((tiffTag<std::uint32_t>(*tiff_, TIFFTAG_SUBFILETYPE) & (FILETYPE_REDUCEDIMAGE | FILETYPE_MASK)) == 0)
                offsets_.push_back(TIFFCurrentDirOffset(tiff_.get()));
            if (TIFFLastDirectory(tiff_.get()) != 0)
                break;
            if (seen == mostImagePages)
                return tooManyPages(path_);
            if (TIFFReadDirectory(tiff_.get()) == 0)
                return damagedImage(path_);
        }
        if (offsets_.empty())
            return unreadKind(path_, Text::tr("TIFF whose pages are only previews"));
        return {};
    }

    int count() const override { return static_cast<int>(offsets_.size()); }

    Result<StoredImage> read(int page) override {
        if (TIFFSetSubDirectory(tiff_.get(), offsets_.at(page)) == 0)
            return damagedImage(path_);
        const char* description = nullptr;
        TIFFGetField(tiff_.get(), TIFFTAG_IMAGEDESCRIPTION, &description);
        const QByteArray comment = description;
        LET_OR_RETURN(frame, decodeTiffPage(*tiff_, path_, roundedTo_));
        return StoredImage{std::move(frame), comment};
    }

private:
    QString path_;
    std::optional<int> roundedTo_;
    QBuffer buffer_;
    Tiff tiff_{nullptr, TIFFClose};
    std::vector<toff_t> offsets_;
};

} // namespace

Result<std::unique_ptr<ImagePages>> openTiff(const QByteArray& bytes, const QString& path,
                                             std::optional<int> roundedTo) {
    auto pages = std::make_unique<TiffPages>(bytes, path, roundedTo);
    RETURN_ON_ERROR(pages->findPages());
    return pages;
}

QByteArray encodeTiff(const Frame& frame, const QByteArray& description) {
    const PixelFormat& format = frame.format();
    QByteArray bytes;
    constexpr qsizetype roomForTags = 65536;
    bytes.reserve(static_cast<qsizetype>(FrameLayout{frame.layout.size, savedFormat(format), 0}.bytes()) + roomForTags);
    QBuffer buffer(&bytes);
    buffer.open(QIODevice::ReadWrite);
    Tiff tiff = tiffOver(buffer, "w");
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

    bool sound = true;
    std::uint32_t y = 0;
    forEachSavedRow(frame, [&](std::span<std::uint8_t> row) {
        sound = sound && TIFFWriteScanline(tiff.get(), row.data(), y++, 0) >= 0;
    });
    sound = sound && TIFFFlush(tiff.get()) != 0;
    tiff.reset();
    return sound ? bytes : QByteArray();
}

} // namespace camtune
