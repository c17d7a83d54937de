#include "core/base/text.h"
#include "core/imaging/histogram.h"
#include "core/procedures/balance_gains.h"

#include <algorithm>
#include <cmath>

namespace camtune {
namespace {

/// Of mono, or of red, green and blue, as shares of full scale.
std::vector<double> colourMeans(const Frame& frame, QRect box) {
    const Histogram histogram = histogramOf(frame, box);
    const PixelFormat& format = histogram.format;
    std::vector<double> means(format.colours == Colours::Mono ? 1 : 3);
    for (int channel = 0; channel < std::ssize(histogram.channels); ++channel) {
        const int colour = format.colourOf(channel);
        // Not by the top code: a shallower format drops low bits, and with them half a step on average.
        means[colour] +=
            (histogram.statistics(channel).mean + 0.5) / (format.top() + 1) / (format.isBayer() && colour == 1 ? 2 : 1);
    }
    return means;
}

/// How far the shadows or the highlights of two pictures lie apart, in percent of full scale.
double toneDifference(const Frame& one, const Frame& other, QRect box) {
    const Histogram first = histogramOf(one, box);
    const Histogram second = histogramOf(other, box);
    double farthest = 0;
    for (const double share : {0.05, 0.15, 0.3, 0.5, 0.7, 0.85, 0.95})
        farthest = std::max(farthest, std::abs(first.percentile(share) - second.percentile(share)));
    return 100 * farthest;
}

/// The exposure moves every colour, and is set by green. `gains` move red and blue, if the camera has them.
class Matcher {
public:
    Matcher(Trial& trial, const Feature& exposure, const BalanceGains& gains)
        : trial_(trial), gains_(gains),
          controls_(gains.exist() ? Features{gains.red().front(), &exposure, gains.blue().front()}
                                  : Features{&exposure}),
          exposure_(exposure) {}

