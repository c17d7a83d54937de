#include "core/sim/sensor.h"

#include "core/imaging/row_kernels.h"
#include "core/sim/exposure_kernels.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace camtune::sim {
namespace {

/// Each row takes its noise from a random place in a table this long, which is far cheaper than drawing it afresh.
constexpr std::size_t noiseTableSize = 1 << 16;
constexpr double hotPixelCounts = 3200;

RowResponse responseOf(const PixelPhysics& pixel) {
    const double readNoise = std::max(pixel.darkNoise * pixel.systemGain, 1e-3);
    return {.countsPerElectron = static_cast<float>(pixel.systemGain),
            .readVariance = static_cast<float>(readNoise * readNoise),
            .fullWell = static_cast<float>(pixel.fullWell * pixel.systemGain)};
}

void passCable(const Readout& readout, std::span<Sample> counts) {
    const std::size_t taps = std::max(1, readout.taps);
    const CableFaults& cable = readout.cable;
    if (cable.stuckBit) {
        const int bit = 1 << (*cable.stuckBit + converterBits - readout.depth) & converterTop;
        for (std::size_t x = 0; x < counts.size(); x += taps)
            counts[x] = static_cast<Sample>(cable.stuckHigh ? counts[x] | bit : counts[x] & ~bit);
    }
    for (std::size_t x = 0; cable.swappedTaps && taps > 1 && x + 1 < counts.size(); x += taps)
        std::swap(counts[x], counts[x + 1]);
}

/// `counts` have the converter's depth. `plane` is the colour, in a frame of three.
void storeRow(std::span<const Sample> counts, int plane, int y, Frame& frame) {
    const PixelFormat& format = frame.format();
    const int drop = converterBits - format.depth;
    if (format.packing == Packing::GigE) {
        const int lowBits = format.depth - 8;
        std::size_t index = static_cast<std::size_t>(y) * counts.size();
        for (const Sample count : counts) {
            std::uint8_t* group = frame.data.data() + index / 2 * 3;
            const bool second = index++ % 2 != 0;
            const int low = count >> drop & ((1 << lowBits) - 1);
            group[second ? 2 : 0] = static_cast<std::uint8_t>(count >> 4);
            group[1] = static_cast<std::uint8_t>(second ? (group[1] & 0x0F) | low << 4 : low);
        }
    } else if (format.samplesPerPixel() == 3) {
        std::uint8_t* sample = frame.row(y) + plane;
        for (const Sample count : counts) {
            *sample = static_cast<std::uint8_t>(count >> drop);
            sample += 3;
        }
    } else if (format.depth == 8) {
        kernels::narrowToBytes(counts, drop, frame.row(y));
    } else {
        kernels::shiftWords(counts, drop, frame.row(y));
    }
}

} // namespace

Scene::Filter filterOf(const Readout& readout, int plane) {
    return {readout.sensorColours, plane,           readout.light,    readout.lineScan,
            readout.flaws,         readout.defocus, readout.colourMix};
}

Sensor::Sensor(Scene scene, std::vector<BadPixel> badPixels)
    : scene_(std::move(scene)), badPixels_(std::move(badPixels)), noise_(noiseTableSize + scene_.size().width()) {
    std::mt19937 random(1);
    std::normal_distribution<float> normal;
    std::ranges::generate(noise_, [&] { return normal(random); });
    // By chance the table's variance is up to 1 % off, and every measurement of the sensor would show that.
    const double squares = std::inner_product(noise_.begin(), noise_.end(), noise_.begin(), 0.0);
    const auto deviation = static_cast<float>(std::sqrt(squares / static_cast<double>(noise_.size())));
    for (float& value : noise_)
        value /= deviation;
}

std::span<const Sample> Sensor::gatherLight(const Readout& readout, Scene::Filter filter, int y, double seconds) {
    const auto lightOf = [&](int row) {
        const int sceneRow = readout.lineScan ? row % scene_.size().height() : row;
        const bool moves = scene_.rowWithMotion(filter, sceneRow, seconds, moving_);
        return (moves ? std::span<const Sample>(moving_) : scene_.row(filter, sceneRow))
            .subspan(readout.region.x(), readout.region.width());
    };
    const std::span upper = lightOf(y);
    if (readout.binningY == 1)
        return upper;
    // The mean of the rows: the response adds them up again.
    binned_.assign(upper.begin(), upper.end());
    for (int rows = 1; rows < readout.binningY; ++rows)
        std::ranges::transform(binned_, lightOf(y + rows), binned_.begin(), [rows](Sample mean, Sample own) {
            return static_cast<Sample>((mean * rows + own) / (rows + 1));
        });
    return binned_;
}

