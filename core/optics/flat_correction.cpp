#include "core/optics/flat_correction.h"

#include "core/base/text.h"
#include "core/imaging/camera_output.h"
#include "core/optics/planes.h"

#include <QtEndian>
#include <bit>

namespace camtune {
namespace {

/// A pixel that sees less than an eighth of the mean is dead, or in a shadow, and would only show noise.
constexpr float highestFlatGain = 7.99F;

QString layoutInWords(const FrameLayout& layout) {
    return CameraOutput{layout.size, layout.format, 0, {}}.toText();
}

bool areAlike(const FrameLayout& one, const FrameLayout& other, FlatCorrection::By by) {
    return one.size.width() == other.size.width() &&
           (by == FlatCorrection::By::Column || one.size.height() == other.size.height()) &&
           one.format.colours == other.format.colours && one.format.depth == other.format.depth;
}

} // namespace

Result<FlatCorrection> FlatCorrection::make(const FrameAverager& white, const FrameAverager* dark, By by) {
    const PixelFormat& format = white.layout().format;
    if (by == By::Column && format.isBayer())
        by = By::Pixel;
    if (dark && !areAlike(white.layout(), dark->layout(), by))
        return badInput(Text::tr("The white picture is %1, but the dark one is %2.")
                            .arg(layoutInWords(white.layout()), layoutInWords(dark->layout())));
    const auto meanOf = [by](const FrameAverager& frames) {
        cv::Mat samples = samplesOf(frames);
        if (by == By::Column)
            cv::reduce(samples.clone(), samples, 0, cv::REDUCE_AVG);
        return samples;
    };
    const cv::Mat bright = meanOf(white);
    if (cv::countNonZero(bright > 0.99 * format.top()) > static_cast<int>(bright.total() / 100))
        return badInput(Text::tr("The white picture is clipped. Take it with less light."));
    const cv::Mat_<float> darks = dark ? meanOf(*dark) : cv::Mat::zeros(bright.size(), CV_32F);
    cv::Mat_<float> gains = cv::Mat(bright - darks);

    const int samples = format.samplesPerPixel();
    const auto channelAt = [&](int x, int y) { return samples == 1 ? format.channelAt(x, y) : x % samples; };
    std::array<double, 4> sums{};
    std::array<double, 4> counts{};
    for (int y = 0; y < gains.rows; ++y) {
        for (int x = 0; x < gains.cols; ++x) {
            sums.at(channelAt(x, y)) += gains(y, x);
            ++counts.at(channelAt(x, y));
        }
    }
    // A file may hold few bits in a wide word, so this goes by counts and by the dark level, not by full scale.
    for (std::size_t channel = 0; channel < sums.size(); ++channel)
        if (counts.at(channel) > 0 && sums.at(channel) / counts.at(channel) < std::max(8.0, cv::mean(darks)[0] / 4))
            return badInput(dark ? Text::tr("The white picture is hardly brighter than the dark one.")
                                 : Text::tr("The white picture is too dark."));
    for (int y = 0; y < gains.rows; ++y) {
        for (int x = 0; x < gains.cols; ++x) {
            const auto mean = static_cast<float>(sums.at(channelAt(x, y)) / counts.at(channelAt(x, y)));
            gains(y, x) = mean / std::max(gains(y, x), mean / highestFlatGain);
        }
    }
    FlatCorrection made;
    made.layout_ = {{white.layout().size.width(), gains.rows}, format, 0};
    made.darks_.assign(darks.begin(), darks.end());
    made.gains_.assign(gains.begin(), gains.end());
    return made;
}

Result<Frame> FlatCorrection::apply(const Frame& picture) const {
    const By by = layout_.size.height() == 1 ? By::Column : By::Pixel;
    if (!areAlike(layout_, picture.layout, by))
        return badInput(Text::tr("The white picture is %1, but the picture is %2.")
                            .arg(layoutInWords(layout_), layoutInWords(picture.layout)));
    const PixelFormat& format = picture.format();
    Frame corrected;
    corrected.reshape({picture.layout.size, {format.colours, format.depth}, 0});
    std::vector<Sample> row(layout_.samplesPerRow());
    for (int y = 0; y < picture.height(); ++y) {
        picture.readRow(y, 0, row);
        for (std::size_t at = by == By::Column ? 0 : y * row.size(); Sample & sample : row) {
            sample = static_cast<Sample>(
                std::clamp<long>(std::lround((static_cast<float>(sample) - darks_[at]) * gains_[at]), 0, format.top()));
            ++at;
        }
        if (format.depth == 8)
            std::ranges::transform(row, corrected.row(y),
                                   [](Sample sample) { return static_cast<std::uint8_t>(sample); });
        else
            qToLittleEndian<quint16>(row.data(), std::ssize(row), corrected.row(y));
    }
    return corrected;
}

FlatMap FlatCorrection::forDisplay() const {
    FlatMap map{layout_.size.width(), layout_.size.height(), layout_.format, {}, {}};
    const cv::Mat darks(darks_);
    const double toFullScale = 1 << (16 - layout_.format.depth);
    // Hot pixels must not make the steps coarse for all others.
    map.darkShift = std::min(
        8, static_cast<int>(std::bit_width(static_cast<unsigned>(quantileOf(darks, 0.999) * toFullScale / 200))));
    darks.convertTo(map.darks, CV_8U, toFullScale / (1 << map.darkShift));
    cv::Mat(gains_).convertTo(map.gains, CV_16U, 1 << FlatMap::gainBits);
    return map;
}

} // namespace camtune
