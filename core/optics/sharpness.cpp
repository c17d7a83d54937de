#include "core/optics/sharpness.h"

#include <array>
#include <cmath>
#include <opencv2/core.hpp>

namespace camtune {
namespace {

/// In pixels of one colour. A pattern that repeats at one of them shows at another.
constexpr std::array lags{1, 5, 13, 24};
/// Detail with less contrast than this share of the mean level cannot be told from the sensor's own pattern.
constexpr double leastContrast = 0.035;

/// Green, or mono.
cv::Mat_<float> greenIn(const Frame& frame, QRect box) {
    const PixelFormat& format = frame.format();
    const int period = format.colourPeriod();
    const int step = period * format.samplesPerPixel();
    const int first = format.isBayer() ? (format.colourAt(box.x(), box.y()) == 1 ? 0 : 1) : step / 2;
    std::vector<Sample> samples(static_cast<std::size_t>(box.width()) * format.samplesPerPixel());
    cv::Mat_<float> plane(box.height() / period, box.width() / period);
    for (int y = 0; y < plane.rows; ++y) {
        frame.readRow(box.y() + y * period, box.x(), samples);
        float* row = plane[y];
        for (int x = 0; x < plane.cols; ++x)
            row[x] = samples[static_cast<std::size_t>(x) * step + first];
    }
    return plane;
}

/// How much pixels differ that are each of the lags apart. A difference is multiplied by the one beside it, and not
/// by itself: an edge runs through both, while their noise has nothing in common and so cancels out.
struct Differences {
    std::array<double, lags.size()> products{};
    double squares = 0; ///< Of the first lag, with the noise.
    double count = 0;

    /// `along` is a step in the direction of the differences.
    void add(const cv::Mat& plane, cv::Point along) {
        // A strip stays in the processor's cache.
        constexpr int stripRows = 16;
        const cv::Point beside(along.y, along.x);
        const cv::Size size(plane.cols - lags.back() * along.x - beside.x,
                            plane.rows - lags.back() * along.y - beside.y);
        cv::Mat difference;
        for (int top = 0; top < size.height; top += stripRows) {
            const cv::Rect own(0, 0, size.width, std::min(stripRows, size.height - top));
            const cv::Rect both = (own | (own + beside)) + cv::Point(0, top);
            for (std::size_t lag = 0; lag < lags.size(); ++lag) {
                cv::subtract(plane(both + along * lags.at(lag)), plane(both), difference);
                products.at(lag) += difference(own).dot(difference(own + beside));
                squares += lag == 0 ? difference(own).dot(difference(own)) : 0;
            }
            count += own.area();
        }
    }
};

} // namespace

std::optional<double> sharpnessOf(const Frame& frame, QRect box, Qt::Orientations directions) {
    box &= QRect({}, frame.layout.size);
    const cv::Mat plane = greenIn(frame, box);
    Differences differences;
    if (directions.testFlag(Qt::Horizontal) && plane.cols > 2 * lags.back())
        differences.add(plane, {1, 0});
    if (directions.testFlag(Qt::Vertical) && plane.rows > 2 * lags.back() && plane.cols > 1)
        differences.add(plane, {0, 1});
    if (differences.count == 0)
        return std::nullopt;
    const double contrast = std::ranges::max(differences.products);
    const double byChance = 30 * differences.squares / std::sqrt(differences.count);
    if (contrast <
        std::max(byChance, differences.count * std::max(std::pow(leastContrast * cv::mean(plane)[0], 2), 0.5)))
        return std::nullopt;
    return 100 * std::sqrt(std::max(0.0, differences.products.front()) / contrast);
}

} // namespace camtune