void Sensor::readSensorRow(const Readout& readout, int plane, int y, double seconds) {
    const PixelFormat sensor{readout.sensorColours};
    const int left = readout.region.x();
    const double rowOffset = readout.rowNoise * noise_[random_() % noiseTableSize];
    RowResponse response = responseOf(readout.pixel);
    // Mains light, as the frames happen to catch it.
    const double swing = 1 + readout.flicker * std::sin(seconds * 44);
    for (int i = 0; i < 2; ++i) {
        const int channel = sensor.isBayer() ? sensor.channelAt(left + i, y) : plane;
        response.countsPerLight[i] = static_cast<float>(swing * readout.exposure[channel] * countsPerMicrosecond *
                                                        readout.binningY / Scene::white);
        response.gain[i] =
            static_cast<float>(readout.gain[channel] * ((left + i) % 2 != 0 ? readout.oddColumnGain[channel] : 1));
        response.black[i] = static_cast<float>(readout.black[channel] + rowOffset);
    }
    counts_.resize(readout.region.width());
    const std::span light = gatherLight(readout, filterOf(readout, plane), y, seconds);
    exposeRow(light.data(), &noise_[random_() % noiseTableSize], response, counts_.data(), counts_.size());

    for (const BadPixel& bad : badPixels_) {
        const int x = bad.at.x() - left;
        if (bad.at.y() < y || bad.at.y() >= y + readout.binningY || x < 0 || x >= std::ssize(counts_))
            continue;
        const double black = response.black[x % 2];
        const double level = bad.kind == BadPixel::Kind::Hot
                                 ? counts_[x] + hotPixelCounts * response.gain[x % 2]
                                 : black + (counts_[x] - black) * (readout.binningY - 1) / readout.binningY;
        counts_[x] = static_cast<Sample>(std::clamp<double>(level, 0, converterTop));
    }
    if (readout.flaws.darkStripes > 0)
        addDarkStripes(readout, plane);
    if (!readout.correction.isEmpty())
        correctFlatField(readout, plane, y);
    mendAndHighlight(readout, y);
}

void Sensor::addDarkStripes(const Readout& readout, int plane) {
    std::vector<int>& stripes = darkStripes_[plane];
    for (auto x = static_cast<int>(stripes.size()); x < scene_.size().width(); ++x)
        stripes.push_back(qRound(readout.flaws.darkStripes * stripeOf(readout.flaws.unit, 4 + plane, x)));
    std::ranges::transform(
        counts_, std::span(stripes).subspan(readout.region.x()), counts_.begin(), [](int count, int stripe) {
            return static_cast<Sample>(count == converterTop ? count : std::clamp(count + stripe, 0, converterTop));
        });
}

void Sensor::correctFlatField(const Readout& readout, int plane, int y) {
    const Correction& correction = readout.correction;
    const int width = scene_.size().width();
    const int across = (width + Correction::blockSide - 1) / Correction::blockSide;
    // Beyond the outermost centres it goes on in a straight line.
    const auto between = [](int position, int blocks, const auto& at) {
        const float place = (static_cast<float>(position) + 0.5F) / Correction::blockSide - 0.5F;
        const int first = std::clamp(static_cast<int>(place), 0, std::max(0, blocks - 2));
        return at(first) + (at(std::min(first + 1, blocks - 1)) - at(first)) * (place - static_cast<float>(first));
    };
    std::vector<float> ofRow;
    for (int block = 0; !correction.blocks.empty() && block < across; ++block)
        ofRow.push_back(between(y, static_cast<int>(correction.blocks.size()) / across,
                                [&](int row) { return correction.blocks[row * across + block]; }));
    const auto black = static_cast<float>(correction.keepsBlack ? readout.black[plane] : 0);
    for (int x = readout.region.x(); Sample & count : counts_) {
        const std::size_t entry = static_cast<std::size_t>(plane) * width + x;
        const float offset = entry < correction.offsets.size() ? correction.offsets[entry] : 0;
        const float gain = (entry < correction.gains.size() ? correction.gains[entry] : 1) *
                           (ofRow.empty() ? 1 : between(x, across, [&](int block) { return ofRow[block]; }));
        count = static_cast<Sample>(
            std::clamp<float>((static_cast<float>(count) + offset - black) * gain + black + 0.5F, 0, converterTop));
        ++x;
    }
}

