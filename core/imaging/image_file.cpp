#include "image_file.h"

#include "files.h"
#include "text.h"
#include "tiff_file.h"

#include <QBuffer>
#include <QFileInfo>
#include <QImageReader>
#include <QRegularExpression>
#include <opencv2/core/utils/logger.hpp>
#include <opencv2/imgcodecs.hpp>
#include <opencv2/imgproc.hpp>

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

Result<Frame> readRawFile(const QString& path, FrameHints hints) {
    LET_OR_RETURN(record, recordBeside(path, hints));
    if (record)
        hints = {hints.format.value_or(record->layout.format), hints.size.value_or(record->layout.size), hints.stride};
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
    return frame;
}

/// Decoders fill in the rest of some files that are cut short, and others allocate before they notice.
bool isCutShort(const QByteArray& bytes, QSize size) {
    if (bytes.startsWith("\xFF\xD8"))
        return bytes.lastIndexOf("\xFF\xD9") < bytes.lastIndexOf("\xFF\xDA");
    if (bytes.startsWith("\x89PNG"))
        return bytes.lastIndexOf("IEND") < 0;
    return (bytes.startsWith("P5") || bytes.startsWith("P6")) && bytes.size() < qint64{size.width()} * size.height();
}

/// The bytes come through Qt, because OpenCV cannot open every file name on every system.
Result<cv::Mat> decodeImage(const QString& path, QByteArray& bytes, std::optional<QSize> statedSize) {
    QBuffer buffer(&bytes);
    const QSize size = statedSize.value_or(QImageReader(&buffer).size());
    if (const Result<> valid = FrameLayout{size, {}, 0}.validate(); size.isValid() && !valid)
        return badInput(path + ": " + valid.error().message);
    if (isCutShort(bytes, size))
        bytes.clear();

    cv::utils::logging::setLogLevel(cv::utils::logging::LOG_LEVEL_SILENT);
    cv::Mat image;
    try {
        image = cv::imdecode(cv::Mat(1, static_cast<int>(bytes.size()), CV_8U, bytes.data()),
                             cv::IMREAD_ANYDEPTH | cv::IMREAD_ANYCOLOR | cv::IMREAD_IGNORE_ORIENTATION);
    } catch (const cv::Exception&) {
        image = cv::Mat();
    }
    if (image.empty())
        return badInput(Text::tr("%1 is cut short or damaged, or is not an image.").arg(path));
    if (image.depth() != CV_8U && image.depth() != CV_16U)
        return badInput(Text::tr("%1 does not have unsigned samples of 8 or 16 bits.").arg(path));
    return image;
}

Result<Frame> readImageFile(const QString& path, const FrameHints& hints) {
    LET_OR_RETURN(bytes, readFile(path, largestImageFile));
    const std::optional<TiffHeader> tiff = readTiffHeader(bytes);
    LET_OR_RETURN(record, recordIn(tiff ? tiff->description : embeddedRecord(bytes), path, hints));
    LET_OR_RETURN(image, decodeImage(path, bytes, tiff ? std::optional(tiff->size) : std::nullopt));
    const PixelFormat own{image.channels() == 1 ? Colours::Mono : Colours::Rgb, image.depth() == CV_8U ? 8 : 16};
    // An editor may have changed the picture and kept its record.
    if (record && (record->layout.size != QSize(image.cols, image.rows) ||
                   record->layout.format.bitsPerPixel() != own.bitsPerPixel()))
        record.reset();
    FrameLayout layout{{image.cols, image.rows}, hints.format.value_or(record ? record->layout.format : own), 0};
    layout.format.packing = Packing::None;
    RETURN_ON_ERROR(layout.validate());
    if (layout.format.bitsPerPixel() != own.bitsPerPixel() || hints.size.value_or(layout.size) != layout.size)
        return badInput(Text::tr("%1 holds %2 at %3x%4, which does not fit the format or size that was given.")
                            .arg(path, own.name(), QString::number(image.cols), QString::number(image.rows)));
    if (layout.format.colours == Colours::Rgb)
        cv::cvtColor(image, image, cv::COLOR_BGR2RGB);
    Frame frame;
    frame.layout = layout;
    frame.data.assign(image.datastart, image.dataend);
    frame.recorded = record ? std::make_shared<Provenance>(record->provenance) : nullptr;
    return frame;
}

