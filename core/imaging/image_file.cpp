#include "image_file.h"

#include "files.h"
#include "text.h"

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

Result<Frame> readRawFile(const QString& path, const FrameHints& hints) {
    if (!hints.format || !hints.size)
        return badInput(Text::tr("%1 does not say what it holds. Give its pixel format and size, as in "
                                 "--format BayerRG10 --size 1920x1080.")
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
    return frame;
}

Result<cv::Mat> decodeImage(const QString& path) {
    // The bytes go through Qt, because OpenCV cannot open every file name on every system.
    LET_OR_RETURN(bytes, readFile(path, largestImageFile));
    QBuffer buffer(&bytes);
    if (const QSize size = QImageReader(&buffer).size(); size.isValid())
        RETURN_ON_ERROR(FrameLayout{size, {}, 0}.validate());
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
    LET_OR_RETURN(image, decodeImage(path));
    const PixelFormat own{image.channels() == 1 ? Colours::Mono : Colours::Rgb, image.depth() == CV_8U ? 8 : 16};
    FrameLayout layout{{image.cols, image.rows}, hints.format.value_or(own), 0};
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

Result<> writeSamples(const QString& path, cv::Mat samples) {
    RETURN_ON_ERROR(checkSnapshotName(path));
    const QString suffix = suffixOf(path);
    if (suffix == "raw")
        return writeFile(path, {samples.datastart, samples.dataend});
    if (suffix == "pgm" && samples.channels() == 3)
        return badInput(Text::tr("A .pgm file cannot hold colour. Save it as .png or .tif."));
    if (samples.channels() == 3)
        cv::cvtColor(samples, samples, cv::COLOR_RGB2BGR);
    std::vector<std::uint8_t> bytes;
    if (!cv::imencode('.' + suffix.toStdString(), samples, bytes))
        return badInput(Text::tr("The picture cannot be encoded as .%1.").arg(suffix));
    return writeFile(path, bytes);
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

Result<> writeFrameFile(const QString& path, const Frame& frame) {
    return writeSamples(path, unpacked(frame));
}

Result<> writePicture(const QString& path, const QImage& picture) {
    QImage colour = picture.convertToFormat(QImage::Format_RGB888);
    return writeSamples(
        path, cv::Mat(colour.height(), colour.width(), CV_8UC3, colour.bits(), colour.bytesPerLine()).clone());
}

} // namespace camtune