    Result<Adjusted> match(const Frame& reference) {
        trial_.mostFrames = 14;
        const double start = std::clamp(trial_.valueOf(exposure_), 500.0, 50'000.0);
        LET_OR_RETURN(dark, trial_.lookAtBlack());
        if (reference.layout.size != dark->layout.size ||
            (reference.format().colours == Colours::Mono) != (dark->format().colours == Colours::Mono))
            return badInput(
                Text::tr("The reference is %1, but the frames are %2. They must have the same size, and both be mono "
                         "or both colour.")
                    .arg(CameraOutput{reference.layout.size, reference.format(), 0, {}}.toText(),
                         CameraOutput{dark->layout.size, dark->format(), 0, {}}.toText()));
        black_ = colourMeans(*dark, *trial_.box);
        target_ = colourMeans(reference, *trial_.box);
        if (std::ranges::min(target_) < 0.02 || std::ranges::max(target_) > 0.98)
            return badInput(Text::tr("A colour of the reference is black or saturated there. Choose another box."));
        RETURN_ON_ERROR(move(exposure_, start));
        RETURN_ON_ERROR(gains_.enable(trial_));

        for (bool moved = true; moved;) {
            LET_OR_RETURN(frame, trial_.look());
            const std::vector<double> before = std::exchange(seen_, colourMeans(*frame, *trial_.box));
            toneDifference_ = toneDifference(*frame, reference, *trial_.box);
            if (std::abs(errorOf(worstColour())) < 0.002 || trial_.frames >= trial_.mostFrames)
                break;
            LET_OR_RETURN(changed, step(before));
            moved = changed;
        }
        return outcome();
    }

private:
    std::size_t green() const { return target_.size() / 2; }
    double errorOf(std::size_t colour) const { return seen_[colour] / target_[colour] - 1; }
    double aboveBlack(const std::vector<double>& means, std::size_t colour) const {
        return std::max(means[colour] - black_[colour], 1e-3);
    }
    /// Null for a colour that has none.
    const Feature* controlOf(std::size_t colour) const {
        return colour == green() ? &exposure_ : controls_.size() > 1 ? controls_[colour] : nullptr;
    }

    std::size_t worstColour() const {
        std::size_t worst = green();
        for (std::size_t colour = 0; colour < target_.size(); ++colour)
            worst = std::abs(errorOf(colour)) > std::abs(errorOf(worst)) ? colour : worst;
        return worst;
    }

    double nearestFor(const Feature& control, double wanted) const {
        return &control == &exposure_ ? trial_.exposureNear(control, wanted)
                                      : trial_.context.camera->settings()[control].nearestAllowed(wanted);
    }

    Result<> move(const Feature& control, double wanted) const {
        return trial_.set(control, nearestFor(control, wanted));
    }

    /// False if no control could move.
    Result<bool> step(const std::vector<double>& before) {
        // A gamma curve, or clipping, makes the output follow the exposure less than in proportion.
        if (std::abs(std::log(lastFactor_)) > 0.03)
            elasticity_ = std::clamp(
                std::log(aboveBlack(seen_, green()) / aboveBlack(before, green())) / std::log(lastFactor_), 0.3, 2.0);
        const auto needed = [&](std::size_t colour) {
            return std::clamp(std::pow(aboveBlack(target_, colour) / aboveBlack(seen_, colour), 1 / elasticity_),
                              1.0 / 16, 16.0);
        };
        const double exposure = trial_.valueOf(exposure_);
        RETURN_ON_ERROR(move(exposure_, exposure * needed(green())));
        lastFactor_ = trial_.valueOf(exposure_) / exposure;
        bool moved = lastFactor_ != 1;
        for (std::size_t colour = 0; colour < target_.size(); ++colour) {
            if (const Feature* gain = controlOf(colour); gain && gain != &exposure_) {
                const double own = trial_.valueOf(*gain);
                // Against green's need, so that a lack of light does not end as a colour cast.
                for (const Feature* part : gains_.ofColour.at(colour))
                    RETURN_ON_ERROR(
                        move(*part, scaled(*part, trial_.valueOf(*part), needed(colour) / needed(green()))));
                moved = moved || trial_.valueOf(*gain) != own;
            }
        }
        return moved;
    }

    Adjusted outcome() const {
        const double worst = std::abs(errorOf(worstColour()));
        const QString result =
            Text::tr("The exposure is %1. The picture's mean is within %2 % of the reference's.")
                .arg(shownAs(exposure_, trial_.valueOf(exposure_)), shownNumber(std::ceil(1000 * worst) / 10, 1));
        const QString unlike = Text::tr("Its shadows or highlights still differ by %1 % of full scale. The gamma "
                                        "curves or the black levels differ, or the cameras see different things.")
                                   .arg(shownNumber(toneDifference_, 0));
        if (worst <= 0.01)
            return {true,
                    0,
                    result,
                    toneDifference_ > 3 ? QStringList{unlike} : QStringList(),
                    {{"tone_difference", toneDifference_}}};
        const std::size_t colour = std::abs(errorOf(green())) > 0.01 ? green() : worstColour();
        const Feature* control = controlOf(colour);
        if (!control)
            return {false, 0,
                    result + ' ' +
                        Text::tr("The %1 has no white balance that CamTune can set.")
                            .arg(trial_.context.camera->description().name)};
        const double value = trial_.valueOf(*control);
        const bool atEnd = nearestFor(*control, scaled(*control, value, errorOf(colour) < 0 ? 4 : 0.25)) == value;
        return {false, 0,
                result + ' ' +
                    (atEnd
                         ? Text::tr("%1 has run out at %2.")
                         : Text::tr("%1 comes no closer than %2: its steps are too coarse, or the light is changing."))
                        .arg(control->name, shownAs(*control, value))};
    }

    Trial& trial_;
    const BalanceGains& gains_;
    Features controls_;
    const Feature& exposure_;
    std::vector<double> black_;
    std::vector<double> target_;
    std::vector<double> seen_;
    double lastFactor_ = 1;
    double elasticity_ = 1;
    double toneDifference_ = 0;
};

} // namespace

Result<Adjusted> autoMatch(const ProcedureContext& context, std::optional<QRect> box, const Frame& reference) {
    const Description& description = context.camera->description();
    const Feature* exposure = description.find(Known::exposureTime);
    if (!exposure || !exposure->writable())
        return badInput(Text::tr("The %1 has no exposure time that CamTune can set.").arg(description.name));
    RETURN_ON_ERROR(context.camera->readAll(Ask::IfUnknown));
    RETURN_ON_ERROR(requireManual(
        context.camera->settings(),
        {{Known::exposureAuto, Known::off}, {Known::gainAuto, Known::off}, {Known::balanceWhiteAuto, Known::off}}));
    const BalanceGains gains = reference.format().colours == Colours::Mono ? BalanceGains() : balanceGains(description);
    Features features = gains.all();
    features.push_back(exposure);
    return adjustByTrial(
        context, box, features, [&](Trial& trial) { return Matcher(trial, *exposure, gains).match(reference); },
        TrialPicture::AsPutOut);
}

} // namespace camtune
