#include "core/sim/scene.h"

#include "core/imaging/display_renderer.h"
#include "core/imaging/large_pages.h"
#include "core/sim/test_chart.h"

#include <QRect>
#include <cmath>
#include <cstring>
#include <opencv2/imgproc.hpp>
#include <random>

namespace camtune::sim {
namespace {

/// A sensor sees a little less red and blue than green, which leaves the white balance something to do.
constexpr std::array<float, 3> colourResponse{0.98F, 1.0F, 0.97F};
constexpr std::array<float, 3> monoResponse{0.25F, 0.625F, 0.125F};

std::array<float, 256> linearLight() {
    std::array<float, 256> light{};
    for (std::size_t code = 0; code < light.size(); ++code) {
        const double value = static_cast<double>(code) / 255;
        light[code] = static_cast<float>(Scene::white *
                                         (value <= 0.04045 ? value / 12.92 : std::pow((value + 0.055) / 1.055, 2.4)));
    }
    return light;
}

/// The lens passes a tenth less light at each edge.
float falloff(int position, int length) {
    const float fromCentre = 2.0F * static_cast<float>(position) / static_cast<float>(length) - 1;
    return 1 - 0.1F * fromCentre * fromCentre;
}

void dimRow(std::span<const float> light, float share, Sample* samples) {
    // In blocks of a fixed length, which the compiler turns into vectors.
    constexpr std::size_t block = 16;
    std::size_t x = 0;
    for (; x + block <= light.size(); x += block)
        for (std::size_t i = 0; i < block; ++i)
            samples[x + i] = static_cast<Sample>(light[x + i] * share);
    for (; x < light.size(); ++x)
        samples[x] = static_cast<Sample>(light[x] * share);
}

cv::Mat covering(const Frame& picture, QSize size) {
    QImage colour = renderWhole(picture).convertToFormat(QImage::Format_RGB888);
    const QSize cut = size.scaled(colour.size(), Qt::KeepAspectRatio).expandedTo({1, 1});
    const cv::Mat whole(colour.height(), colour.width(), CV_8UC3, colour.bits(), colour.bytesPerLine());
    cv::Mat result;
    cv::resize(whole({(whole.cols - cut.width()) / 2, (whole.rows - cut.height()) / 2, cut.width(), cut.height()}),
               result, {size.width(), size.height()}, 0, 0,
               cut.width() > size.width() ? cv::INTER_AREA : cv::INTER_CUBIC);
    return result;
}

/// Light adds up in linear values, so that is where it is blurred.
cv::Mat outOfFocus(const cv::Mat& picture, double deviation) {
    static const std::vector<std::uint8_t> encoded = [] {
        std::vector<std::uint8_t> codes(Scene::white + 1);
        for (std::size_t light = 0; light < codes.size(); ++light)
            codes[light] = static_cast<std::uint8_t>(encodedAsSrgb(static_cast<double>(light) / Scene::white));
        return codes;
    }();
    cv::Mat linear;
    cv::LUT(picture, linearLight(), linear);
    cv::GaussianBlur(linear, linear, {}, deviation);
    cv::Mat blurred(picture.size(), picture.type());
    const std::span light(linear.ptr<float>(), linear.total() * 3);
    std::ranges::transform(light, blurred.data,
                           [](float own) { return encoded[std::min<int>(Scene::white, static_cast<int>(own))]; });
    return blurred;
}

/// 0 for red, 1 for green and 2 for blue.
int colourAt(Scene::Filter filter, int x, int y) {
    const PixelFormat format{filter.colours};
    return format.isBayer() ? format.colourAt(x, y) : filter.channel;
}

float shadowOf(const Speck& speck, double squaredDistance) {
    return static_cast<float>(1 - speck.depth * std::exp(-squaredDistance / (2 * speck.radius * speck.radius)));
}

/// What the lens, the columns and, on a line sensor, the dust do along each row.
std::vector<float> sensitivityAcross(const Scene::Filter& filter, QSize sensor) {
    const Flaws& flaws = filter.flaws;
    const bool throughLens = filter.light != Light::Flat;
    const std::vector<Speck> specks = filter.lineScan && throughLens ? specksOf(flaws, sensor) : std::vector<Speck>();
    std::vector<float> across(sensor.width() + 1);
    for (int x = 0; x < std::ssize(across); ++x) {
        across[x] = (throughLens ? falloff(x, sensor.width() + 1) : 1) *
                    static_cast<float>((1 + flaws.stripes * stripeOf(flaws.unit, filter.channel, x)) *
                                       (1 + x % 2 * flaws.oddEven));
        for (const Speck& speck : specks)
            across[x] *= shadowOf(speck, std::pow(x - speck.at.x(), 2));
    }
    return across;
}

void castShadows(std::span<const Speck> specks, QSize size, std::span<Sample> plane) {
    for (const Speck& speck : specks) {
        const int reach = static_cast<int>(4 * speck.radius);
        const QRect area = QRect(speck.at, QSize(1, 1)).marginsAdded({reach, reach, reach, reach}) & QRect({}, size);
        for (int y = area.top(); y <= area.bottom(); ++y) {
            for (int x = area.left(); x <= area.right(); ++x) {
                Sample& light = plane[static_cast<std::size_t>(y) * size.width() + x];
                const QPoint distance = QPoint(x, y) - speck.at;
                light = static_cast<Sample>(static_cast<float>(light) *
                                            shadowOf(speck, QPoint::dotProduct(distance, distance)));
            }
        }
    }
}

} // namespace

float stripeOf(unsigned unit, int kind, int column) {
    std::uint32_t bits = (unit * 8 + kind) * 0x9E37'79B9U + column;
    for (const std::uint32_t factor : {0x85EB'CA6BU, 0xC2B2'AE35U, 0x27D4'EB2FU})
        bits = (bits ^ bits >> 15) * factor;
    return std::sqrt(12.0F) * (static_cast<float>(bits >> 8) / (1 << 24) - 0.5F);
}

std::vector<Speck> specksOf(const Flaws& flaws, QSize sensor) {
    std::minstd_rand random(flaws.unit + 77);
    const auto within = [&](int length) {
        return length / 8 + static_cast<int>(random() % std::max(1, length * 3 / 4));
    };
    std::vector<Speck> specks;
    for (int i = 0; i < flaws.dust; ++i) {
        const int x = within(sensor.width());
        specks.push_back({{x, within(sensor.height())}, std::min(8.0 + 4 * (i % 2), sensor.width() / 64.0), 0.1});
    }
    return specks;
}

std::vector<BadPixel> badPixelsOf(unsigned unit, QSize sensor, int count) {
    constexpr int margin = 8;
    std::mt19937 random(unit);
    const auto within = [&](int length) { return margin + static_cast<int>(random() % (length - 2 * margin)); };
    std::vector<BadPixel> pixels;
    for (int i = 0; i < count; ++i) {
        const int x = within(sensor.width());
        pixels.push_back({{x, within(sensor.height())}, i % 4 == 3 ? BadPixel::Kind::Dead : BadPixel::Kind::Hot});
    }
    return pixels;
}

std::vector<Sample> Scene::develop(Filter filter) const {
    const QSize size = size_ + QSize(1, 1);
    constexpr double midGrey = 188;
    cv::Mat source = filter.light != Light::Scene
                         ? cv::Mat(size.height(), size.width(), CV_8UC3,
                                   cv::Scalar::all(filter.light == Light::Capped ? 0 : midGrey))
                     : picture_ ? covering(*picture_, size)
                                : drawTestChart(size);
    if (filter.defocus > 0 && filter.light == Light::Scene)
        source = outOfFocus(source, filter.defocus);
    const std::array<float, 256> light = linearLight();
    // For each colour of the output, the weights of the light's colours.
    std::array<cv::Vec3f, 3> weights;
    for (int colour = 0; colour < 3; ++colour)
        for (int part = 0; part < 3; ++part)
            weights.at(colour)[part] =
                filter.colours == Colours::Mono
                    ? monoResponse.at(part)
                    : static_cast<float>(filter.colourMix.at(3 * colour + part)) * colourResponse.at(part);
    const bool throughLens = filter.light != Light::Flat;
    const bool isArea = throughLens && !filter.lineScan;
    const std::vector<float> across = sensitivityAcross(filter, size_);

    std::vector<Sample> plane;
    resizeInLargePages(plane, static_cast<std::size_t>(size.width()) * size.height());
    // Most rows of the chart repeat the last one under the same colours, and then only the lens makes a difference.
    std::array<std::vector<float>, 2> seenInRow{across, across};
    for (int y = 0; y < size.height(); ++y) {
        const auto* pixels = source.ptr<cv::Vec3b>(y);
        std::vector<float>& seen = seenInRow[y & 1];
        if (y < 2 || std::memcmp(pixels, source.ptr(y - 2), seen.size() * sizeof *pixels) != 0) {
            const std::array colours{colourAt(filter, 0, y), colourAt(filter, 1, y)};
            for (int x = 0; x < size.width(); ++x) {
                const cv::Vec3b& pixel = pixels[x];
                const float mixed = weights[colours[x & 1]].dot({light[pixel[0]], light[pixel[1]], light[pixel[2]]});
                seen[x] = std::clamp<float>(across[x] * mixed, 0, white);
            }
        }
        dimRow(seen, isArea ? falloff(y, size.height()) : 1, &plane[y * seen.size()]);
    }
    if (isArea)
        castShadows(specksOf(filter.flaws, size_), size, plane);
    return plane;
}

std::span<const Sample> Scene::row(Filter filter, int y) {
    std::erase_if(planes_, [&](const auto& entry) {
        const Filter& kept = entry.first;
        return kept.light != filter.light || kept.defocus != filter.defocus || kept.colourMix != filter.colourMix;
    });
    std::vector<Sample>& plane = planes_[filter];
    if (plane.empty())
        plane = develop(filter);
    const std::size_t width = size_.width() + 1;
    return std::span(plane).subspan(y * width, width);
}

bool Scene::rowWithMotion(Filter filter, int y, double seconds, std::vector<Sample>& copy) {
    const double radius = 0.035 * size_.height();
    const double fromTrack = y - trackHeight * size_.height();
    if (picture_ || filter.light != Light::Scene || std::abs(fromTrack) >= radius)
        return false;
    const std::span still = row(filter, y);
    copy.assign(still.begin(), still.end());
    constexpr std::array<Sample, 3> amber{58000, 30000, 3000};
    const double centre = size_.width() * (0.5 + 0.41 * std::sin(seconds * 0.7));
    const double reach = std::sqrt(radius * radius - fromTrack * fromTrack);
    for (auto x = static_cast<int>(std::max(0.0, centre - reach)); x < std::min<double>(centre + reach, size_.width());
         ++x)
        copy[x] = amber.at(filter.colours == Colours::Mono ? 0 : colourAt(filter, x, y));
    return true;
}

} // namespace camtune::sim
