#include "core/imaging/image_file.h"

#include "core/base/files.h"
#include "core/base/text.h"
#include "core/imaging/image_kinds.h"
#include "core/imaging/netpbm_file.h"
#include "core/imaging/photo_file.h"
#include "core/imaging/png_file.h"
#include "core/imaging/tiff_file.h"

#include <QFileInfo>

namespace camtune {
namespace {

constexpr qint64 largestImageFile = 1024 * mebibyte;

QString suffixOf(const QString& path) {
    return QFileInfo(path).suffix().toLower();
}

QString sidecarOf(const QString& rawPath) {
    return rawPath + ".json";
}

/// What the user says goes before what the file says, and so lets a record that cannot be read be passed over.
Result<std::optional<FrameRecord>> unlessOverruled(const Result<FrameRecord>& record, const FrameHints& hints) {
    if (!record && hints.format)
        return std::nullopt;
    return record;
}

Result<std::optional<FrameRecord>> recordIn(const QByteArray& comment, const QString& path, const FrameHints& hints) {
    return FrameRecord::isMeantBy(comment) ? unlessOverruled(FrameRecord::parse(comment, path), hints) : std::nullopt;
}

Result<std::optional<FrameRecord>> recordBeside(const QString& rawPath, const FrameHints& hints) {
    const QString path = sidecarOf(rawPath);
    if (!QFileInfo::exists(path))
        return std::nullopt;
    const auto parse = [&](const QString& text) { return FrameRecord::parse(text.toUtf8(), path); };
    return unlessOverruled(readTextFile(path, mebibyte).and_then(parse), hints);
}

class SinglePage final : public ImagePages {
public:
    explicit SinglePage(std::function<Result<StoredImage>()> decode) : decode_(std::move(decode)) {}

