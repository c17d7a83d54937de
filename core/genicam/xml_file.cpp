#include "core/genicam/xml_file.h"

#include "core/base/text.h"

#include <QtEndian>
#include <zlib.h>

namespace camtune {
namespace {

tl::unexpected<Error> damagedZip() {
    return badInput(Text::tr("The zipped GenICam description is cut off or damaged."));
}

tl::unexpected<Error> xmlTooLarge() {
    return badInput(Text::tr("The GenICam description is larger than %1 MiB.").arg(largestGenicamXml / mebibyte));
}

/// It never writes more than `size` bytes, whatever the data holds.
QByteArray inflated(QByteArray data, qint64 size) {
    QByteArray text(size, '\0');
    z_stream stream{};
    stream.next_in = reinterpret_cast<Bytef*>(data.data());
    stream.avail_in = static_cast<uInt>(data.size());
    stream.next_out = reinterpret_cast<Bytef*>(text.data());
    stream.avail_out = static_cast<uInt>(size);
    const bool whole = inflateInit2(&stream, -MAX_WBITS) == Z_OK && inflate(&stream, Z_FINISH) == Z_STREAM_END;
    inflateEnd(&stream);
    return whole ? text : QByteArray();
}

/// The sizes come from the central directory, since an entry's own header may leave them at 0.
Result<QByteArray> xmlInZip(const QByteArray& zip) {
    const auto number = [&](qint64 offset, int bytes) -> qint64 {
        return qFromLittleEndian<quint32>(zip.mid(offset, bytes).leftJustified(4, '\0').constData());
    };
    const qsizetype end = zip.lastIndexOf("PK\5\6");
    if (end < 0)
        return damagedZip();
    for (qint64 entry = number(end + 16, 4); zip.mid(entry, 4) == "PK\1\2";
         entry += 46 + number(entry + 28, 2) + number(entry + 30, 2) + number(entry + 32, 2)) {
        if (!zip.mid(entry + 46, number(entry + 28, 2)).toLower().endsWith(".xml"))
            continue;
        const qint64 size = number(entry + 24, 4);
        if (size > largestGenicamXml)
            return xmlTooLarge();
        const qint64 header = number(entry + 42, 4);
        const QByteArray data =
            zip.mid(header + 30 + number(header + 26, 2) + number(header + 28, 2), number(entry + 20, 4));
        QByteArray text = number(entry + 10, 2) == 0 ? data : inflated(data, size);
        if (text.size() != size ||
            std::cmp_not_equal(crc32(0, reinterpret_cast<const Bytef*>(text.constData()), static_cast<uInt>(size)),
                               number(entry + 16, 4)))
            return damagedZip();
        return text;
    }
    return badInput(Text::tr("The zip holds no XML file."));
}

} // namespace

bool namesGenicamFile(const QString& path) {
    return path.endsWith(".xml", Qt::CaseInsensitive) || path.endsWith(".zip", Qt::CaseInsensitive);
}

Result<QByteArray> unpackXml(const QByteArray& file) {
    if (file.size() > largestGenicamXml)
        return xmlTooLarge();
    LET_OR_RETURN(text, file.startsWith("PK") ? xmlInZip(file) : file);
    // A single NUL may be half a letter of UTF-16.
    const qsizetype padding = text.indexOf(QByteArray(2, '\0'));
    return text.left(padding < 0 ? text.size() : padding);
}

} // namespace camtune
