#include "core/tone/gamma_table.h"

#include "core/base/text.h"

#include <algorithm>
#include <cmath>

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
    return sampling([gamma](double input) { return std::pow(input, gamma); });
}

GammaTable GammaTable::sampling(const std::function<double(double)>& curve) {
    GammaTable table;
    for (std::size_t step = 0; step < size; ++step)
        table.steps[step] = quantise(curve(inputOf(step)));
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

GammaTable withStepMoved(GammaTable table, std::size_t step, int value, Slope slope) {
    const auto moved = static_cast<std::uint8_t>(std::clamp(value, 0, GammaTable::top));
    for (std::size_t other = 0; other < GammaTable::size; ++other) {
        std::uint8_t& own = table.steps[other];
        own = other == step          ? moved
              : slope == Slope::Free ? own
              : other < step         ? std::min(own, moved)
                                     : std::max(own, moved);
    }
    return table;
}

} // namespace camtune
