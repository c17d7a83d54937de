#include "core/sim/self_calibration.h"

#include "core/base/maps.h"
#include "core/sim/sensor.h"

#include <cmath>

namespace camtune::sim {

Sight Sight::of(const Device& device, const Correction& correction) {
    constexpr int linesTaken = 256;
    const Readout own = device.readoutOnBench();
    Readout plain;
    std::tie(plain.light, plain.flaws, plain.pixel, plain.lineScan) =
        std::tie(own.light, own.flaws, own.pixel, own.lineScan);
    std::tie(plain.exposure, plain.gain, plain.black) = std::tie(own.exposure, own.gain, own.black);
    const QSize size(device.sensorSize().width(), own.lineScan ? linesTaken : device.sensorSize().height());
    plain.region = {{}, size};
    plain.depth = converterBits;
    plain.correction = correction;
    Frame frame;
    Sensor(Scene(device.sensorSize()), {}).capture(plain, 0, frame);

    const auto blocksIn = [](int length) { return (length + Correction::blockSide - 1) / Correction::blockSide; };
    const double black = correction.keepsBlack ? own.black[0] : 0;
    Sight sight{std::vector<double>(size.width()),
                std::vector<double>(static_cast<std::size_t>(blocksIn(size.width())) * blocksIn(size.height()))};
    std::vector<int> counts(sight.blocks.size());
    std::vector<Sample> row(size.width());
    for (int y = 0; y < size.height(); ++y) {
        frame.readRow(y, 0, row);
        for (int x = 0; x < size.width(); ++x) {
            const int block = y / Correction::blockSide * blocksIn(size.width()) + x / Correction::blockSide;
            sight.columns[x] += (row[x] - black) / size.height();
            sight.blocks[block] += row[x] - black;
            ++counts[block];
        }
    }
    std::ranges::transform(sight.blocks, counts, sight.blocks.begin(), std::divides());
    sight.peak = (std::ranges::max(sight.columns) + black) / converterTop;
    return sight;
}

std::vector<int> gainsRaising(std::span<const double> levels, int unity) {
    std::vector<int> codes;
    std::ranges::transform(levels, std::back_inserter(codes), [unity, top = std::ranges::max(levels)](double level) {
        return static_cast<int>(std::lround(unity * std::clamp(top / std::max(level, 1.0), 1.0, 3.999)));
    });
    return codes;
}

std::vector<int> offsetsRemoving(std::span<const double> levels) {
    std::vector<int> codes;
    std::ranges::transform(levels, std::back_inserter(codes), [](double level) {
        return std::clamp(static_cast<int>(std::lround(-2 * level)), -511, 511);
    });
    return codes;
}

std::vector<float> scaledCodes(const Device& device, const QString& name, double unity, double bias) {
    std::vector<float> values;
    if (const auto codes = device.flat.find(name); codes != device.flat.end())
        std::ranges::transform(codes->second, std::back_inserter(values),
                               [&](int code) { return static_cast<float>((code + bias) / unity); });
    return values;
}

void copyCodes(Device& device, const QString& from, const QString& to) {
    if (const std::optional<std::vector<int>> codes = lookUp(device.flat, from))
        device.flat[to] = *codes;
    else
        device.flat.erase(to);
}

} // namespace camtune::sim
