#include "core/imaging/netpbm_file.h"

#include "core/base/text.h"

#include <QtEndian>
#include <algorithm>
#include <bit>
#include <climits>

namespace camtune {
namespace {

/// Walks over the words of a header, or of a raster in text.
class NetpbmScanner {
public:
    NetpbmScanner(QByteArrayView bytes, qsizetype start) : bytes_(bytes), at_(start) {}

    qsizetype position() const { return at_; }
    /// The first that names CamTune.
    const QByteArray& comment() const { return comment_; }

    /// Empty at the end of the file.
    QByteArrayView word(qsizetype longest = 64) {
        while (at_ < bytes_.size() && endsWord(bytes_[at_]))
            skipSeparator();
        const qsizetype start = at_;
        while (at_ < bytes_.size() && at_ - start < longest && !endsWord(bytes_[at_]))
            ++at_;
        return bytes_.sliced(start, at_ - start);
    }

    std::optional<int> number(qsizetype longest = 64) {
        const QByteArrayView digits = word(longest);
        std::int64_t value = 0;
        for (const char digit : digits) {
            if (digit < '0' || digit > '9')
                return std::nullopt;
            value = std::min<std::int64_t>(value * 10 + (digit - '0'), INT_MAX);
        }
        return digits.empty() ? std::nullopt : std::optional(static_cast<int>(value));
    }

    /// One blank, or a comment with the end of its line.
    void skipSeparator() {
        const qsizetype start = at_;
        if (at_ < bytes_.size() && bytes_[at_] == '#') {
            while (at_ < bytes_.size() && bytes_[at_] != '\n' && bytes_[at_] != '\r')
                ++at_;
            if (const QByteArrayView text = bytes_.sliced(start + 1, at_ - start - 1);
                comment_.isEmpty() && text.contains("CamTune"))
                comment_ = text.toByteArray();
        }
        at_ = std::min(at_ + 1, bytes_.size());
    }

private:
    static bool endsWord(char letter) { return letter == '#' || letter == ' ' || (letter >= '\t' && letter <= '\r'); }

    QByteArrayView bytes_;
    qsizetype at_;
    QByteArray comment_;
};

struct NetpbmHeader {
    enum class Raster { TextBits, Text, Bits, Binary };

    Raster raster = Raster::Binary;
    QSize size;
    int channels = 1; ///< With alpha, if there are two or four.
    int top = 1;
    qsizetype start = 0; ///< Of the raster.
    QByteArray comment;

    bool isText() const { return raster == Raster::Text || raster == Raster::TextBits; }
    qsizetype samples() const { return qsizetype{size.width()} * size.height() * channels; }
    /// For a raster in text, the least that it can take.
    qsizetype rasterBytes() const {
        if (raster == Raster::Bits)
            return qsizetype{(size.width() + 7) / 8} * size.height();
        return samples() * (raster == Raster::Binary && top > 255 ? 2 : 1);
    }
};

Result<NetpbmHeader> netpbmHeaderAt(QByteArrayView bytes, qsizetype start, const QString& path) {
    using Raster = NetpbmHeader::Raster;
    NetpbmScanner scanner(bytes, start);
    const QByteArrayView magic = scanner.word(2);
    const int kind = magic.size() == 2 && magic[0] == 'P' ? magic[1] - '0' : 0;
    if (kind < 1 || kind > 7)
        return damagedImage(path);
    std::optional<int> width;
    std::optional<int> height;
    std::optional<int> channels = kind % 3 == 0 ? 3 : 1;
    std::optional<int> top = 1;
    if (kind < 7) {
        width = scanner.number();
        height = scanner.number();
        top = kind == 1 || kind == 4 ? top : scanner.number();
    }
    for (QByteArrayView key; kind == 7 && key != "ENDHDR";) {
        key = scanner.word();
        if (key.empty())
            return damagedImage(path);
        if (key.startsWith("CMYK"))
            return unreadKind(path, "PAM (CMYK)");
        for (const auto& [name, field] :
             {std::pair{"WIDTH", &width}, {"HEIGHT", &height}, {"DEPTH", &channels}, {"MAXVAL", &top}})
            if (key == name)
                *field = scanner.number();
    }
    if (!width || !height || channels < 1 || top < 1 || top > 65535)
        return damagedImage(path);
    if (channels > 4)
        return unreadKind(path, Text::tr("%1 with %2 channels").arg("PAM").arg(*channels));
    LET_OR_RETURN(size, checkedImageSize(path, *width, *height));
    scanner.skipSeparator();
    const Raster raster = kind == 1   ? Raster::TextBits
                          : kind < 4  ? Raster::Text
                          : kind == 4 ? Raster::Bits
                                      : Raster::Binary;
    NetpbmHeader header{raster, size, *channels, *top, scanner.position(), scanner.comment()};
    // A program that writes in text mode ends the header with CR LF. Only the length tells that from a sample of 10.
    if (bytes.sliced(header.start - 1).startsWith("\r\n") && bytes.size() == header.start + 1 + header.rasterBytes())
        ++header.start;
    if (bytes.size() - header.start < header.rasterBytes())
        return damagedImage(path);
    return header;
}

class NetpbmPages final : public ImagePages {
public:
    NetpbmPages(QByteArray bytes, QString path, std::vector<NetpbmHeader> headers)
        : bytes_(std::move(bytes)), path_(std::move(path)), headers_(std::move(headers)) {}

