#include "core/base/text.h"
#include "core/imaging/measurements.h"
#include "core/procedures/balance_gains.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace camtune {
namespace {

/// The factors by which all of these gains can be multiplied.
Range roomOf(const Trial& trial, const Features& gains) {
    Range room{0, std::numeric_limits<double>::infinity()};
    for (const Feature* gain : gains) {
        const Range range = trial.context.camera->settings()[*gain].range;
        const double present = factorOf(*gain, trial.valueOf(*gain));
        room = {std::max(room.min, factorOf(*gain, range.min) / present),
                std::min(room.max, factorOf(*gain, range.max) / present)};
    }
    return gains.empty() ? Range{1, 1} : room;
}

/// Divides each colour by its ratio to green. Green moves only as far as red or blue would otherwise leave its range.
Result<> evenOut(const Trial& trial, const BalanceGains& gains, const std::array<double, 3>& ratios) {
    std::array<Range, 3> rooms;
    Range ofGreen{0, std::numeric_limits<double>::infinity()};
    for (std::size_t colour = 0; colour < rooms.size(); ++colour) {
        const Range room = rooms.at(colour) = roomOf(trial, gains.ofColour.at(colour));
        ofGreen = {std::max(ofGreen.min, room.min * ratios.at(colour)),
                   std::min(ofGreen.max, room.max * ratios.at(colour))};
    }
    const double wanted =
        ofGreen.min <= ofGreen.max ? std::clamp(1.0, ofGreen.min, ofGreen.max) : std::sqrt(ofGreen.min * ofGreen.max);
    Assignments values;
    // It gives the factor that the colour's steps make of it.
    const auto scale = [&](std::size_t colour, double wanted) {
        const double factor = std::min(std::max(wanted, rooms.at(colour).min), rooms.at(colour).max);
        double taken = 1;
        for (const Feature* gain : gains.ofColour.at(colour)) {
            values.push_back({gain, trial.context.camera->settings()[*gain].nearestAllowed(
                                        scaled(*gain, trial.valueOf(*gain), factor))});
            taken = factorOf(*gain, values.back().value) / factorOf(*gain, trial.valueOf(*gain));
        }
        return taken;
    };
    const double green = scale(1, wanted);
    scale(0, green / ratios.front());
    scale(2, green / ratios.back());
    return trial.set(values);
}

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
            RETURN_ON_ERROR(evenOut(trial, gains, ratios));
        moved = trial.context.camera->settings().raw != before;
    }
    const auto shown = [&](const Feature& gain) {
        return formatNumber(trial.valueOf(gain), 3) + (gain.unit == "dB" ? " dB" : "");
    };
    QString result = Text::tr("White balance: the red gain is %1, and the blue gain %2. Grey is neutral within %3 %.")
                         .arg(shown(*gains.red().front()), shown(*gains.blue().front()),
                              formatNumber(std::ceil(1000 * cast) / 10, 1));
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
