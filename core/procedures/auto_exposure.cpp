#include "core/base/text.h"
#include "core/imaging/histogram.h"
#include "core/procedures/trial.h"

#include <algorithm>
#include <cmath>

namespace camtune {
namespace {

struct Brightness {
    double mean = 0;
    double elasticity = 0; ///< The share of the signal that still grows with the exposure, since it is not clipped.
    double clipped = 0;    ///< In percent.
};

Brightness brightnessOf(const Histogram& histogram, double black) {
    double sum = 0;
    double clipped = 0;
    double count = 0;
    for (std::size_t channel = 0; channel < histogram.channels.size(); ++channel) {
        const ChannelStatistics statistics = histogram.statistics(channel);
        sum += statistics.mean * static_cast<double>(statistics.count) / histogram.format.top();
        clipped += static_cast<double>(statistics.clipped);
        count += static_cast<double>(statistics.count);
    }
    return {sum / count, 1 - clipped * (1 - black) / std::max(sum - black * count, 1e-9), 100 * clipped / count};
}

Result<Adjusted> findExposure(Trial& trial, const Feature& exposure, double target) {
    // A start in the middle of the range is a few steps from any answer.
    const double start = trial.exposureNear(exposure, std::clamp(trial.valueOf(exposure), 500.0, 50'000.0));
    LET_OR_RETURN(dark, trial.lookAtBlack());
    const double black = brightnessOf(histogramOf(*dark, *trial.box), 0).mean;
    if (black >= target)
        return Adjusted{
            false, 0,
            Text::tr(
                "Even the shortest exposure is too bright. Lower the gain or the black level, or close the iris.")};

    RETURN_ON_ERROR(trial.set(exposure, start));
    Brightness seen;
    bool isStuck = false;
    while (true) {
        LET_OR_RETURN(frame, trial.look());
        seen = brightnessOf(histogramOf(*frame, *trial.box), black);
        if (std::abs(seen.mean / target - 1) < 0.01 || trial.frames >= mostMeasuredFrames)
            break;
        // Newton's method on the logarithms. The bounds serve a picture that is all black or all white.
        const double factor =
            std::pow((target - black) / std::max(seen.mean - black, 1e-4), 1 / std::max(seen.elasticity, 0.25));
        const double before = trial.valueOf(exposure);
        RETURN_ON_ERROR(trial.set(exposure, trial.exposureNear(exposure, before * factor)));
        isStuck = trial.valueOf(exposure) == before;
        if (isStuck)
            break;
    }
    const QString result = Text::tr("The exposure is %1, which gives %2 % of full scale.")
                               .arg(shownAs(exposure, trial.valueOf(exposure)), shownNumber(100 * seen.mean, 1));
    if (std::abs(seen.mean / target - 1) <= 0.03) {
        Adjusted adjusted{true, 0, result, {}, {{"level", 100 * seen.mean}, {"clipped", seen.clipped}}};
        if (seen.clipped >= 0.5)
            adjusted.warnings << Text::tr("%1 % of the pixels are clipped. A lower target keeps the highlights.")
                                     .arg(shownNumber(seen.clipped, 1));
        return adjusted;
    }
    const QString why = seen.mean < target ? trial.whyNoLonger(exposure) : QString();
    return Adjusted{false, 0,
                    result + ' ' +
                        (!why.isEmpty() ? why
                         : isStuck
                             ? Text::tr("That misses the target, because its steps are too coarse. Lower the gain.")
                             : Text::tr("That misses the target. The light may be changing."))};
}

} // namespace

Assignments timingOfExposure(const Settings& settings) {
    const Description& description = *settings.description;
    const Feature* exposure = description.find(Known::exposureTime);
    if (!exposure)
        return {};
    OptionalSettings timed{{Known::exposureAuto, Known::off}};
    if (settings[*exposure].whyUnavailable || settings[*exposure].whyLocked)
        timed.push_back({Known::exposureMode, Known::timed});
    Assignments needed = description.resolve(timed);
    std::erase_if(needed, [&](const Assignment& own) { return !settings[*own.feature].value || settings.holds(own); });
    return needed;
}

Result<Adjusted> autoExpose(const ProcedureContext& context, std::optional<QRect> box, double target) {
    const Description& description = context.camera->description();
    const Feature* named = description.find(Known::exposureTime);
    LET_OR_RETURN(exposure, named ? named : description.require(Known::exposureTime.text()));
    RETURN_ON_ERROR(context.camera->readAll(Ask::IfUnknown));
    if (const auto why = context.camera->settings()[*exposure].whyUnavailable)
        return badInput(*why);
    return adjustByTrial(context, box, {exposure},
                         [&](Trial& trial) { return findExposure(trial, *exposure, target); });
}

} // namespace camtune
