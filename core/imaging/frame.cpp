#include "core/imaging/frame.h"

#include "core/base/text.h"
#include "core/imaging/large_pages.h"
#include "core/imaging/row_kernels.h"

#include <QtEndian>
#include <algorithm>
#include <cstring>

namespace camtune {
namespace {

std::size_t bytesFor(std::size_t pixels, const PixelFormat& format) {
    return (pixels * format.bitsPerPixel() + 7) / 8;
}

/// `index` counts pixels from `data`.
Sample unpackOne(const std::uint8_t* data, std::size_t index, const PixelFormat& format) {
    if (format.packing == Packing::Bits) {
        const std::size_t bit = index * format.depth;
        return static_cast<Sample>((data[bit / 8] | data[bit / 8 + 1] << 8) >> (bit % 8) & format.top());
    }
    const std::uint8_t* group = data + index / 2 * 3;
    const int lowBits = format.depth - 8;
    const int odd = static_cast<int>(index % 2);
    return static_cast<Sample>(group[odd != 0 ? 2 : 0] << lowBits | (group[1] >> (4 * odd) & ((1 << lowBits) - 1)));
}

void unpackGroups(const std::uint8_t* bytes, const PixelFormat& format, std::span<Sample> samples) {
    if (format.packing == Packing::GigE)
        return kernels::unpackGigE(bytes, format.depth, samples);
    if (format.depth == 12)
        return kernels::unpackTwelveBits(bytes, samples);
    for (std::size_t i = 0; i < samples.size(); i += 4, bytes += 5) {
        const std::uint64_t bits = qFromLittleEndian<std::uint32_t>(bytes) | std::uint64_t{bytes[4]} << 32;
        const std::uint64_t words = (bits & 0x3FF) | (bits << 6 & 0x3FF'0000) | (bits << 12 & 0x3FF'0000'0000) |
                                    (bits << 18 & 0x3FF'0000'0000'0000);
        std::memcpy(&samples[i], &words, sizeof words);
    }
}

void dropAlpha(const std::uint8_t* bytes, std::span<Sample> samples) {
    for (std::size_t i = 0; i < samples.size(); ++i)
        samples[i] = bytes[i + i / 3];
}

/// With the weights of BT.601 over the full range of 0 to 255. OpenCV's conversion is for video's 16 to 235.
void unpackYuv(std::span<const std::uint8_t> row, std::size_t x, Packing order, std::span<Sample> samples) {
    const std::size_t luma = order == Packing::Yuyv ? 0 : 1;
    for (; !samples.empty(); ++x) {
        const std::size_t atU = x / 2 * 4 + 1 - luma;
        // The last pixel of an odd width has no V of its own.
        const int u = row[atU] - 128;
        const int v = atU + 2 < row.size() ? row[atU + 2] - 128 : atU >= 2 ? row[atU - 2] - 128 : 0;
        // In 65536ths: 1.402, 0.344136, 0.714136 and 1.772.
        const int y = (row[2 * x + luma] << 16) + (1 << 15);
        for (const int level : {y + 91881 * v, y - 22553 * u - 46802 * v, y + 116130 * u}) {
            if (samples.empty())
                return;
            samples[0] = static_cast<Sample>(std::clamp(level >> 16, 0, 255));
            samples = samples.subspan(1);
        }
    }
}

} // namespace

Result<> FrameLayout::validate() const {
    if (size.isEmpty() || size.width() > longestFrameSide || size.height() > longestFrameSide ||
        std::int64_t{size.width()} * size.height() > mostFramePixels)
        return badInput(
            Text::tr("A frame of %1x%2 is beyond the limits: 1 to %3 pixels a side, and %4 megapixels in all.")
                .arg(size.width())
                .arg(size.height())
                .arg(longestFrameSide)
                .arg(mostFramePixels / 1'000'000));
    constexpr std::size_t mostPadding = 65536;
    if (stride != 0 && (stride < rowBytes() || stride > rowBytes() + mostPadding))
        return badInput(Text::tr("A stride of %1 bytes does not suit a row of %2 bytes.").arg(stride).arg(rowBytes()));
    return {};
}

std::size_t FrameLayout::rowBytes() const {
    return bytesFor(size.width(), format);
}

std::size_t FrameLayout::bytes() const {
    const auto rows = static_cast<std::size_t>(size.height());
    return stride != 0 ? stride * rows : bytesFor(rows * size.width(), format);
}

void Frame::reshape(const FrameLayout& newLayout) {
    layout = newLayout;
    resizeInLargePages(data, layout.bytes());
}

void Frame::readRow(int y, int x, std::span<Sample> samples) const {
    const PixelFormat& format = layout.format;
    if (format.packing == Packing::None) {
        const std::uint8_t* first = row(y) + bytesFor(x, format);
        if (format.depth == 8)
            kernels::widenBytes(first, samples);
        else
            kernels::clampWords(first, format.top(), samples);
        return;
    }
    if (format.packing == Packing::Alpha)
        return dropAlpha(row(y) + bytesFor(x, format), samples);
    if (format.packing == Packing::Yuyv || format.packing == Packing::Uyvy)
        return unpackYuv({row(y), layout.rowBytes()}, x, format.packing, samples);
    const std::uint8_t* base = data.data() + y * layout.stride;
    std::size_t index = x + (layout.stride == 0 ? static_cast<std::size_t>(y) * width() : 0);
    // Whole groups of four go the quick way, and what lies before and after them one by one.
    for (; index % 4 != 0 && !samples.empty(); samples = samples.subspan(1))
        samples[0] = unpackOne(base, index++, format);
    const std::size_t grouped = samples.size() / 4 * 4;
    unpackGroups(base + bytesFor(index, format), format, samples.first(grouped));
    for (std::size_t i = grouped; i < samples.size(); ++i)
        samples[i] = unpackOne(base, index + i, format);
}

std::vector<Sample> Frame::pixel(int x, int y) const {
    std::vector<Sample> samples(format().samplesPerPixel());
    readRow(y, x, samples);
    if (format().colours == Colours::Bgr)
        std::ranges::reverse(samples);
    return samples;
}

} // namespace camtune
