#include "core/optics/blemishes.h"

#include "core/optics/planes.h"

#include <numbers>
#include <opencv2/imgproc.hpp>

namespace camtune {
namespace {

constexpr std::size_t mostBlemishes = 100;
/// A shallower dip is left to the shading.
constexpr double leastDepth = 0.015;

cv::Mat blurred(const cv::Mat& picture, double sigma) {
    cv::Mat result;
    cv::GaussianBlur(picture, result, picture.rows == 1 ? cv::Size(2 * cvCeil(3 * sigma) + 1, 1) : cv::Size(), sigma);
    return result;
}

/// A Gaussian blur falls short of a curved shading by about as much as a second one does of the first. So twice the
/// first, less the second, follows the shading.
cv::Mat surroundingsOf(const cv::Mat& picture, double sigma) {
    // A mirrored border would turn a slope into a dip. Mirrored about the border's own level, the slope goes on.
    const int reach = cvCeil(4 * sigma);
    const int down = picture.rows == 1 ? 0 : reach;
    cv::Mat mirrored;
    cv::Mat border;
    cv::copyMakeBorder(picture, mirrored, down, down, reach, reach, cv::BORDER_REFLECT_101);
    cv::copyMakeBorder(blurred(picture, 1), border, down, down, reach, reach, cv::BORDER_REPLICATE);
    const cv::Rect inner(reach, down, picture.cols, picture.rows);
    cv::Mat extended = 2 * border - mirrored;
    picture.copyTo(extended(inner));
    const cv::Mat once = blurred(extended, sigma);
    return cv::Mat(2 * once - blurred(once, sigma))(inner);
}

cv::Mat halved(const cv::Mat& picture) {
    cv::Mat half;
    cv::resize(picture, half, {picture.cols / 2, std::max(1, picture.rows / 2)}, 0, 0, cv::INTER_AREA);
    return half;
}

/// The spots of a few pixels in one level of a pyramid, whose pixels are `scale` wide.
std::vector<Blemish> spotsIn(const cv::Mat& level, double scale) {
    const cv::Mat surroundings = cv::max(surroundingsOf(level, 10), 0.05);
    const cv::Mat_<float> dip = cv::Mat(1 - blurred(level, 1.5) / surroundings);
    const double noise = 1.48 * quantileOf(cv::abs(dip), 0.5);
    const double threshold = std::max(leastDepth, 6 * noise);
    cv::Mat_<int> labels;
    cv::Mat_<int> boxes;
    cv::Mat centres;
    const int count = cv::connectedComponentsWithStats(dip > threshold / 2, labels, boxes, centres);
    std::vector<Blemish> spots;
    for (int label = 1; label < count; ++label) {
        const cv::Rect box(boxes(label, cv::CC_STAT_LEFT), boxes(label, cv::CC_STAT_TOP),
                           boxes(label, cv::CC_STAT_WIDTH), boxes(label, cv::CC_STAT_HEIGHT));
        const cv::Mat own = labels(box) == label;
        double depth = 0;
        cv::Point deepest;
        cv::minMaxLoc(dip(box), nullptr, &depth, nullptr, &deepest, own);
        if (depth < threshold)
            continue;
        const double area = cv::countNonZero(own & (dip(box) > depth / 2));
        const cv::Point at = box.tl() + deepest;
        spots.push_back({{qRound((at.x + 0.5) * scale - 0.5), level.rows == 1 ? 0 : qRound((at.y + 0.5) * scale - 0.5)},
                         scale * (level.rows == 1 ? area : 2 * std::sqrt(area / std::numbers::pi)),
                         100 * depth});
    }
    return spots;
}

} // namespace

std::vector<Blemish> findBlemishes(const cv::Mat& light) {
    constexpr std::size_t mostPixels = 1'500'000;
    constexpr int leastSide = 48;
    cv::Mat level = light;
    // Single pixels and column stripes are no dust.
    if (light.rows > 1) {
        cv::medianBlur(light, level, 3);
        cv::Mat columns;
        cv::reduce(level, columns, 0, cv::REDUCE_AVG);
        level = level - cv::repeat(columns - blurred(columns, 3), level.rows, 1);
    }
    std::vector<Blemish> found;
    for (double scale = 1; level.cols >= leastSide && (light.rows == 1 ? scale <= 16 : level.rows >= leastSide);
         scale *= 2) {
        for (const Blemish& spot : level.total() > mostPixels ? std::vector<Blemish>() : spotsIn(level, scale))
            found.push_back(spot);
        level = halved(level);
    }
    // A spot shows in several levels, and deepest in the one that suits its size.
    std::ranges::sort(found, std::greater(), &Blemish::depth);
    std::vector<Blemish> distinct;
    for (const Blemish& spot : found) {
        const auto overlaps = [&](const Blemish& other) {
            return std::hypot(spot.at.x() - other.at.x(), spot.at.y() - other.at.y()) < (spot.size + other.size) / 2;
        };
        if (distinct.size() < mostBlemishes && std::ranges::none_of(distinct, overlaps))
            distinct.push_back(spot);
    }
    return distinct;
}

double textureOf(const cv::Mat& light) {
    cv::Mat small;
    const int shrink = std::max(4, light.cols / 256);
    cv::resize(light, small, {std::max(1, light.cols / shrink), std::max(1, light.rows / shrink)}, 0, 0,
               cv::INTER_AREA);
    return 100 * quantileOf(cv::abs(small - surroundingsOf(small, std::min(12.0, small.cols / 16.0))), 0.95);
}

} // namespace camtune
