#include "core/measurement/image_stack.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace camtune {
namespace {

/// Differences of means within so many deviations are put down to noise.
constexpr double noiseAllowance = 6;

/// Boxes of 7 and 11 pixels and a binomial of 3, along one axis. An axis that is too short for it is left alone.
std::vector<double> shadingKernel(int length) {
    std::vector<double> kernel{1};
    if (length < 32)
        return kernel;
    for (const std::vector<double>& stage :
         {std::vector(7, 1.0 / 7), std::vector(11, 1.0 / 11), std::vector{0.25, 0.5, 0.25}}) {
        std::vector<double> wider(kernel.size() + stage.size() - 1);
        for (std::size_t i = 0; i < kernel.size(); ++i)
            for (std::size_t j = 0; j < stage.size(); ++j)
                wider[i + j] += kernel[i] * stage[j];
        kernel = wider;
    }
    return kernel;
}

/// The variance of an image less its smoothed self, scaled so that white noise keeps its variance. Nothing for an image
/// that is too small to be smoothed.
std::optional<double> highPassVariance(const std::vector<std::uint32_t>& image, int width, int height) {
    const std::vector<double> across = shadingKernel(width);
    const std::vector<double> down = shadingKernel(height);
    if (across.size() == 1 && down.size() == 1)
        return std::nullopt;
    std::vector<double> columns(width);
    double squares = 0;
    double count = 0;
    for (std::size_t y = 0; y + down.size() <= static_cast<std::size_t>(height); ++y) {
        std::ranges::fill(columns, 0);
        for (std::size_t tap = 0; tap < down.size(); ++tap)
            for (std::size_t x = 0; x < columns.size(); ++x)
                columns[x] += down[tap] * image[(y + tap) * width + x];
        const std::uint32_t* centre = &image[(y + down.size() / 2) * width + across.size() / 2];
        for (std::size_t x = 0; x + across.size() <= columns.size(); ++x, ++count) {
            const double rest = centre[x] - std::inner_product(across.begin(), across.end(), &columns[x], 0.0);
            squares += rest * rest;
        }
    }
    const auto energy = [](const std::vector<double>& taps) {
        return std::inner_product(taps.begin(), taps.end(), taps.begin(), 0.0);
    };
    return squares / count /
           (1 - 2 * across[across.size() / 2] * down[down.size() / 2] + energy(across) * energy(down));
}

} // namespace

ImageStack::ImageStack(const FrameLayout& layout, int top)
    : top_(top), sampleStep_(layout.format.colourPeriod() * layout.format.samplesPerPixel()),
      rowStep_(layout.format.colourPeriod()), width_(layout.size.width() / rowStep_),
      height_(layout.size.height() / rowStep_), planes_(static_cast<std::size_t>(sampleStep_) * rowStep_) {
    for (int y = 0; y < rowStep_; ++y) {
        for (int x = 0; x < sampleStep_; ++x) {
            Plane& plane = planes_[layout.format.isBayer() ? layout.format.channelAt(x, y) : x];
            plane.firstSample = x;
            plane.firstRow = y;
            plane.sums.resize(static_cast<std::size_t>(width_) * height_);
        }
    }
}

int ImageStack::add(const Frame& frame) {
    std::vector<Sample> row(frame.layout.samplesPerRow());
    std::uint32_t highest = 0;
    for (Plane& plane : planes_) {
        std::array<double, parts> bandSums{};
        std::array<double, parts> bandPixels{};
        for (int y = 0; y < height_; ++y) {
            frame.readRow(plane.firstRow + y * rowStep_, 0, row);
            std::uint32_t* sums = &plane.sums[static_cast<std::size_t>(y) * width_];
            std::uint64_t sum = 0;
            std::uint64_t squares = 0;
            int atZero = 0;
            int atTop = 0;
            for (int x = 0; x < width_; ++x) {
                const std::uint32_t value = row[plane.firstSample + x * sampleStep_];
                sums[x] += value;
                sum += value;
                squares += std::uint64_t{value} * value;
                atZero += value == 0 ? 1 : 0;
                atTop += value == static_cast<std::uint32_t>(top_) ? 1 : 0;
                highest = std::max(highest, value);
            }
            plane.squares += static_cast<double>(squares);
            plane.atZero += atZero;
            plane.atTop += atTop;
            bandSums[y * parts / height_] += static_cast<double>(sum);
            bandPixels[y * parts / height_] += width_;
        }
        plane.squaredMeans +=
            std::pow(std::reduce(bandSums.begin(), bandSums.end()) / static_cast<double>(plane.sums.size()), 2);
        for (int band = 0; band < parts; ++band) {
            const double level = bandSums[band] / std::max(bandPixels[band], 1.0);
            plane.lowestBand[band] = count_ == 0 ? level : std::min(plane.lowestBand[band], level);
            plane.highestBand[band] = std::max(plane.highestBand[band], level);
        }
    }
    ++count_;
    return static_cast<int>(highest);
}

