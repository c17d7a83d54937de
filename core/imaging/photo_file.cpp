#include "core/imaging/photo_file.h"

#include <QBuffer>
#include <QImageReader>
#include <QLoggingCategory>
#include <QtEndian>
#include <algorithm>

namespace camtune {
namespace {

/// Qt fills in the rest of a file that is cut short.
bool isCutShort(QByteArrayView bytes, QSize size) {
    if (!bytes.startsWith("BM"))
        return bytes.lastIndexOf("\xFF\xD9") < bytes.lastIndexOf("\xFF\xDA");
    const auto longAt = [&](qsizetype offset) -> qint64 {
        return offset + 4 <= bytes.size() ? qFromLittleEndian<std::uint32_t>(bytes.data() + offset) : 0;
    };
    const bool oldHeader = longAt(14) == 12;
    const bool runLengths = !oldHeader && (longAt(30) == 1 || longAt(30) == 2);
    const qint64 rowBytes = ((longAt(oldHeader ? 24 : 28) & 0xFFFF) * size.width() + 31) / 32 * 4;
    return bytes.size() < longAt(10) + (runLengths ? longAt(34) : rowBytes * size.height());
}

/// Qt would print libjpeg's complaints.
void silenceImagePlugins() {
    static const QLoggingCategory::CategoryFilter earlier = QLoggingCategory::installFilter(nullptr);
    [[maybe_unused]] static const auto installed = QLoggingCategory::installFilter([](QLoggingCategory* category) {
        earlier(category);
        if (QByteArrayView(category->categoryName()).startsWith("qt.gui.imageio"))
            category->setEnabled(QtWarningMsg, false);
    });
}

} // namespace

Result<StoredImage> decodePhoto(const QByteArray& bytes, const QString& path) {
    silenceImagePlugins();
    // Qt's own limit, in MiB, is below ours.
    QImageReader::setAllocationLimit(static_cast<int>(4 * mostFramePixels >> 20));
    QBuffer buffer;
    buffer.setData(bytes);
    QImageReader reader(&buffer);
    reader.setAutoTransform(false);
    if (reader.size().isEmpty())
        return damagedImage(path);
    LET_OR_RETURN(size, checkedImageSize(path, reader.size().width(), reader.size().height()));
    QImage image = isCutShort(bytes, size) ? QImage() : reader.read();
    const bool grey = image.depth() <= 8 && image.allGray();
    const bool indexed = image.colorCount() > 0;
    // Not to Grayscale8 through a palette, which Qt would weigh by a gamma.
    if (!grey || indexed)
        image.convertTo(QImage::Format_RGB888);
    if (image.size() != size)
        return damagedImage(path);
    StoredImage stored;
    stored.frame.reshape({size, {grey ? Colours::Mono : Colours::Rgb, 8}, 0});
    const std::size_t step = grey && indexed ? 3 : 1;
    const std::size_t count = stored.frame.layout.rowBytes();
    for (int y = 0; y < size.height(); ++y) {
        const uchar* source = image.constScanLine(y);
        std::uint8_t* target = stored.frame.row(y);
        for (std::size_t i = 0; i < count; ++i)
            target[i] = source[i * step];
    }
    return stored;
}

} // namespace camtune
