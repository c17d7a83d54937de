#include "core/optics/sharpness.h"

#include <array>
#include <cmath>
#include <opencv2/core.hpp>

namespace camtune {
namespace {

/// In pixels of one colour.
constexpr int longestLag = 24;
/// Detail with less contrast than this share of the mean level cannot be told from the sensor's own pattern.
constexpr double leastContrast = 0.02;

/// The mean squared difference between pixels that are 1, 2 and `longestLag` apart.
struct Differences {
    std::array<double, 3> squares{};
    double count = 0;

    void add(const cv::Mat& row, const std::array<cv::Mat, 3>& others) {
        for (std::size_t lag = 0; lag < others.size(); ++lag)
            squares.at(lag) += cv::norm(row, others.at(lag), cv::NORM_L2SQR);
        count += static_cast<double>(row.total());
    }
};

/// Green, or mono.
cv::Mat greenOfRow(const Frame& frame, QRect box, int y, std::vector<Sample>& buffer) {
    const PixelFormat& format = frame.format();
    const int step = format.colourPeriod() * format.samplesPerPixel();
    const int first = format.isBayer() ? (format.colourAt(box.x(), y) == 1 ? 0 : 1) : step / 2;
    frame.readRow(y, box.x(), buffer);
    cv::Mat_<float> row(1, box.width() / format.colourPeriod());
    for (int x = 0; x < row.cols; ++x)
        row(x) = buffer[static_cast<std::size_t>(x) * step + first];
    return row;
}

} // namespace

// Noise adds the same to the differences at every distance, so it drops out where one is taken from another.
std::optional<double> sharpnessOf(const Frame& frame, QRect box, Qt::Orientations directions) {
    box &= QRect({}, frame.layout.size);
    const int period = frame.format().colourPeriod();
    const int width = box.width() / period;
    const bool across = directions.testFlag(Qt::Horizontal) && width > 2 * longestLag;
    const bool down = directions.testFlag(Qt::Vertical) && box.height() / period > 2 * longestLag;
    if (width == 0 || (!across && !down))
        return std::nullopt;

    std::vector<Sample> buffer(static_cast<std::size_t>(box.width()) * frame.format().samplesPerPixel());
    std::vector<cv::Mat> rows;
    for (int y = box.top(); y <= box.bottom(); y += period)
        rows.push_back(greenOfRow(frame, box, y, buffer));
    Differences differences;
    double level = 0;
    for (std::size_t y = 0; y < rows.size(); ++y) {
        level += cv::mean(rows[y])[0] / static_cast<double>(rows.size());
        const auto from = [&](int lag) { return rows[y].colRange(lag, width - longestLag + lag); };
        if (across)
            differences.add(from(0), {from(1), from(2), from(longestLag)});
        if (down && y + longestLag < rows.size())
            differences.add(rows[y], {rows[y + 1], rows[y + 2], rows[y + longestLag]});
    }

    const auto [near, next, far] = differences.squares;
    const double detail = (far - near) / differences.count;
    const double chance = 8 * near / differences.count / std::sqrt(differences.count);
    if (detail < std::max({std::pow(leastContrast * level, 2), chance * longestLag / 4, 0.5}))
        return std::nullopt;
    // With differences that grow as on a slope, the ratio has its least value.
    constexpr double ofSlope = 3.0 / (longestLag + 1);
    return 100 * std::max(0.0, (next - near) * (longestLag - 1) / (far - near) - ofSlope) / (1 - ofSlope);
}

} // namespace camtune
