#include "core/tone/gamma_table.h"

#include "core/base/text.h"

#include <algorithm>
#include <cmath>

namespace camtune {

std::size_t TableShape::stepNear(double input) const {
    return std::min<std::size_t>(std::max(0L, std::lround((input - firstInput) / spacing())), size - 1);
}

int TableShape::valueFor(double output) const {
    return static_cast<int>(std::clamp<long>(std::lround(output * (top + 1)), 0, top));
}

QString GammaTable::toText(const QString& separator) const {
    QStringList texts;
    for (const int step : steps)
        texts << QString::number(step);
    return texts.join(separator);
}

GammaTable GammaTable::linear(const TableShape& shape) {
    return *power(shape, 1);
}

Result<GammaTable> GammaTable::power(const TableShape& shape, double gamma) {
    if (!(gamma >= leastGamma && gamma <= mostGamma))
        return badInput(Text::tr("Gamma %1 is out of range: %2 to %3.")
                            .arg(shownNumber(gamma), shownNumber(leastGamma), shownNumber(mostGamma)));
    return sampling(shape, [gamma](double input) { return std::pow(input, gamma); });
}

GammaTable GammaTable::sampling(const TableShape& shape, const Curve& curve) {
    GammaTable table{shape};
    for (std::size_t step = 0; step < shape.size; ++step)
        table.steps[step] = shape.valueFor(curve(shape.inputOf(step)));
    return table;
}

double ToneResponse::output(double input) const {
    if (!enabled)
        return input;
    const TableShape& shape = table.shape;
    input = std::clamp(input, 0.0, shape.lastInput);
    // The step at which the stretch of this input ends.
    const std::size_t step =
        input < shape.firstInput
            ? 0
            : std::min(static_cast<std::size_t>((input - shape.firstInput) / shape.spacing()) + 1, shape.size - 1);
    const double start = step == 0 ? 0 : shape.inputOf(step - 1);
    const double from = step == 0 ? 0 : shape.outputOf(table.steps[step - 1]);
    const double to = shape.outputOf(table.steps[step]);
    return level * (interpolated ? std::lerp(from, to, (input - start) / (shape.inputOf(step) - start)) : to);
}

GammaTable withStepMoved(GammaTable table, std::size_t step, int value, Slope slope) {
    const int moved = std::clamp(value, 0, table.shape.top);
    for (std::size_t other = 0; other < table.steps.size(); ++other) {
        int& own = table.steps[other];
        own = other == step          ? moved
              : slope == Slope::Free ? own
              : other < step         ? std::min(own, moved)
                                     : std::max(own, moved);
    }
    return table;
}

} // namespace camtune
