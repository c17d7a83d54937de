#include "gamma_table.h"

#include "text.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace camtune {

std::uint8_t GammaTable::quantise(double output) {
    return static_cast<std::uint8_t>(std::clamp<long>(std::lround(output * (top + 1)), 0, top));
}

QString GammaTable::toText(const QString& separator) const {
    QStringList texts;
    for (const std::uint8_t step : steps)
        texts << QString::number(step);
    return texts.join(separator);
}

GammaTable GammaTable::linear() {
    return *power(1);
}

Result<GammaTable> GammaTable::power(double gamma) {
    if (!(gamma >= leastGamma && gamma <= mostGamma))
        return badInput(Text::tr("Gamma %1 is out of range: %2 to %3.")
                            .arg(formatNumber(gamma), formatNumber(leastGamma), formatNumber(mostGamma)));
    GammaTable table;
    for (std::size_t step = 0; step < size; ++step)
        table.steps[step] = quantise(std::pow(inputOf(step), gamma));
    return table;
}

double ToneResponse::output(double input) const {
    if (!enabled)
        return input;
    const double position = std::clamp(input, 0.0, 1.0) * GammaTable::size;
    const std::size_t step = std::min(static_cast<std::size_t>(position), GammaTable::size - 1);
    const double from = step == 0 ? 0 : table.steps[step - 1];
    const double to = table.steps[step];
    const double value = interpolated ? std::lerp(from, to, position - static_cast<double>(step)) : to;
    return value / (GammaTable::top + 1) * level / fullLevel;
}

GammaTable withCurveBent(GammaTable table, std::size_t step, int value) {
    const double distance = std::clamp(value, 0, GammaTable::top) - table.steps.at(step);
    const double grabbed = GammaTable::inputOf(step);
    for (std::size_t other = 0; other < GammaTable::size; ++other) {
        const double input = GammaTable::inputOf(other);
        const double nearness = other <= step ? input / grabbed : (1 - input) / (1 - grabbed);
        // The white point scales the whole curve. Anywhere else the bend is a smooth arch.
        const double share = step + 1 == GammaTable::size ? nearness : std::sin(nearness * std::numbers::pi / 2);
        const long floor = other == 0 ? 0 : table.steps[other - 1];
        const long bent = std::lround(table.steps[other] + distance * share);
        table.steps[other] = static_cast<std::uint8_t>(std::clamp<long>(bent, floor, GammaTable::top));
    }
    return withStepMoved(table, step, value);
}

std::vector<double> recoverInput(std::span<const double> output, const ToneResponse& response) {
    constexpr std::size_t samplesPerBin = 16;
    const std::size_t samples = output.size() * samplesPerBin;
    std::vector<std::size_t> binOf(samples);
    std::vector<int> sharers(output.size());
    for (std::size_t i = 0; i < samples; ++i) {
        const double level = response.output((static_cast<double>(i) + 0.5) / static_cast<double>(samples));
        binOf[i] = std::min(static_cast<std::size_t>(level * static_cast<double>(output.size())), output.size() - 1);
        ++sharers[binOf[i]];
    }
    std::vector<double> input(output.size());
    for (std::size_t i = 0; i < samples; ++i)
        input[i / samplesPerBin] += output[binOf[i]] / sharers[binOf[i]];
    return input;
}

GammaTable withStepMoved(GammaTable table, std::size_t step, int value) {
    const auto moved = static_cast<std::uint8_t>(std::clamp(value, 0, GammaTable::top));
    for (std::size_t other = 0; other < GammaTable::size; ++other) {
        std::uint8_t& own = table.steps[other];
        own = other == step ? moved : other < step ? std::min(own, moved) : std::max(own, moved);
    }
    return table;
}

} // namespace camtune
