#include "core/imaging/image_kinds.h"

#include <QFile>
#include <QFileInfo>
#include <QRegularExpression>

namespace camtune {

ImageKind imageKindOf(const QString& path) {
    using enum ImageKind::Reader;
    // Patterns over the bytes, as Latin-1. The first that fits decides.
    static const std::vector<std::pair<const char*, ImageKind>> signatures{
        {R"(II\*\0.{4}CR)", {"Canon CR2"}},
        {R"(II[*+]\0|MM\0[*+])", {"TIFF", Tiff}},
        {R"(\x89PNG)", {"PNG", Png}},
        {R"(P[1-7][\s#])", {"Netpbm", Netpbm}},
        {R"(\xFF\xD8\xFF)", {"JPEG", Qt}},
        {R"(BM.{13}\0\0\0)", {"BMP", Qt}},
        {R"(SIMPLE  =)", {"FITS"}},
        {R"(LUCAM-RECORDER)", {"SER"}},
        {R"(XISF0100)", {"XISF"}},
        {R"(GIF8[79]a)", {"GIF"}},
        {R"(RIFF.{4}WEBP)", {"WebP"}},
        {R"(\0\0\0\x0CjP  |\xFF\x4F\xFF\x51)", {"JPEG 2000"}},
        {R"(\0\0\0\x0CJXL |\xFF\x0A)", {"JPEG XL"}},
        {R"(.{4}ftyp(hei[cx]|mif1|avif))", {"HEIF/AVIF"}},
        {R"(.{4}ftypcrx )", {"Canon CR3"}},
        {R"(FUJIFILMCCD-RAW)", {"Fujifilm RAF"}},
        {R"(IIR[OS]|MMOR)", {"Olympus ORF"}},
        {R"(IIU\0)", {"Panasonic RW2"}},
        {R"(v/1\x01)", {"OpenEXR"}},
        {R"(#\?(RADIANCE|RGBE))", {"Radiance HDR"}},
        {R"(P[Ff]\s+\d)", {"PFM"}},
        {R"(\x59\xA6\x6A\x95)", {"Sun raster"}},
        {R"(8BPS)", {"Photoshop"}},
        {R"(\x89HDF)", {"HDF5"}},
        {R"(\x93NUMPY)", {"NumPy"}},
        {R"(MATLAB \d\.\d MAT)", {"MATLAB"}},
        {R"(%PDF-)", {"PDF"}},
        {R"(.{128}DICM)", {"DICOM"}}};
    static const std::vector<QRegularExpression> patterns = [] {
        std::vector<QRegularExpression> compiled;
        compiled.reserve(signatures.size());
        for (const auto& signature : signatures)
            compiled.emplace_back(QString("(?s)^(?:%1)").arg(signature.first));
        return compiled;
    }();

    constexpr qint64 bytesLookedAt = 132;
    QFile file(path);
    const QByteArray start =
        QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) ? file.read(bytesLookedAt) : QByteArray();
    const QString text = QString::fromLatin1(start.data(), start.size());
    for (std::size_t i = 0; i < patterns.size(); ++i)
        if (text.contains(patterns[i]))
            return signatures[i].second;
    return {};
}

} // namespace camtune
