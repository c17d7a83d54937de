#include "tests/support/flat_bench.h"

#include "core/sim/sim_source.h"

#include <cmath>
#include <numeric>

namespace camtune::test {
namespace {

/// Where the table does not say, the simulated XIIMUS's: 2 to the power of 14 less its shifter of 2.
int unityOf(const FlatTableShape& shape) {
    return shape.unity.value_or(4096);
}

} // namespace

FlatBench::FlatBench(Bench& bench)
    : bench_(bench), capture_(std::make_shared<Capture>(SourcePlan{
                         [own = bench.simulator]() -> Result<SourcePtr> { return sim::openSimSource(own); }, false})) {}

void FlatBench::light(sim::Light light) const {
    bench_.simulator->withDevice([light](sim::Device& device) { device.options.light = light; });
}

Result<FlatOutcome> FlatBench::calibrate(FlatStep step, std::optional<sim::Light> under) const {
    light(under.value_or(step == FlatStep::Dark ? sim::Light::Capped : sim::Light::Even));
    return calibrateFlat({&bench_.camera(), capture_}, step);
}

double FlatBench::columnDeviation() const {
    light(sim::Light::Even);
    std::map<int, std::map<int, double>> sums;
    for (int rows = 0; rows < 256;) {
        const Frame frame = bench_.picture();
        std::vector<Sample> row(frame.layout.samplesPerRow());
        std::array<std::vector<double>, 2> ofParity{std::vector(row.size(), 0.0), std::vector(row.size(), 0.0)};
        for (int y = 0; y < frame.height(); ++y, ++rows) {
            frame.readRow(y, 0, row);
            std::ranges::transform(ofParity.at(y % 2), row, ofParity.at(y % 2).begin(), std::plus());
        }
        const int samples = frame.format().samplesPerPixel();
        for (const int y : {0, 1})
            for (int at = 0; at < std::ssize(row); ++at)
                sums[frame.format().channelAt(at / samples, y) + at % samples][at] += ofParity.at(y)[at];
    }
    double worst = 0;
    for (const auto& [channel, columns] : sums) {
        double sum = 0;
        double squares = 0;
        for (const auto& [at, level] : columns) {
            sum += level;
            squares += level * level;
        }
        worst = std::max(worst, 100 * std::sqrt(squares * static_cast<double>(columns.size()) / (sum * sum) - 1));
    }
    return worst;
}

FlatFile someFlatTable(const FlatTableShape& shape, unsigned seed) {
    std::minstd_rand random(seed + 1);
    FlatFile table{std::vector(shape.size(), 0), {WordForm()}};
    for (int& gain : std::span(table.codes).subspan(shape.entries()))
        gain = unityOf(shape) - shape.gainBias + static_cast<int>(random() % (unityOf(shape) / 4));
    return table;
}

std::vector<float> gainsInEffect(const Bench& bench, Page page) {
    const QJsonObject now = page == Page::Live ? QJsonObject() : bench.simulator->saveState();
    const std::vector<float> gains = bench.simulator->withDevice([page](sim::Device& device) {
        if (page == Page::PowerOn)
            device.powerOn();
        return device.readout().correction.gains;
    });
    if (page == Page::PowerOn)
        bench.simulator->restoreState(now);
    return std::ranges::count(gains, 1.0F) == std::ssize(gains) ? std::vector<float>() : gains;
}

std::vector<float> gainsOf(const FlatTableShape& shape, const FlatFile& table) {
    std::vector<float> gains;
    gains.reserve(shape.entries());
    for (const int code : std::span(table.codes).subspan(shape.entries()))
        gains.push_back(static_cast<float>(code + shape.gainBias) / static_cast<float>(unityOf(shape)));
    return gains;
}

} // namespace camtune::test
