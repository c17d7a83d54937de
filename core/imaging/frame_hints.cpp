#include "core/imaging/frame_hints.h"

#include "core/base/text.h"

#include <QRegularExpression>
#include <QtEndian>
#include <algorithm>
#include <cstring>

namespace camtune {
namespace {

/// `change` gives each word's new value. A row's padding is left alone.
template <class Change>
void forEachWord(Frame& frame, const Change& change) {
    const std::size_t count = frame.layout.rowBytes() / 2;
    for (int y = 0; y < frame.height(); ++y) {
        std::uint8_t* row = frame.row(y);
        for (std::size_t i = 0; i < count; ++i)
            qToUnaligned(static_cast<Sample>(change(qFromUnaligned<Sample>(row + 2 * i))), row + 2 * i);
    }
}

/// PNG wants significant bits scaled up to fill their word, but some writers state them and leave the values as they
/// were. Then none reaches the top bits, and the low ones are neither zero nor what scaling makes.
bool looksUnscaled(Frame& frame, int bits) {
    const int top = (1 << bits) - 1;
    int largest = 0;
    bool strayBits = false;
    forEachWord(frame, [&](int word) {
        const int code = word >> (16 - bits);
        largest = std::max(largest, word);
        strayBits = strayBits || (word != code << (16 - bits) && std::abs(word - std::int64_t{code} * 65535 / top) > 1);
        return word;
    });
    return largest <= top && strayBits;
}

/// How far the words must be shifted down to give the values.
Result<int> shiftOf(StoredImage& image, const FrameHints& hints, const QString& path) {
    if (image.frame.format().depth != 16 || hints.alignment == Alignment::Low ||
        (hints.format && hints.format->depth == 16))
        return 0;
    if (hints.alignment == Alignment::High && hints.format)
        return 16 - hints.format->depth;
    if (hints.alignment == Alignment::High && !image.significantBits)
        return badInput(
            Text::tr("%1 does not say how many bits it holds, so --align high needs --format, as in --format Mono12.")
                .arg(path));
    if (!hints.alignment && image.significantBits && looksUnscaled(image.frame, *image.significantBits))
        return badInput(Text::tr("%1 says that its %2 bits stand at the top of 16, but its values lie at the bottom. "
                                 "Give --align low or --align high.")
                            .arg(path, QString::number(*image.significantBits)));
    return 16 - image.significantBits.value_or(16);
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

Result<Alignment> parseAlignment(const QString& text) {
    for (const Alignment alignment : {Alignment::High, Alignment::Low})
        if (sameName(text, toText(alignment)))
            return alignment;
    return badInput(Text::tr("%1 must be one of: %2.").arg("--align", "high, low"));
}

QString toText(Alignment alignment) {
    return alignment == Alignment::High ? "high" : "low";
}

Result<Frame> applyHints(StoredImage image, const FrameHints& hints, const QString& path) {
    Frame& frame = image.frame;
    const PixelFormat own = frame.format();
    PixelFormat format = hints.format.value_or(own);
    format.packing = Packing::None;
    if (format.bitsPerPixel() != own.bitsPerPixel() || hints.size.value_or(frame.layout.size) != frame.layout.size)
        return badInput(Text::tr("%1 holds %2 at %3x%4, which does not fit the format or size that was given.")
                            .arg(path, own.name(), QString::number(frame.width()), QString::number(frame.height())));
    if (!hints.format && image.significantBits)
        format.depth = depthHolding(*image.significantBits);
    LET_OR_RETURN(shift, shiftOf(image, hints, path));
    int largest = 0;
    if (format.depth < own.depth)
        forEachWord(frame, [&](int word) {
            largest = std::max(largest, word >> shift);
            return word >> shift;
        });
    if (largest > format.top())
        return badInput(Text::tr("%1 holds the value %2, but %3 ends at %4. If the bits stand at the top of 16, give "
                                 "--align high. Otherwise give a deeper format.")
                            .arg(path, QString::number(largest), format.name(), QString::number(format.top())));
    if (format.depth == 8 && own.depth > 8) {
        std::vector<Sample> words(frame.data.size() / 2);
        std::memcpy(words.data(), frame.data.data(), frame.data.size());
        return frameOfSamples(frame.layout.size, format, words);
    }
    // An image file has red first, whatever the camera had.
    frame.layout.format = own.colours == Colours::Rgb ? savedFormat(format) : format;
    return std::move(frame);
}

} // namespace camtune