    int count() const override { return 1; }
    Result<StoredImage> read(int /*page*/) override { return decode_(); }

private:
    std::function<Result<StoredImage>()> decode_;
};

/// Only unpacked words leave room for bits to stand elsewhere, or beyond the depth.
bool hasSpareBits(const PixelFormat& format) {
    return format.packing == Packing::None && format.depth > 8 && format.depth < 16;
}

Result<Frame> readRawFile(const QString& path, FrameHints hints) {
    LET_OR_RETURN(record, recordBeside(path, hints));
    if (record) {
        hints.format = hints.format.value_or(record->layout.format);
        hints.size = hints.size.value_or(record->layout.size);
    }
    if (!QFileInfo::exists(path))
        return badInput(Text::tr("%1 does not exist.").arg(path));
    if (!hints.format || !hints.size)
        return badInput(Text::tr("%1 does not say what it holds. Give its pixel format and size, as in --format "
                                 "BayerRG10 --size 1920x1080.")
                            .arg(path));
    const FrameLayout layout{*hints.size, *hints.format, hints.stride};
    RETURN_ON_ERROR(layout.validate());
    const QFileInfo file(path);
    if (file.isFile() && file.size() != static_cast<qint64>(layout.bytes()))
        return badInput(Text::tr("%1 has %2 bytes, but a %3 frame of %4x%5 has %6. Check the format, size and stride.")
                            .arg(path, QString::number(file.size()), layout.format.name(),
                                 QString::number(layout.size.width()), QString::number(layout.size.height()),
                                 QString::number(layout.bytes())));
    LET_OR_RETURN(bytes, readFile(path, largestImageFile));
    Frame frame;
    frame.layout = layout;
    frame.data.assign(bytes.begin(), bytes.end());
    frame.data.resize(layout.bytes());
    frame.recorded = record ? std::make_shared<Provenance>(record->provenance) : nullptr;
    if (!hasSpareBits(layout.format))
        return frame;
    frame.layout.format.depth = 16;
    return applyHints({std::move(frame), {}}, hints, path);
}

/// The first pixels of a dump can look like any signature, so the user's word and the length go before that.
bool isRawDump(const QString& path, const FrameHints& hints, const ImageKind& kind) {
    if (suffixOf(path) == "raw")
        return true;
    if (isImageFileName(path))
        return false;
    return kind.name.isEmpty() ||
           (hints.format && hints.size &&
            QFileInfo(path).size() ==
                static_cast<qint64>(FrameLayout{*hints.size, *hints.format, hints.stride}.bytes()));
}

Result<std::unique_ptr<ImagePages>> openImagePages(const QString& path, const ImageKind& kind,
                                                   const FrameHints& hints) {
    using enum ImageKind::Reader;
    if (kind.reader == None && !kind.name.isEmpty())
        return unreadKind(path, kind.name);
    LET_OR_RETURN(bytes, readFile(path, largestImageFile));
    switch (kind.reader) {
    case Tiff: return openTiff(bytes, path, hints.format ? std::optional(hints.format->depth) : std::nullopt);
    case Netpbm: return openNetpbm(bytes, path);
    case Png: return std::make_unique<SinglePage>([bytes, path] { return decodePng(bytes, path); });
    case Qt: return std::make_unique<SinglePage>([bytes, path] { return decodePhoto(bytes, path); });
    case None: break;
    }
    return damagedImage(path);
}

FrameRecord recordOf(const Frame& frame, const Provenance& provenance) {
    return {{frame.layout.size, savedFormat(frame.format()), 0}, frame.recorded ? *frame.recorded : provenance};
}

/// The two files only make sense together, so if the second cannot be written, the first is put back.
Result<> writeRawFiles(const QString& path, const QByteArray& bytes, const QByteArray& record) {
    const QString sidecar = sidecarOf(path);
    const bool existed = QFileInfo::exists(sidecar);
    RETURN_ON_ERROR(requireWritablePath(path));
    LET_OR_RETURN(before, existed ? readFile(sidecar, largestImageFile) : QByteArray());
    RETURN_ON_ERROR(writeFile(sidecar, record + '\n'));
    Result<> written = writeFile(path, bytes);
    if (!written && !existed)
        std::ignore = removeFile(sidecar);
    if (const Result<> restored = !written && existed ? writeFile(sidecar, before) : Result<>(); !restored)
        written.error().message += ' ' + restored.error().message;
    return written;
}

} // namespace

bool isImageFileName(const QString& path) {
    return QStringList{"png", "tif", "tiff", "pgm", "ppm", "pbm", "pnm", "pam", "bmp", "jpg", "jpeg", "raw"}.contains(
        suffixOf(path));
}

Result<FrameFile> FrameFile::open(const QString& path, const FrameHints& hints) {
    const ImageKind kind = imageKindOf(path);
    if (isRawDump(path, hints, kind))
        return FrameFile(path, hints, nullptr);
    LET_OR_RETURN(pages, openImagePages(path, kind, hints));
    return FrameFile(path, hints, std::move(pages));
}

Result<Frame> FrameFile::read(int index) {
    if (!pages_)
        return readRawFile(path_, hints_);
    LET_OR_RETURN(image, pages_->read(index));
    LET_OR_RETURN(record, recordIn(image.comment, path_, hints_));
    FrameHints hints = hints_;
    // An editor may have changed the picture and kept its record.
    if (record && record->layout.size == image.frame.layout.size &&
        record->layout.format.bitsPerPixel() == image.frame.format().bitsPerPixel()) {
        hints.format = hints.format.value_or(record->layout.format);
        image.frame.recorded = std::make_shared<Provenance>(record->provenance);
    }
    return applyHints(std::move(image), hints, path_);
}

Result<Frame> readFrameFile(const QString& path, const FrameHints& hints) {
    LET_OR_RETURN(file, FrameFile::open(path, hints));
    return file.read(0);
}

Result<> checkSnapshotName(const QString& path) {
    if (!QStringList{"png", "tif", "tiff", "pgm", "raw"}.contains(suffixOf(path)))
        return badInput(Text::tr("The name %1 must end in .png, .tif, .pgm or .raw.").arg(path));
    return {};
}

Result<QByteArray> encodeFrame(const Frame& frame, const QString& suffix, const Provenance& provenance) {
    const QByteArray record = recordOf(frame, provenance).toJson();
    if (suffix == "pgm" && frame.format().samplesPerPixel() == 3)
        return badInput(Text::tr("A .pgm file cannot hold colour. Save it as .png or .tif."));
    QByteArray bytes;
    if (suffix == "raw")
        forEachSavedRow(
            frame, [&](std::span<std::uint8_t> row) { bytes.append(QByteArrayView(row.data(), std::ssize(row))); });
    else
        bytes = (suffix == "pgm" ? encodePgm : suffix == "png" ? encodePng : encodeTiff)(frame, record);
    if (bytes.isEmpty())
        return badInput(Text::tr("The picture cannot be encoded as .%1.").arg(suffix));
    return bytes;
}

Result<> writeFrameFile(const QString& path, const Frame& frame, const Provenance& provenance) {
    RETURN_ON_ERROR(checkSnapshotName(path));
    LET_OR_RETURN(bytes, encodeFrame(frame, suffixOf(path), provenance));
    return suffixOf(path) == "raw" ? writeRawFiles(path, bytes, recordOf(frame, provenance).toJson())
                                   : writeFile(path, bytes);
}

Result<> writePicture(const QString& path, const QImage& picture) {
    const QImage colour = picture.convertToFormat(QImage::Format_RGB888);
    Frame frame;
    frame.layout = {colour.size(), {Colours::Rgb, 8}, static_cast<std::size_t>(colour.bytesPerLine())};
    frame.data.assign(colour.constBits(), colour.constBits() + colour.sizeInBytes());
    return writeFrameFile(path, frame);
}

} // namespace camtune