    int count() const override { return static_cast<int>(headers_.size()); }

    Result<StoredImage> read(int page) override {
        const NetpbmHeader& header = headers_.at(page);
        const PixelFormat format{header.channels < 3 ? Colours::Mono : Colours::Rgb,
                                 depthHolding(static_cast<int>(std::bit_width(static_cast<unsigned>(header.top))))};
        const int kept = format.samplesPerPixel();
        NetpbmScanner text(bytes_, header.start);
        std::vector<Sample> samples;
        samples.reserve(header.samples());
        for (qsizetype index = 0, total = header.samples(); index < total; ++index) {
            const std::optional<int> value = sampleAt(header, index, text);
            if (!value)
                return damagedImage(path_);
            if (*value > header.top)
                return badInput(Text::tr("%1 holds the value %2, above its own top value of %3. Correct its header.")
                                    .arg(path_, QString::number(*value), QString::number(header.top)));
            if (kept == header.channels || index % header.channels < kept)
                samples.push_back(static_cast<Sample>(*value));
        }
        // In a bitmap, 1 is black.
        if (header.raster == Raster::Bits || header.raster == Raster::TextBits)
            std::ranges::transform(samples, samples.begin(), [](Sample ink) -> Sample { return ink != 0 ? 0 : 255; });
        return StoredImage{frameOfSamples(header.size, format, samples), header.comment};
    }

private:
    using Raster = NetpbmHeader::Raster;

    std::optional<int> sampleAt(const NetpbmHeader& header, qsizetype index, NetpbmScanner& text) const {
        const auto* raster = reinterpret_cast<const std::uint8_t*>(bytes_.constData()) + header.start;
        if (header.raster == Raster::Binary)
            return header.top > 255 ? qFromBigEndian<Sample>(raster + 2 * index) : raster[index];
        if (header.isText())
            return header.raster == Raster::TextBits ? text.number(1) : text.number();
        const int width = header.size.width();
        const qsizetype x = index % width;
        return raster[index / width * ((width + 7) / 8) + x / 8] >> (7 - x % 8) & 1;
    }

    QByteArray bytes_;
    QString path_;
    std::vector<NetpbmHeader> headers_;
};

} // namespace

Result<std::unique_ptr<ImagePages>> openNetpbm(const QByteArray& bytes, const QString& path) {
    std::vector<NetpbmHeader> headers;
    // Binary pictures may follow one another.
    for (qsizetype start = 0;;) {
        if (std::ssize(headers) == mostImagePages)
            return tooManyPages(path);
        LET_OR_RETURN(header, netpbmHeaderAt(bytes, start, path));
        headers.push_back(header);
        start = header.start + header.rasterBytes();
        if (header.isText() || !NetpbmScanner(bytes, start).word().startsWith('P'))
            return std::make_unique<NetpbmPages>(bytes, path, std::move(headers));
    }
}

QByteArray encodePgm(const Frame& frame, const QByteArray& comment) {
    const bool words = frame.format().depth > 8;
    // Other programs scale by the top value, so it is that of the word, and they get the sensor's own numbers.
    QByteArray bytes =
        "P5\n# " + comment +
        QString("\n%1 %2\n%3\n").arg(frame.width()).arg(frame.height()).arg(words ? 65535 : 255).toUtf8();
    forEachSavedRow(frame, [&](std::span<std::uint8_t> row) {
        if (words)
            qToBigEndian<Sample>(row.data(), std::ssize(row) / 2, row.data());
        bytes.append(QByteArrayView(row.data(), std::ssize(row)));
    });
    return bytes;
}

} // namespace camtune
