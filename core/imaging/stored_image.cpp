#include "core/imaging/stored_image.h"

#include "core/base/text.h"
#include "core/imaging/row_kernels.h"

#include <algorithm>
#include <climits>
#include <cstring>

namespace camtune {

tl::unexpected<Error> damagedImage(const QString& path) {
    return badInput(Text::tr("%1 is cut short or damaged, or is not an image.").arg(path));
}

tl::unexpected<Error> tooManyPages(const QString& path) {
    return badInput(Text::tr("%1 has more than %2 pages. Split it.").arg(path, QString::number(mostImagePages)));
}

tl::unexpected<Error> unreadKind(const QString& path, const QString& kind) {
    return badInput(Text::tr("%1 is of a kind that CamTune does not read: %2. Convert it to a grey or RGB TIFF or PNG.")
                        .arg(path, kind));
}

int depthHolding(int bits) {
    return std::clamp(bits + bits % 2, 8, 16);
}

Result<QSize> checkedImageSize(const QString& path, std::uint64_t width, std::uint64_t height) {
    const auto side = [](std::uint64_t length) { return static_cast<int>(std::min<std::uint64_t>(length, INT_MAX)); };
    const QSize size(side(width), side(height));
    if (const Result<> valid = FrameLayout{size, {}, 0}.validate(); !valid)
        return badInput(path + ": " + valid.error().message);
    return size;
}

Frame frameOfSamples(QSize size, PixelFormat format, std::span<const Sample> samples) {
    Frame frame;
    frame.reshape({size, format, 0});
    if (format.depth == 8)
        kernels::narrowToBytes(samples, 0, frame.data.data());
    else
        std::memcpy(frame.data.data(), samples.data(), frame.data.size());
    return frame;
}

std::optional<Frame> frameThroughPalette(QSize size, std::span<const Sample> indices, const Palette& palette,
                                         int depth) {
    const bool grey =
        std::ranges::all_of(palette, [](const auto& entry) { return entry[0] == entry[1] && entry[1] == entry[2]; });
    const PixelFormat format{grey ? Colours::Mono : Colours::Rgb, depth};
    const int channels = format.samplesPerPixel();
    std::vector<Sample> samples;
    samples.reserve(indices.size() * channels);
    for (const Sample index : indices) {
        if (index >= palette.size())
            return std::nullopt;
        samples.insert(samples.end(), palette[index].begin(), palette[index].begin() + channels);
    }
    return frameOfSamples(size, format, samples);
}

PixelFormat savedFormat(const PixelFormat& format) {
    return {format.samplesPerPixel() == 3 ? Colours::Rgb : format.colours, format.depth};
}

void forEachSavedRow(const Frame& frame, const std::function<void(std::span<std::uint8_t>)>& use) {
    std::vector<Sample> row(frame.layout.samplesPerRow());
    std::vector<std::uint8_t> narrow(row.size());
    for (int y = 0; y < frame.height(); ++y) {
        frame.readRow(y, 0, row);
        for (std::size_t i = 0; frame.format().colours == Colours::Bgr && i < row.size(); i += 3)
            std::swap(row[i], row[i + 2]);
        if (frame.format().depth == 8) {
            kernels::narrowToBytes(row, 0, narrow.data());
            use(narrow);
        } else {
            use({reinterpret_cast<std::uint8_t*>(row.data()), row.size() * sizeof(Sample)});
        }
    }
}

} // namespace camtune
