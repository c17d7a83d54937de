#include "core/drivers/described/codes.h"

#include "core/base/text.h"
#include "core/device/values.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace camtune {
namespace {

/// A field up to this size may have any formula. That of a larger one must rise or fall steadily.
constexpr Raw mostCodesToScan = 4096;

bool isSmall(const RegisterFeature& feature) {
    return feature.rawMax - feature.rawMin < mostCodesToScan;
}

Raw nearestCode(const RegisterFeature& feature, double value, const Registers& registers) {
    Raw low = feature.rawMin;
    Raw high = feature.rawMax;
    if (!isSmall(feature) || !feature.formula) {
        const bool rising = feature.valueAt(high, registers) > feature.valueAt(low, registers);
        while (high - low > 1) {
            const Raw middle = low + (high - low) / 2;
            ((feature.valueAt(middle, registers) <= value) == rising ? low : high) = middle;
        }
    }
    Raw best = low;
    double bestValue = feature.valueAt(low, registers);
    for (Raw raw = low; raw < high;) {
        const double candidate = feature.valueAt(++raw, registers);
        const double gain = std::abs(bestValue - value) - std::abs(candidate - value);
        // Half-way between two steps rounds up.
        if (gain > valueSlack || (gain > -valueSlack && candidate > bestValue + valueSlack)) {
            best = raw;
            bestValue = candidate;
        }
    }
    return best;
}

} // namespace

Range rangeOf(const RegisterFeature& feature, const Registers& registers) {
    const double first = feature.valueAt(feature.rawMin, registers);
    const double last = feature.valueAt(feature.rawMax, registers);
    Range range{std::min(first, last), std::max(first, last)};
    for (Raw raw = feature.rawMin; feature.formula && isSmall(feature) && raw < feature.rawMax; ++raw) {
        const double value = feature.valueAt(raw, registers);
        range = {std::min(range.min, value), std::max(range.max, value)};
    }
    return range;
}

double stepOf(const RegisterFeature& feature, const Registers& registers) {
    if (feature.step)
        return feature.step->evaluate(registers);
    return std::abs(feature.valueAt(feature.rawMin + 1, registers) - feature.valueAt(feature.rawMin, registers));
}

std::optional<QString> whyUnavailable(const RegisterFeature& feature, const Registers& registers) {
    if (!feature.available || !feature.available->knownIn(registers) || feature.available->evaluate(registers) != 0)
        return std::nullopt;
    return translated(feature.unavailableBecause);
}

Result<Raw> encodeValue(const RegisterFeature& feature, double value, const Registers& registers) {
    RETURN_ON_ERROR(requireInRange(feature, value, rangeOf(feature, registers)));
    if (feature.type == FeatureType::Choice)
        return feature.choiceFor(value)->codes.front();
    const Raw raw = nearestCode(feature, value, registers);
    const double reached = feature.valueAt(raw, registers);
    if (feature.type != FeatureType::Quantity && std::abs(reached - value) > valueSlack)
        return badInput(Text::tr("%1 cannot be %2. The nearest value is %3.")
                            .arg(feature.name, shownNumber(value), formatValue(feature, reached)));
    return raw;
}

double nearestValue(const RegisterFeature& feature, double value, const Registers& registers) {
    return feature.valueAt(nearestCode(feature, value, registers), registers);
}

Raw farthestAllowed(Raw from, Raw blocked, const std::function<bool(Raw)>& allowed) {
    for (Raw middle = std::midpoint(from, blocked); middle != from; middle = std::midpoint(from, blocked))
        (allowed(middle) ? from : blocked) = middle;
    return from;
}

} // namespace camtune
