#include "core/optics/planes.h"

namespace camtune {

QPoint firstOfChannel(const PixelFormat& format, QRect box, int channel) {
    for (const QPoint step : {QPoint(1, 0), QPoint(0, 1), QPoint(1, 1)})
        if (const QPoint pixel = box.topLeft() + step;
            format.isBayer() && format.channelAt(pixel.x(), pixel.y()) == channel)
            return pixel;
    return box.topLeft();
}

cv::Mat planeOf(const FrameAverager& frames, QRect box, int channel) {
    const PixelFormat& format = frames.layout().format;
    const int period = format.colourPeriod();
    const int samples = format.samplesPerPixel();
    const int sample = samples == 1 ? 0 : format.colours == Colours::Bgr ? 2 - channel : channel;
    const QPoint first = firstOfChannel(format, box, channel);
    const float share = 1.0F / static_cast<float>(frames.count());
    cv::Mat_<float> plane(box.height() / period, box.width() / period);
    for (int y = 0; y < plane.rows; ++y) {
        const std::span sums = frames.row(first.y() + y * period).subspan(first.x() * samples + sample);
        for (int x = 0; x < plane.cols; ++x)
            plane(y, x) = static_cast<float>(sums[static_cast<std::size_t>(x) * period * samples]) * share;
    }
    return plane;
}

cv::Mat samplesOf(const FrameAverager& frames) {
    const FrameLayout& layout = frames.layout();
    const cv::Mat sums(layout.size.height(), static_cast<int>(layout.samplesPerRow()), CV_32S,
                       const_cast<std::uint32_t*>(frames.row(0).data()));
    cv::Mat means;
    sums.convertTo(means, CV_32F, 1.0 / frames.count());
    return means;
}

double quantileOf(const cv::Mat& values, double share) {
    std::vector<float> sorted(values.begin<float>(), values.end<float>());
    const auto place = sorted.begin() + static_cast<std::ptrdiff_t>(share * static_cast<double>(sorted.size() - 1));
    std::ranges::nth_element(sorted, place);
    return *place;
}

} // namespace camtune
