#include "core/optics/evenness.h"

#include "core/base/text.h"
#include "core/optics/blemishes.h"
#include "core/optics/planes.h"

#include <opencv2/imgproc.hpp>

namespace camtune {
namespace {

constexpr int leastEvenSide = 8;

double deviationOf(const cv::Mat& values) {
    cv::Scalar mean;
    cv::Scalar deviation;
    cv::meanStdDev(values, mean, deviation);
    return deviation[0];
}

/// The mean of every `period`-th column, for each start.
std::vector<double> phaseMeans(const cv::Mat_<double>& columns, int period) {
    std::vector<double> means(period);
    const int each = columns.cols / period;
    for (int x = 0; x < each * period; ++x)
        means[x % period] += columns(x) / each;
    return means;
}

/// In counts. Taps may take turns from pixel to pixel, or each read a zone of the line.
double tapStepOf(const cv::Mat_<double>& columns, int taps) {
    double largest = 0;
    if (taps > 2 && columns.cols >= taps) {
        const auto [least, most] = std::ranges::minmax(phaseMeans(columns, taps));
        largest = most - least;
    }
    const int zones = taps > 1 ? taps : 4;
    const int span = std::min(32, columns.cols / zones / 2) & ~1;
    for (int zone = 1; span > 0 && zone < zones; ++zone) {
        // The outer two stretches take the slope out.
        const auto stretch = [&, edge = zone * columns.cols / zones](int number) {
            return cv::mean(columns.colRange(edge + number * span, edge + (number + 1) * span))[0];
        };
        largest = std::max(
            largest, std::abs(stretch(0) - stretch(-1) - (stretch(1) - stretch(0) + stretch(-1) - stretch(-2)) / 2));
    }
    return largest;
}

ChannelEvenness evennessOfPlane(const cv::Mat& plane, SensorLayout sensor) {
    ChannelEvenness own;
    own.mean = cv::mean(plane)[0];
    const double percent = own.mean > 0 ? 100 / own.mean : 0;
    cv::Mat_<double> columns;
    cv::reduce(plane, columns, 0, cv::REDUCE_AVG, CV_64F);
    own.columns.assign(columns.begin(), columns.end());
    own.deviation = percent * deviationOf(plane);
    own.columnDeviation = percent * deviationOf(columns);
    cv::Mat smooth;
    cv::blur(columns, smooth, {std::min(32, columns.cols), 1});
    own.stripes = percent * deviationOf(columns - smooth);
    own.tapStep = percent * tapStepOf(columns, sensor.taps);
    const auto [dimmer, brighter] = std::ranges::minmax(phaseMeans(columns, 2));
    own.oddEven = dimmer > 0 ? 100 * (brighter / dimmer - 1) : 0;

    cv::Mat zones;
    cv::resize(plane, zones, {std::min(8, plane.cols), sensor.lineScan ? 1 : std::min(8, plane.rows)}, 0, 0,
               cv::INTER_AREA);
    double darkest = 0;
    cv::minMaxLoc(zones, &darkest, &own.brightest);
    own.shading = own.brightest > 0 ? 100 * (1 - darkest / own.brightest) : 0;
    own.brightest = std::max(own.brightest, std::ranges::max(own.columns));
    return own;
}

} // namespace

double Evenness::worst(double ChannelEvenness::*figure) const {
    return std::ranges::max(channels, {}, figure).*figure;
}

Result<Evenness> measureEvenness(const FrameAverager& frames, QRect box, SensorLayout sensor) {
    const PixelFormat& format = frames.layout().format;
    const int period = format.colourPeriod();
    box &= QRect({}, frames.layout().size);
    if (box.width() < leastEvenSide * period || box.height() < period)
        return badInput(Text::tr("The box must cover at least %1 by %2 pixels of the frame.")
                            .arg(leastEvenSide * period)
                            .arg(period));
    sensor.lineScan |= box.height() < leastEvenSide * period;
    // The zones of the taps are those of the whole line.
    if (box.width() != frames.layout().size.width() || format.isBayer())
        sensor.taps = 0;

    Evenness evenness;
    std::tie(evenness.box, evenness.format, evenness.lineScan) = std::tie(box, format, sensor.lineScan);
    const QStringList names = format.channelNames();
    cv::Mat light = cv::Mat::zeros(box.height() / period, box.width() / period, CV_32F);
    for (int channel = 0; channel < names.size(); ++channel) {
        const cv::Mat plane = planeOf(frames, box, channel);
        ChannelEvenness& own = evenness.channels.emplace_back(evennessOfPlane(plane, sensor));
        own.name = names[channel];
        const double share = 1.0 / static_cast<double>(names.size());
        evenness.clipped +=
            100 * share * cv::countNonZero(plane > 0.99 * format.top()) / static_cast<double>(plane.total());
        // A picture that is nearly black has no shades worth a look.
        cv::scaleAdd(plane, share / std::max(own.mean, 0.02 * format.top()), light, light);
    }
    evenness.texture = textureOf(light);
    if (sensor.lineScan)
        cv::reduce(light.clone(), light, 0, cv::REDUCE_AVG);
    for (Blemish blemish : findBlemishes(light)) {
        blemish.at = box.topLeft() + blemish.at * period;
        blemish.size *= period;
        if (sensor.lineScan)
            blemish.at.setY(box.center().y());
        evenness.blemishes.push_back(blemish);
    }

    const QSize room = sensor.lineScan ? QSize(512, 1) : QSize(160, 160);
    evenness.mapSize = (sensor.lineScan ? room : box.size().scaled(room, Qt::KeepAspectRatio))
                           .boundedTo({light.cols, light.rows})
                           .expandedTo({1, 1});
    cv::Mat_<float> map;
    cv::resize(light, map, {evenness.mapSize.width(), evenness.mapSize.height()}, 0, 0, cv::INTER_AREA);
    map += 1 - cv::mean(map)[0];
    evenness.map.assign(map.begin(), map.end());
    return evenness;
}

std::optional<double> oddEvenOfScene(const Frame& frame) {
    constexpr std::size_t leastPairs = 200;
    FrameAverager one;
    std::optional<double> worst;
    for (int channel = 0; (one.count() > 0 || one.add(frame)) && channel < frame.format().channelNames().size();
         ++channel) {
        cv::Mat_<double> columns;
        cv::reduce(planeOf(one, {{}, frame.layout.size}, channel), columns, 0, cv::REDUCE_AVG, CV_64F);
        // Against both neighbours, so that a slope cancels. The median passes over the scene's edges.
        std::vector<float> ratios;
        for (int x = 1; x + 1 < columns.cols; x += 2)
            if (const auto [least, most] = std::minmax({columns(x - 1), columns(x), columns(x + 1)});
                least > 0.08 * frame.format().top() && most < 0.97 * frame.format().top())
                ratios.push_back(static_cast<float>(2 * columns(x) / (columns(x - 1) + columns(x + 1))));
        if (ratios.size() < leastPairs)
            continue;
        const double ratio = quantileOf(cv::Mat(ratios), 0.5);
        worst = std::max(worst.value_or(0), 100 * (std::max(ratio, 1 / ratio) - 1));
    }
    return worst;
}

} // namespace camtune