void Sensor::mendAndHighlight(const Readout& readout, int y) {
    const auto width = static_cast<int>(counts_.size());
    const auto column = [&](QPoint point) {
        const int x = point.x() - readout.region.x();
        return point.y() >= y && point.y() < y + readout.binningY && x >= 0 && x < width ? x : -1;
    };
    const int reach = readout.sensorColours == Colours::Mono ? 1 : 2;
    for (const QPoint point : readout.corrected) {
        if (const int x = column(point); x >= 0 && width >= 2 * reach) {
            const int before = x >= reach ? x - reach : x + reach;
            counts_[x] = static_cast<Sample>((counts_[before] + counts_[x + reach < width ? x + reach : before]) / 2);
        }
    }
    for (const QPoint point : readout.highlighted)
        if (const int x = column(point); x >= 0)
            counts_[x] = converterTop;
}

void Sensor::drawPattern(const Readout& readout, const FrameLayout& layout, int plane, int y) {
    // White, yellow, cyan, green, magenta, red, blue, black: bit 0 is red, bit 1 green and bit 2 blue.
    constexpr std::array bars{7, 3, 6, 2, 5, 1, 4, 0};
    counts_.resize(layout.size.width());
    const int length = readout.patternsRunDown ? layout.size.height() : layout.size.width();
    for (int x = 0; x < layout.size.width(); ++x) {
        const int along = readout.patternsRunDown ? y : x;
        int level = 0;
        switch (readout.pattern[plane]) {
        case Pattern::GreyScale: level = along * 16 / length * converterTop / 15; break;
        case Pattern::Ramp: level = along % (converterTop + 1); break;
        case Pattern::White: level = converterTop; break;
        case Pattern::ColourBar: {
            const int bar = along * 8 / length;
            const int colour = layout.format.colourAt(x, y);
            level = layout.format.isBayer() ? (bars[bar] >> colour & 1) * converterTop : (7 - bar) * converterTop / 7;
            break;
        }
        case Pattern::Black:
        case Pattern::Off: break;
        }
        counts_[x] = static_cast<Sample>(level);
    }
}

void Sensor::capture(const Readout& readout, double seconds, Frame& frame) {
    const FrameLayout layout = readout.layout();
    frame.reshape(layout);
    const int height = layout.size.height();
    for (int y = 0; y < height; ++y) {
        for (int plane = 0; plane < layout.format.samplesPerPixel(); ++plane) {
            if (readout.pattern[plane] != Pattern::Off) {
                drawPattern(readout, layout, plane, y);
                passCable(readout, counts_);
                storeRow(counts_, plane, y, frame);
                continue;
            }
            const int upright = readout.reverseY ? height - 1 - y : y;
            readSensorRow(readout, plane, readout.region.y() + upright * readout.decimation * readout.binningY,
                          seconds);
            for (std::size_t x = 0; readout.decimation > 1 && x < layout.samplesPerRow(); ++x)
                counts_[x] = counts_[x * readout.decimation];
            for (std::size_t x = 0; readout.binningX > 1 && x < layout.samplesPerRow(); ++x) {
                const std::span binned = std::span(counts_).subspan(x * readout.binningX, readout.binningX);
                counts_[x] = static_cast<Sample>(std::accumulate(binned.begin(), binned.end(), 0) / readout.binningX);
            }
            counts_.resize(layout.size.width());
            if (readout.reverseX)
                std::ranges::reverse(counts_);
            if (!readout.tone.empty())
                kernels::lookUp(readout.tone.data(), counts_);
            passCable(readout, counts_);
            storeRow(counts_, plane, y, frame);
        }
    }
}

} // namespace camtune::sim
