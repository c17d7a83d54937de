#include "core/optics/slanted_edge.h"

#include "core/base/text.h"

#include <cmath>
#include <numbers>
#include <opencv2/imgproc.hpp>

namespace camtune {
namespace {

constexpr int binsPerPixel = 4;
constexpr int leastEdgeSide = 20;
constexpr int largestEdgeSide = 1024;
constexpr double leastEdgeContrast = 20;
constexpr double leastEdgeAngle = 1.5;
/// A few clipped samples on the bright side hardly bend the edge. Of one that is cut off, half are clipped.
constexpr double mostEdgeClipped = 10;

/// A box, turned so that its edge runs down and rises to the right.
struct EdgePicture {
    cv::Mat_<float> values;
    cv::Mat_<std::uint8_t> isOwn;      ///< 0 where a Bayer picture has no green, and the neighbours stand in.
    std::array<double, 2> atEnds{};    ///< The percentages of its samples that have the least and the greatest value.
    std::array<bool, 2> reachesEnds{}; ///< Whether those are the ends of the scale.
};

EdgePicture edgePictureOf(std::span<const FramePtr> frames, QRect box) {
    const PixelFormat& format = frames.front()->format();
    const bool isRgb = format.samplesPerPixel() == 3;
    const std::array weights =
        format.colours == Colours::Bgr ? std::array{0.072F, 0.715F, 0.213F} : std::array{0.213F, 0.715F, 0.072F};
    EdgePicture picture{cv::Mat_<float>(box.height(), box.width(), 0.0F),
                        cv::Mat_<std::uint8_t>(box.height(), box.width(), std::uint8_t{1})};
    std::vector<double> counts(format.top() + 1);
    std::vector<Sample> row(static_cast<std::size_t>(box.width()) * format.samplesPerPixel());
    for (int y = 0; y < box.height(); ++y) {
        for (int x = 0; format.isBayer() && x < box.width(); ++x)
            picture.isOwn(y, x) = format.colourAt(box.x() + x, box.y() + y) == 1;
        for (const FramePtr& frame : frames) {
            frame->readRow(box.y() + y, box.x(), row);
            for (int at = 0; at < std::ssize(row); ++at) {
                const int x = isRgb ? at / 3 : at;
                const float weight = isRgb ? weights[at % 3] : static_cast<float>(picture.isOwn(y, x));
                picture.values(y, x) += weight * static_cast<float>(row[at]);
                counts[row[at]] += weight;
            }
        }
    }
    picture.values /= static_cast<double>(frames.size());
    const auto occurs = [](double count) { return count > 0; };
    const double all = cv::sum(counts)[0];
    picture.atEnds = {100 * *std::ranges::find_if(counts, occurs) / all,
                      100 * *std::find_if(counts.rbegin(), counts.rend(), occurs) / all};
    picture.reachesEnds = {occurs(counts.front()), occurs(counts.back())};
    if (format.isBayer()) {
        cv::Mat filled;
        cv::filter2D(picture.values, filled, -1, cv::Matx33f(0, 0.25, 0, 0.25, 1, 0.25, 0, 0.25, 0));
        picture.values = filled;
    }
    const auto rise = [](const cv::Mat& of) {
        return cv::mean(of.colRange(of.cols - 4, of.cols))[0] - cv::mean(of.colRange(0, 4))[0];
    };
    if (std::abs(rise(picture.values.t())) > std::abs(rise(picture.values))) {
        picture.values = picture.values.t();
        picture.isOwn = picture.isOwn.t();
    }
    if (rise(picture.values) < 0) {
        cv::flip(picture.values, picture.values, 1);
        cv::flip(picture.isOwn, picture.isOwn, 1);
    }
    return picture;
}

double hamming(double distance, double reach) {
    return 0.54 + 0.46 * std::cos(std::numbers::pi * std::min(1.0, std::abs(distance) / reach));
}

/// A hot or dead pixel is far from both of its neighbours along the edge. It is left out.
void dropBadPixels(EdgePicture& picture, double step, int period) {
    const cv::Mat_<float>& values = picture.values;
    for (int y = period; y + period < values.rows; ++y) {
        for (int x = 0; x < values.cols; ++x) {
            const auto [low, high] = std::minmax(values(y - period, x), values(y + period, x));
            if (values(y, x) > high + 0.25 * step || values(y, x) < low - 0.25 * step)
                picture.isOwn(y, x) = 0;
        }
    }
}

/// For each row, the polynomial of that order through the places.
cv::Mat_<double> smoothedPlaces(const cv::Mat_<double>& places, int order) {
    cv::Mat_<double> powers(places.rows, order + 1);
    for (int y = 0; y < powers.rows; ++y)
        for (int power = 0; power <= order; ++power)
            powers(y, power) = std::pow(2.0 * y / powers.rows - 1, power);
    cv::Mat factors;
    cv::solve(powers, places, factors, cv::DECOMP_QR);
    return cv::Mat(powers * factors);
}

/// Where each row rises, by the centroid of its differences within `reach` of the place that is expected.
cv::Mat_<double> placesOfEdge(const cv::Mat_<float>& values, const cv::Mat_<double>& expected, double reach) {
    cv::Mat_<double> places = expected.clone();
    for (int y = 0; y < values.rows; ++y) {
        double sum = 0;
        double moment = 0;
        const auto centre = std::clamp<double>(expected(y), 0, values.cols);
        for (int x = std::max(0, qFloor(centre - reach)); x < std::min(values.cols - 1, qCeil(centre + reach)); ++x) {
            // This window ends at 0, so that the noise of its last samples does not count.
            const double weight = (values(y, x + 1) - values(y, x)) * (hamming(x + 0.5 - centre, reach) - 0.08);
            sum += weight;
            moment += weight * (x + 0.5);
        }
        if (sum > 0)
            places(y) = std::clamp<double>(moment / sum, 0, values.cols);
    }
    return places;
}

/// The picture's values by their distance from the edge.
struct EdgeProfile {
    std::vector<double> levels; ///< In bins of a quarter of a pixel.
    double edgeAt = 0;          ///< In bins.
    double scatter = 0;         ///< The deviation of the pixels from it.
};

/// With `half`, of every other pair of rows.
EdgeProfile profileAcross(const EdgePicture& picture, const cv::Mat_<double>& edge, std::optional<int> half = {}) {
    struct Bin {
        double count = 0;
        double places = 0;
        double sum = 0;
        double squares = 0;
    };
    std::vector<Bin> bins(static_cast<std::size_t>(picture.values.cols) * binsPerPixel);
    EdgeProfile profile{{}, edge(edge.rows / 2) * binsPerPixel, 0};
    for (int y = 0; y < picture.values.rows; ++y) {
        for (int x = 0; x < picture.values.cols && half.value_or(y / 2 % 2) == y / 2 % 2; ++x) {
            const double place = (x - edge(y)) * binsPerPixel + profile.edgeAt;
            const double value = picture.values(y, x);
            if (const long index = std::lround(place); picture.isOwn(y, x) && index >= 0 && index < std::ssize(bins)) {
                Bin& bin = bins[index];
                bin = {bin.count + 1, bin.places + place, bin.sum + value, bin.squares + value * value};
            }
        }
    }
    // At some angles the samples crowd at one side of a bin, or miss it. So each mean counts where its samples lie.
    std::vector<QPointF> means;
    double count = 0;
    for (const Bin& bin : bins) {
        if (bin.count == 0)
            continue;
        means.emplace_back(bin.places / bin.count, bin.sum / bin.count);
        profile.scatter += bin.squares - bin.sum * bin.sum / bin.count;
        count += bin.count;
    }
    profile.scatter = std::sqrt(std::max(0.0, profile.scatter) / count);
    auto next = means.begin() + 1;
    for (int bin = 0; bin < std::ssize(bins); ++bin) {
        while (next->x() < bin && next + 1 != means.end())
            ++next;
        const QPointF before = *(next - 1);
        profile.levels.push_back(
            std::lerp(before.y(), next->y(), std::clamp((bin - before.x()) / (next->x() - before.x()), 0.0, 1.0)));
    }
    return profile;
}

QList<QPointF> responseOf(const EdgeProfile& profile, double angle) {
    const auto bins = static_cast<int>(profile.levels.size());
    // The zeros after a short profile bring the frequencies closer together.
    cv::Mat_<double> spread(1, cv::getOptimalDFTSize(std::max(bins, 100 * binsPerPixel)), 0.0);
    const double reach = std::max(profile.edgeAt, bins - profile.edgeAt);
    for (int bin = 1; bin + 1 < bins; ++bin)
        spread(bin) = (profile.levels[bin + 1] - profile.levels[bin - 1]) * hamming(bin - profile.edgeAt, reach);
    cv::Mat_<cv::Vec2d> spectrum;
    cv::dft(spread, spectrum, cv::DFT_COMPLEX_OUTPUT);
    const auto sinc = [](double x) { return x == 0 ? 1 : std::sin(std::numbers::pi * x) / (std::numbers::pi * x); };
    QList<QPointF> curve;
    for (int step = 0; step * binsPerPixel <= spread.cols * std::cos(angle); ++step) {
        const double perBin = static_cast<double>(step) / spread.cols;
        // The difference spans two bins, and each mean one.
        curve << QPointF(perBin * binsPerPixel / std::cos(angle),
                         cv::norm(spectrum(step)) / cv::norm(spectrum(0)) / sinc(2 * perBin) / sinc(perBin));
    }
    return curve;
}

/// How far the profile goes up and down in all, in means over four pixels, which noise hardly moves.
double travelOf(const EdgeProfile& profile) {
    cv::Mat coarse;
    cv::resize(cv::Mat(profile.levels), coarse,
               {1, std::clamp<int>(static_cast<int>(profile.levels.size()) / (4 * binsPerPixel), 2, 32)}, 0, 0,
               cv::INTER_AREA);
    return cv::norm(coarse.rowRange(1, coarse.rows), coarse.rowRange(0, coarse.rows - 1), cv::NORM_L1);
}

std::optional<double> mtf50Of(const QList<QPointF>& curve) {
    const auto below = std::ranges::find_if(curve, [](QPointF point) { return point.y() < 0.5; });
    if (below == curve.end() || below == curve.begin())
        return std::nullopt;
    const QPointF above = *(below - 1);
    return std::lerp(above.x(), below->x(), (above.y() - 0.5) / (above.y() - below->y()));
}

/// The percentage of the box in which a side is cut off. A camera may do that below the end of its scale. It shows in a
/// side without noise, which the edge reaches abruptly. A drawn edge has no noise either, but comes to rest gently.
double clippedShareOf(const EdgePicture& picture, const EdgeProfile& profile, double dark, double bright) {
    const auto binsWithin = [&](double from, double to) {
        return static_cast<double>(std::ranges::count_if(profile.levels, [&](double level) {
            const double share = (level - dark) / (bright - dark);
            return share > from && share < to;
        }));
    };
    const double middle = binsWithin(0.1, 0.9) / 2;
    const std::array isAbrupt{binsWithin(0.005, 0.1) < 0.5 * middle, binsWithin(0.9, 0.995) < 0.5 * middle};
    double clipped = 0;
    for (const std::size_t side : {0, 1}) {
        const bool otherIsNoisy = picture.atEnds.at(1 - side) < 1;
        if (picture.reachesEnds.at(side)
                ? isAbrupt.at(side) || otherIsNoisy
                : picture.atEnds.at(side) > mostEdgeClipped && isAbrupt.at(side) && !isAbrupt.at(1 - side))
            clipped += picture.atEnds.at(side);
    }
    return clipped;
}

QStringList doubtsAboutEdge(const EdgeProfile& profile, double mtf50, double step, double disagreement) {
    QStringList doubts;
    if (disagreement > 0.1)
        doubts << Text::tr("The figure is uncertain by about %1 %, because of noise. Use a longer box or more light.")
                      .arg(qRound(50 * disagreement));
    // In bins. A Gaussian with this MTF50 has such a deviation.
    const double blur = binsPerPixel * 0.1874 / mtf50;
    const auto last = static_cast<double>(profile.levels.size() - 1);
    const auto levelAt = [&](double place) {
        const auto first = static_cast<int>(std::clamp(place - 6, 0.0, last - 12));
        return cv::mean(cv::Mat(profile.levels).rowRange(first, first + 12))[0];
    };
    const double reach = 6 * blur + 3 * binsPerPixel;
    if (std::max(profile.edgeAt, last - profile.edgeAt) < 9 * blur)
        doubts << Text::tr("The box is too narrow for this blur, which raises the figure.");
    else if (std::abs(levelAt(last) - levelAt(profile.edgeAt + reach) + levelAt(profile.edgeAt - reach) - levelAt(0)) >
             0.08 * step)
        doubts << Text::tr("The two sides of the edge are not plain, which bends the figure.");
    return doubts;
}

} // namespace

QString toText(EdgeResponse::Channel channel) {
    return channel == EdgeResponse::Channel::Mono    ? Text::tr("the mono values")
           : channel == EdgeResponse::Channel::Green ? Text::tr("the green pixels, without demosaicing")
                                                     : Text::tr("the luminance");
}

Result<EdgeResponse> measureEdge(std::span<const FramePtr> frames, QRect box) {
    const PixelFormat& format = frames.front()->format();
    box &= QRect({}, frames.front()->layout.size);
    if (std::min(box.width(), box.height()) < leastEdgeSide || std::max(box.width(), box.height()) > largestEdgeSide)
        return badInput(Text::tr("Each side of the box must be from %1 to %2 pixels of the frame.")
                            .arg(leastEdgeSide)
                            .arg(largestEdgeSide));
    EdgePicture picture = edgePictureOf(frames, box);
    const cv::Mat_<float>& values = picture.values;
    const auto absent = [] {
        return badInput(
            Text::tr("No single edge runs through the box. Put it across one straight edge between two plain areas."));
    };
    const double dark = cv::mean(values.colRange(0, 4))[0];
    const double bright = cv::mean(values.colRange(values.cols - 4, values.cols))[0];
    EdgeResponse response{.box = box,
                          .channel = format.isBayer()                  ? EdgeResponse::Channel::Green
                                     : format.colours == Colours::Mono ? EdgeResponse::Channel::Mono
                                                                       : EdgeResponse::Channel::Luminance,
                          .contrast = 100 * (bright - dark) / std::max(bright + dark, 1.0)};
    if (response.contrast < 1)
        return absent();

    // The corner of a patch has an edge in only a part of the box.
    for (const cv::Mat& part : {values.rowRange(0, values.rows / 4), values.rowRange(3 * values.rows / 4, values.rows)})
        if (const double rise = cv::mean(part.colRange(part.cols - 4, part.cols))[0] - cv::mean(part.colRange(0, 4))[0];
            std::abs(rise / (bright - dark) - 1) > 0.3)
            return absent();
    dropBadPixels(picture, bright - dark, format.colourPeriod());
    if (cv::countNonZero(picture.isOwn) < picture.isOwn.size().area() * 2 / 5)
        return absent();

    // Each pass looks closer about the edge that the last one has found.
    cv::Mat_<double> places(values.rows, 1, values.cols / 2.0);
    for (const double reach : {1.0 * values.cols, values.cols / 2.0, 16.0, 16.0})
        places = placesOfEdge(values, smoothedPlaces(places, 1), reach);
    const cv::Mat_<double> line = smoothedPlaces(places, 1);
    // A lens bends a long edge.
    const cv::Mat_<double> edge = smoothedPlaces(places, 3);
    const auto [left, right] = std::minmax(line(0), line(line.rows - 1));
    if (left < 4 || right > values.cols - 5 || cv::norm(edge, line, cv::NORM_INF) > 3 + line.rows / 50.0)
        return absent();
    const EdgeProfile profile = profileAcross(picture, edge);
    const auto rising = std::ranges::count_if(
        profile.levels, [&](double level) { return std::abs(level - (bright + dark) / 2) < 0.4 * (bright - dark); });
    if (rising > std::ssize(profile.levels) * 2 / 3 || profile.scatter > 0.3 * (bright - dark) ||
        travelOf(profile) > 1.7 * (bright - dark))
        return absent();

    const double angle = std::atan((right - left) / (line.rows - 1));
    response.angle = qRadiansToDegrees(angle);
    const double clipped = clippedShareOf(picture, profile, dark, bright);
    if (clipped > mostEdgeClipped)
        return badInput(Text::tr("The edge is clipped: %1 % of the box is at an end of the scale. Change the exposure "
                                 "or the black level.")
                            .arg(qRound(clipped)));
    if (response.contrast < leastEdgeContrast)
        return badInput(Text::tr("The edge is too faint: its contrast is %1 %, and %2 % are needed.")
                            .arg(qFloor(response.contrast))
                            .arg(leastEdgeContrast));
    // It must pass through every place within a pixel, and within two of a Bayer picture's.
    if (response.angle < leastEdgeAngle || right - left < format.colourPeriod())
        return badInput(
            Text::tr("The edge is too straight: %1° off the axis. Turn it to about 5°, or lengthen the box.")
                .arg(shownNumber(response.angle, 1)));
    if (response.angle > 40)
        return badInput(Text::tr("The edge is nearly diagonal. Turn it to about 5° off an axis."));

    response.curve = responseOf(profile, angle);
    response.mtf50 = mtf50Of(response.curve).value_or(0);
    if (response.mtf50 == 0)
        return badInput(Text::tr("The response never falls to a half, so this edge has not come through a lens."));
    // Two steps side by side give a response that falls and rises like a comb.
    if (std::ranges::any_of(response.curve, [&](QPointF point) {
            return point.x() > response.mtf50 && point.x() < std::min(0.25, 4 * response.mtf50) && point.y() > 0.6;
        }))
        return absent();
    const auto ofHalf = [&](int half) {
        return mtf50Of(responseOf(profileAcross(picture, edge, half), angle)).value_or(1);
    };
    response.doubts =
        doubtsAboutEdge(profile, response.mtf50, bright - dark, std::abs(ofHalf(0) - ofHalf(1)) / response.mtf50);
    if (clipped > 0.5)
        response.doubts
            << Text::tr("%1 % of the box is clipped, which can raise the figure.").arg(shownNumber(clipped, 1));
    return response;
}

Result<EdgeResponse> findEdge(std::span<const FramePtr> frames) {
    constexpr int side = 64;
    constexpr int largestWhole = 512;
    const QRect whole({}, frames.front()->layout.size);
    if (std::max(whole.width(), whole.height()) <= largestWhole)
        return measureEdge(frames, whole);
    std::vector<QRect> boxes;
    for (int y = 0; y + side <= whole.height(); y += side / 2)
        for (int x = 0; x + side <= whole.width(); x += side / 2)
            boxes.emplace_back(x, y, side, side);
    std::ranges::sort(boxes, {}, [&](QRect box) { return (box.center() - whole.center()).manhattanLength(); });
    for (const QRect box : boxes)
        if (Result<EdgeResponse> found = measureEdge(frames.first(1), box).and_then([&](const EdgeResponse&) {
                return measureEdge(frames, box);
            });
            found && found->angle < 11 && found->doubts.empty())
            return found;
    return badInput(Text::tr("No slanted edge was found. Put a box on one, to learn what is wrong with it."));
}

} // namespace camtune