double ImageStack::shadingOf(const Plane& plane) const {
    std::array<std::array<double, parts>, parts> sums{};
    std::array<std::array<double, parts>, parts> pixels{};
    for (int y = 0; y < height_; ++y) {
        for (int tile = 0; tile < parts; ++tile) {
            const std::uint32_t* row = &plane.sums[static_cast<std::size_t>(y) * width_];
            const int first = tile * width_ / parts;
            const int end = (tile + 1) * width_ / parts;
            sums[y * parts / height_][tile] += std::accumulate(row + first, row + end, 0.0);
            pixels[y * parts / height_][tile] += end - first;
        }
    }
    std::vector<double> means;
    for (int band = 0; band < parts; ++band)
        for (int tile = 0; tile < parts; ++tile)
            if (pixels[band][tile] > 0)
                means.push_back(sums[band][tile] / pixels[band][tile] / count_);
    return std::ranges::max(means) - std::ranges::min(means);
}

SpatialVariance ImageStack::spatialOf(const Plane& plane, const ChannelLevels& levels) const {
    double squares = 0;
    for (const std::uint32_t sum : plane.sums)
        squares += std::pow(sum - levels.mean * count_, 2);
    const double whole = squares / (levels.pixels - 1);
    const auto ofMeanImage = [&](double ofSums) { return (ofSums / count_ - levels.variance) / count_; };
    int hot = 0;
    double restSum = 0;
    double restSquares = 0;
    for (const double least = noiseAllowance * std::sqrt(whole); const std::uint32_t sum : plane.sums) {
        const double excess = sum - levels.mean * count_;
        hot += excess > least ? 1 : 0;
        restSum += excess > least ? 0 : excess;
        restSquares += excess > least ? 0 : excess * excess;
    }
    const double rest = levels.pixels - hot;
    return {ofMeanImage(whole), ofMeanImage(highPassVariance(plane.sums, width_, height_).value_or(whole)), hot,
            ofMeanImage((restSquares - restSum * restSum / rest) / (rest - 1))};
}

ChannelLevels ImageStack::levelsOf(const Plane& plane) const {
    ChannelLevels levels;
    levels.pixels = static_cast<double>(plane.sums.size());
    const double samples = levels.pixels * count_;
    double squaredSums = 0;
    // Row by row, so that the rounding of a large total stays far below the variance.
    for (std::size_t first = 0; first < plane.sums.size(); first += width_) {
        const std::uint32_t* row = &plane.sums[first];
        levels.mean += std::accumulate(row, row + width_, 0.0) / samples;
        squaredSums += std::accumulate(row, row + width_, 0.0, [](double all, double sum) { return all + sum * sum; });
    }
    const double ofPixels = (plane.squares - squaredSums / count_) / levels.pixels;
    const double ofMeans = plane.squaredMeans - count_ * levels.mean * levels.mean;
    levels.variance = std::max(0.0, (ofPixels - ofMeans) / (count_ - 1));
    levels.atZero = plane.atZero / samples;
    levels.atTop = plane.atTop / samples;

    const double bandNoise = noiseAllowance * std::sqrt(levels.variance * parts / levels.pixels);
    for (int band = 0; band < parts; ++band)
        levels.flicker = std::max(levels.flicker, plane.highestBand[band] - plane.lowestBand[band] - bandNoise);
    levels.shading = std::max(0.0, shadingOf(plane) - bandNoise * std::sqrt(static_cast<double>(parts) / count_));
    if (count_ > 2)
        levels.spatial = spatialOf(plane, levels);
    return levels;
}

std::vector<ChannelLevels> ImageStack::levels() const {
    std::vector<ChannelLevels> all;
    all.reserve(planes_.size());
    for (const Plane& plane : planes_)
        all.push_back(levelsOf(plane));
    return all;
}

} // namespace camtune