/// Colour comes as red, green, blue.
cv::Mat unpacked(const Frame& frame) {
    cv::Mat samples(frame.height(), frame.width(), CV_16UC(frame.format().samplesPerPixel()));
    for (int y = 0; y < frame.height(); ++y)
        frame.readRow(y, 0, {samples.ptr<Sample>(y), frame.layout.samplesPerRow()});
    if (frame.format().colours == Colours::Bgr)
        cv::cvtColor(samples, samples, cv::COLOR_BGR2RGB);
    if (frame.format().depth == 8)
        samples.convertTo(samples, CV_8U);
    return samples;
}

/// As its values are saved: unpacked, and with red first.
FrameRecord recordOf(const Frame& frame, const Provenance& provenance) {
    const PixelFormat& format = frame.format();
    return {{frame.layout.size, {format.colours == Colours::Bgr ? Colours::Rgb : format.colours, format.depth}, 0},
            frame.recorded ? *frame.recorded : provenance};
}

} // namespace

Result<QSize> parseSize(const QString& text) {
    static const QRegularExpression pattern(R"(^\s*(\d{1,9})\s*[xX×]\s*(\d{1,9})\s*$)");
    const auto match = pattern.match(text);
    if (!match.hasMatch())
        return badInput(Text::tr("\"%1\" is not a size. Write it as in 1920x1080.").arg(text));
    const QSize size(match.captured(1).toInt(), match.captured(2).toInt());
    return FrameLayout{size, {}, 0}.validate().map([&] { return size; });
}

bool isImageFileName(const QString& path) {
    return QStringList{"png", "tif", "tiff", "pgm", "ppm", "bmp", "jpg", "jpeg", "raw"}.contains(suffixOf(path));
}

Result<Frame> readFrameFile(const QString& path, const FrameHints& hints) {
    return suffixOf(path) == "raw" ? readRawFile(path, hints) : readImageFile(path, hints);
}

Result<> checkSnapshotName(const QString& path) {
    if (!QStringList{"png", "tif", "tiff", "pgm", "raw"}.contains(suffixOf(path)))
        return badInput(Text::tr("The name %1 must end in .png, .tif, .pgm or .raw.").arg(path));
    return {};
}

Result<QByteArray> encodeFrame(const Frame& frame, const QString& suffix, const Provenance& provenance) {
    const QByteArray record = recordOf(frame, provenance).toJson();
    QByteArray bytes;
    if (suffix.startsWith("tif")) {
        bytes = encodeTiff(frame, record);
    } else if (cv::Mat samples = unpacked(frame); suffix == "raw") {
        bytes = QByteArrayView(samples.datastart, samples.dataend).toByteArray();
    } else if (suffix == "pgm" && samples.channels() == 3) {
        return badInput(Text::tr("A .pgm file cannot hold colour. Save it as .png or .tif."));
    } else {
        if (samples.channels() == 3)
            cv::cvtColor(samples, samples, cv::COLOR_RGB2BGR);
        if (std::vector<std::uint8_t> encoded; cv::imencode('.' + suffix.toStdString(), samples, encoded)) {
            bytes = QByteArrayView(encoded).toByteArray();
            embedRecord(bytes, record);
        }
    }
    if (bytes.isEmpty())
        return badInput(Text::tr("The picture cannot be encoded as .%1.").arg(suffix));
    return bytes;
}

Result<> writeFrameFile(const QString& path, const Frame& frame, const Provenance& provenance) {
    RETURN_ON_ERROR(checkSnapshotName(path));
    LET_OR_RETURN(bytes, encodeFrame(frame, suffixOf(path), provenance));
    RETURN_ON_ERROR(writeFile(path, bytes));
    return suffixOf(path) == "raw" ? writeFile(sidecarOf(path), recordOf(frame, provenance).toJson() + '\n')
                                   : Result<>();
}

Result<> writePicture(const QString& path, const QImage& picture) {
    const QImage colour = picture.convertToFormat(QImage::Format_RGB888);
    Frame frame;
    frame.layout = {colour.size(), {Colours::Rgb, 8}, static_cast<std::size_t>(colour.bytesPerLine())};
    frame.data.assign(colour.constBits(), colour.constBits() + colour.sizeInBytes());
    return writeFrameFile(path, frame);
}

} // namespace camtune
