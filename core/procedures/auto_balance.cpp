#include "core/base/text.h"
#include "core/imaging/measurements.h"
#include "core/procedures/balance_gains.h"

#include <algorithm>
#include <cmath>

namespace camtune {
namespace {

Result<Adjusted> findBalance(Trial& trial, const BalanceGains& gains) {
    Assignments lit = darkening(trial.context.camera->description());
    for (Assignment& own : lit)
        own.value = trial.valueOf(*own.feature);
    LET_OR_RETURN(dark, trial.lookAtBlack());
    const std::vector<double> black = unclippedMeans(*dark, *trial.box);
    RETURN_ON_ERROR(trial.set(lit));
    RETURN_ON_ERROR(gains.enable(trial));

    double cast = 0;
    for (bool moved = true; moved;) {
        LET_OR_RETURN(frame, trial.look());
        std::vector<double> signal = unclippedMeans(*frame, *trial.box);
        if (signal.size() < 3 || black.size() != signal.size())
            return badInput(Text::tr("Everything there is saturated or has no colour, so nothing was changed. Shorten "
                                     "the exposure, or choose a grey spot."));
        std::ranges::transform(signal, black, signal.begin(), std::minus());
        if (std::ranges::min(signal) < 0.004 * frame->format().top())
            return badInput(Text::tr("A colour is too dark there to measure, so nothing was changed. Lengthen the "
                                     "exposure, or choose a grey spot."));

        const double green = (signal[1] + signal[signal.size() - 2]) / 2;
        const std::array ratios{signal.front() / green, 1.0, signal.back() / green};
        cast = std::max(std::abs(ratios.front() - 1), std::abs(ratios.back() - 1));
        const RawValues before = trial.context.camera->settings().raw;
        if (cast > 0.003 && trial.frames < mostMeasuredFrames)
            RETURN_ON_ERROR(gains.evenOut(trial, ratios));
        moved = trial.context.camera->settings().raw != before;
    }
    const auto shown = [&](const Feature& gain) {
        return shownNumber(trial.valueOf(gain), 3) + (gain.unit == "dB" ? " dB" : "");
    };
    QString result = Text::tr("White balance: the red gain is %1, and the blue gain %2. Grey is neutral within %3 %.")
                         .arg(shown(*gains.red().front()), shown(*gains.blue().front()),
                              shownNumber(std::ceil(1000 * cast) / 10, 1));
    if (cast > 0.01)
        result += ' ' + Text::tr("The range or the steps of the gains allow no better.");
    if (gains.red().front()->calibration)
        result +=
            ' ' +
            Text::tr(
                "These gains are part of the calibration, which is stored only if you ask for that when you store.");
    return Adjusted{cast <= 0.01, 0, result};
}

} // namespace

bool canBalance(const Description& description) {
    return balanceGains(description).exist() && !darkening(description).empty();
}

Result<Adjusted> autoBalance(const ProcedureContext& context, std::optional<QRect> box) {
    const Description& description = context.camera->description();
    if (!canBalance(description))
        return badInput(Text::tr("The %1 has no white balance that CamTune can set.").arg(description.name));
    const BalanceGains gains = balanceGains(description);
    return adjustByTrial(context, box, gains.all(), [&](Trial& trial) { return findBalance(trial, gains); });
}

} // namespace camtune
