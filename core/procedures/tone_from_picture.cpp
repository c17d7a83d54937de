#include "core/procedures/tone_from_picture.h"

#include <algorithm>

namespace camtune {

Result<Histogram> measureInput(const ProcedureContext& context) {
    LET_OR_RETURN(reader, FrameReader::open(context));
    Histogram histogram;
    RETURN_ON_ERROR(withSettingsPutBack(context, Task::GammaTable, [&] {
        return prepareCamera(context, {{Known::lutEnable, Known::off}, {Known::triggerMode, Known::off}})
            .and_then([&] { return reader.fresh(); })
            .map([&](const FramePtr& frame) { histogram = histogramOf(*frame); });
    }));
    return histogram;
}

Levels autoLevels(const Histogram& input, Levels levels) {
    levels.black = std::min(input.percentile(0.001), 1 - Levels::leastSpan);
    levels.white = std::max(input.percentile(0.999), levels.black + Levels::leastSpan);
    return levels;
}

Curve equalise(const Histogram& input) {
    std::vector<double> counts(std::size_t{input.format.top()} + 1);
    for (const auto& bins : input.channels)
        std::ranges::transform(counts, bins, counts.begin(), std::plus());
    constexpr double steepest = 4;
    return equalising(counts, steepest);
}

bool isMuchTheSame(const GammaTable& one, const GammaTable& other) {
    // A point that moves by one code of 8 bits moves the curve by its slope.
    const TableShape& shape = one.shape;
    double steepest = shape.firstInput > 0 ? shape.outputOf(one.steps[0]) / shape.firstInput : 0;
    for (std::size_t step = 1; step < shape.size; ++step)
        steepest = std::max(steepest, shape.outputOf(one.steps[step] - one.steps[step - 1]) / shape.spacing());
    return std::ranges::equal(one.steps, other.steps,
                              [&](int a, int b) { return shape.outputOf(std::abs(a - b)) <= (1 + steepest) / 256; });
}

} // namespace camtune
