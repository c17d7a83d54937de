#include "frame.h"

#include "row_kernels.h"
#include "text.h"

#include <algorithm>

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
    data.resize(layout.bytes());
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
    const std::uint8_t* base = data.data() + y * layout.stride;
    std::size_t index = x + (layout.stride == 0 ? static_cast<std::size_t>(y) * width() : 0);
    for (Sample& sample : samples)
        sample = unpackOne(base, index++, format);
}

std::vector<Sample> Frame::pixel(int x, int y) const {
    std::vector<Sample> samples(format().samplesPerPixel());
    readRow(y, x, samples);
    if (format().colours == Colours::Bgr)
        std::ranges::reverse(samples);
    return samples;
}

} // namespace camtune
