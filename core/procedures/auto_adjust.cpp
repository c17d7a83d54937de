#include "core/procedures/auto_adjust.h"

#include "core/base/text.h"
#include "core/imaging/histogram.h"
#include "core/imaging/measurements.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

namespace camtune {
namespace {

constexpr int mostMeasuredFrames = 6;
/// In µs. A longer one is for the user to choose, since every try takes several frames.
constexpr double longestAutoExposure = 1e6;

/// What keeps the light out: the shortest exposure, or else a sensor that is held in reset. Empty if nothing does.
Assignments darkening(const Description& description) {
    const Feature* exposure = description.find(Known::exposureTime);
    return exposure ? Assignments{{exposure, 1}} : description.resolve({{Known::exposureControls, Known::dark}});
}

/// Changes features and looks at the result.
struct Trial {
    const ProcedureContext& context;
    FrameReader reader;
    std::optional<QRect> box;
    int frames = 0;
    int mostFrames = mostMeasuredFrames;

    double valueOf(const Feature& feature) const { return *context.camera->settings()[feature].value; }

    Result<> set(const Feature& feature, double value) const { return set({{&feature, value}}); }

    /// As one change, since each change costs a slow link several reads.
    Result<> set(Assignments wishes) const {
        for (Assignment& wish : wishes)
            if (wish.feature->isNumber())
                wish.value = context.camera->settings()[*wish.feature].nearestAllowed(wish.value);
        std::erase_if(wishes, [this](const Assignment& wish) { return wish.value == valueOf(*wish.feature); });
        return wishes.empty() ? Result<>() : withoutValue(context.camera->set(wishes, Adjust::No));
    }

    Result<FramePtr> look() {
        context.report(frames++, mostFrames);
        LET_OR_RETURN(frame, reader.fresh());
        const QRect whole({}, frame->layout.size);
        box = box.value_or(whole) & whole;
        if (box->width() < 2 || box->height() < 2)
            return badInput(Text::tr("The box must cover at least 2 by 2 pixels of the frame."));
        return frame;
    }

    /// Shows the black level, whatever the camera's setting for it means.
    Result<FramePtr> lookAtBlack() {
        return set(darkening(context.camera->description())).and_then([this] { return look(); });
    }
};

enum class TrialPicture { Plain, AsPutOut };

/// Runs `find`, puts everything back, and then sets just what was found.
Result<Adjusted> adjust(const ProcedureContext& context, std::optional<QRect> box, const Features& features,
                        const std::function<Result<Adjusted>(Trial&)>& find,
                        TrialPicture picture = TrialPicture::Plain) {
    RETURN_ON_ERROR(context.camera->requireWritable());
    LET_OR_RETURN(reader, FrameReader::open(context));
    Features needed = features;
    for (const Assignment& dark : darkening(context.camera->description()))
        needed.push_back(dark.feature);
    for (const Feature* feature : needed)
        if (const FeatureState& state = context.camera->settings()[*feature]; !state.value)
            return badInput(feature->name + ": " + state.whyUnavailable.value_or(state.failure));
    Trial trial{context, reader, box};
    Adjusted adjusted;
    Assignments found;
    const auto search = [&] {
        return (picture == TrialPicture::Plain
                    ? preparePlainPicture(context, {{Known::exposureAuto, Known::off}, {Known::gainAuto, Known::off}})
                    : prepareCamera(context, {{Known::triggerMode, Known::off}}))
            .and_then([&] { return find(trial); })
            .map([&](const Adjusted& result) {
                adjusted = {result.reached, trial.frames, result.text};
                for (const Feature* feature : features)
                    found.push_back({feature, trial.valueOf(*feature)});
            });
    };
    return runForValue(*context.camera, Task::Automatic, [&]() -> Result<Adjusted> {
        RETURN_ON_ERROR(withSettingsPutBack(context, Task::Automatic, search));
        return context.camera->set(found, Adjust::No).map([&](const Change&) { return adjusted; });
    });
}

struct Brightness {
    double mean = 0;
    double elasticity = 0; ///< The share of the signal that still grows with the exposure, since it is not clipped.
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
    return {sum / count, 1 - clipped * (1 - black) / std::max(sum - black * count, 1e-9)};
}

Result<Adjusted> findExposure(Trial& trial, const Feature& exposure, double target) {
    // A start in the middle of the range is a few steps from any answer.
    const double start = std::clamp(trial.valueOf(exposure), 500.0, 50'000.0);
    LET_OR_RETURN(dark, trial.lookAtBlack());
    const double black = brightnessOf(histogramOf(*dark, *trial.box), 0).mean;
    if (black >= target)
        return Adjusted{
            false, 0,
            Text::tr(
                "Even the shortest exposure is too bright. Lower the gain or the black level, or close the iris.")};

    RETURN_ON_ERROR(trial.set(exposure, start));
    Brightness seen;
    while (true) {
        LET_OR_RETURN(frame, trial.look());
        seen = brightnessOf(histogramOf(*frame, *trial.box), black);
        if (std::abs(seen.mean / target - 1) < 0.01 || trial.frames >= mostMeasuredFrames)
            break;
        // Newton's method on the logarithms. The bounds serve a picture that is all black or all white.
        const double factor =
            std::pow((target - black) / std::max(seen.mean - black, 1e-4), 1 / std::max(seen.elasticity, 0.25));
        const double before = trial.valueOf(exposure);
        RETURN_ON_ERROR(trial.set(exposure, std::clamp(before * factor, 1.0, longestAutoExposure)));
        if (trial.valueOf(exposure) == before)
            break;
    }
    const QString result =
        Text::tr("The exposure is %1, which gives %2 % of full scale.")
            .arg(formatWithUnit(exposure, trial.valueOf(exposure)), formatNumber(100 * seen.mean, 1));
    if (std::abs(seen.mean / target - 1) <= 0.03)
        return Adjusted{true, 0, result};
    return Adjusted{false, 0,
                    result + ' ' +
                        (trial.valueOf(exposure) >
                                 0.99 * trial.context.camera->settings()[exposure].nearestAllowed(longestAutoExposure)
                             ? Text::tr("It is too dark for more: add light or gain.")
                             : Text::tr("That misses the target. The light may be changing."))};
}

/// The gains of red, green and blue. A colour may have several, such as one for each output, and green may have none.
struct BalanceGains {
    std::array<Features, 3> ofColour;
    Assignments enabling; ///< Without these the gains have no effect.

    const Features& red() const { return ofColour.front(); }
    const Features& blue() const { return ofColour.back(); }
    bool exist() const { return !red().empty() && !blue().empty(); }

    Features all() const {
        Features features;
        for (const Assignment& on : enabling)
            features.push_back(on.feature);
        for (const Features& gains : ofColour)
            features.insert(features.end(), gains.begin(), gains.end());
        return features;
    }

    Result<> enable(const Trial& trial) const {
        RETURN_ON_ERROR(trial.set(enabling));
        // A gain near 0 leaves nothing to measure.
        for (const Features& gains : ofColour)
            for (const Feature* gain : gains)
                RETURN_ON_ERROR(trial.set(*gain, std::max(trial.valueOf(*gain), 0.25)));
        return {};
    }
};

BalanceGains balanceGains(const Description& description) {
    const auto one = [&](FeatureName name) {
        return description.find(name) ? Features{description.find(name)} : Features();
    };
    const Features greens = description.find(Known::balanceRatiosGreen);
    for (const std::array<Features, 3>& ofColour :
         {std::array{one(Known::balanceRatioRed), greens, one(Known::balanceRatioBlue)},
          std::array{description.find(Known::balanceRatiosRed), greens, description.find(Known::balanceRatiosBlue)},
          std::array{one(Known::gainRed), Features(), one(Known::gainBlue)}})
        // The search divides a gain by a ratio, which is wrong for decibels.
        if (BalanceGains gains{ofColour, description.resolve({{Known::balanceWhiteEnable, Known::on}})};
            gains.exist() && gains.red().front()->unit != "dB")
            return gains;
    return {};
}

/// The factors by which all of these gains can be multiplied.
Range roomOf(const Trial& trial, const Features& gains) {
    Range room{0, std::numeric_limits<double>::infinity()};
    for (const Feature* gain : gains) {
        const Range range = trial.context.camera->settings()[*gain].range;
        room = {std::max(room.min, range.min / trial.valueOf(*gain)),
                std::min(room.max, range.max / trial.valueOf(*gain))};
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
    const double wish =
        ofGreen.min <= ofGreen.max ? std::clamp(1.0, ofGreen.min, ofGreen.max) : std::sqrt(ofGreen.min * ofGreen.max);
    Assignments wishes;
    // It gives the factor that the colour's steps make of it.
    const auto scale = [&](std::size_t colour, double wanted) {
        const double factor = std::min(std::max(wanted, rooms.at(colour).min), rooms.at(colour).max);
        double taken = 1;
        for (const Feature* gain : gains.ofColour.at(colour)) {
            wishes.push_back(
                {gain, trial.context.camera->settings()[*gain].nearestAllowed(trial.valueOf(*gain) * factor)});
            taken = wishes.back().value / trial.valueOf(*gain);
        }
        return taken;
    };
    const double green = scale(1, wish);
    scale(0, green / ratios.front());
    scale(2, green / ratios.back());
    return trial.set(wishes);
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
    QString result =
        Text::tr("Red is %1 and blue %2. Grey is neutral within %3 %.")
            .arg(formatNumber(trial.valueOf(*gains.red().front()), 3),
                 formatNumber(trial.valueOf(*gains.blue().front()), 3), formatNumber(std::ceil(1000 * cast) / 10, 1));
    if (cast > 0.01)
        result += ' ' + Text::tr("The range or the steps of the gains allow no better.");
    if (gains.red().front()->calibration)
        result += ' ' + Text::tr("These gains are part of the calibration. To keep them, store the calibration too.");
    return Adjusted{cast <= 0.01, 0, result};
}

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

    double nearestFor(const Feature& control, double wish) const {
        return trial_.context.camera->settings()[control].nearestAllowed(
            &control == &exposure_ ? std::clamp(wish, 1.0, longestAutoExposure) : wish);
    }

    Result<> move(const Feature& control, double wish) const { return trial_.set(control, nearestFor(control, wish)); }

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
                    RETURN_ON_ERROR(move(*part, trial_.valueOf(*part) * needed(colour) / needed(green())));
                moved = moved || trial_.valueOf(*gain) != own;
            }
        }
        return moved;
    }

    Adjusted outcome() const {
        const double worst = std::abs(errorOf(worstColour()));
        const QString result = Text::tr("The exposure is %1. The picture is within %2 % of the reference.")
                                   .arg(formatWithUnit(exposure_, trial_.valueOf(exposure_)),
                                        formatNumber(std::ceil(1000 * worst) / 10, 1));
        if (worst <= 0.01)
            return {true, 0, result};
        const std::size_t colour = std::abs(errorOf(green())) > 0.01 ? green() : worstColour();
        const Feature* control = controlOf(colour);
        if (!control)
            return {false, 0,
                    result + ' ' +
                        Text::tr("The %1 has no white balance that CamTune can set.")
                            .arg(trial_.context.camera->description().name)};
        const double value = trial_.valueOf(*control);
        const bool atEnd = nearestFor(*control, errorOf(colour) < 0 ? 4 * value : value / 4) == value;
        return {false, 0,
                result + ' ' +
                    (atEnd
                         ? Text::tr("%1 has run out at %2.")
                         : Text::tr("%1 comes no closer than %2: its steps are too coarse, or the light is changing."))
                        .arg(control->name, formatWithUnit(*control, value))};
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
};

} // namespace

Result<Adjusted> autoExpose(const ProcedureContext& context, std::optional<QRect> box, double target) {
    const Description& description = context.camera->description();
    const Feature* named = description.find(Known::exposureTime);
    LET_OR_RETURN(exposure, named ? named : description.require(Known::exposureTime.text()));
    RETURN_ON_ERROR(context.camera->readAll(Ask::IfUnknown));
    if (const auto why = context.camera->settings()[*exposure].whyUnavailable)
        return badInput(*why);
    return adjust(context, box, {exposure}, [&](Trial& trial) { return findExposure(trial, *exposure, target); });
}

bool canBalance(const Description& description) {
    return balanceGains(description).exist() && !darkening(description).empty();
}

Result<Adjusted> autoBalance(const ProcedureContext& context, std::optional<QRect> box) {
    const Description& description = context.camera->description();
    if (!canBalance(description))
        return badInput(Text::tr("The %1 has no white balance that CamTune can set.").arg(description.name));
    const BalanceGains gains = balanceGains(description);
    return adjust(context, box, gains.all(), [&](Trial& trial) { return findBalance(trial, gains); });
}

Result<Adjusted> autoMatch(const ProcedureContext& context, std::optional<QRect> box, const Frame& reference) {
    const Description& description = context.camera->description();
    const Feature* exposure = description.find(Known::exposureTime);
    if (!exposure || !exposure->writable())
        return badInput(Text::tr("The %1 has no exposure time that CamTune can set.").arg(description.name));
    RETURN_ON_ERROR(context.camera->readAll(Ask::IfUnknown));
    for (const Assignment& off : description.resolve(
             {{Known::exposureAuto, Known::off}, {Known::gainAuto, Known::off}, {Known::balanceWhiteAuto, Known::off}}))
        if (const Settings& settings = context.camera->settings(); settings[*off.feature].value && !settings.holds(off))
            return badInput(Text::tr("%1 would undo the match. Turn it off first.").arg(off.feature->name));
    const BalanceGains gains = reference.format().colours == Colours::Mono ? BalanceGains() : balanceGains(description);
    Features features = gains.all();
    features.push_back(exposure);
    return adjust(
        context, box, features, [&](Trial& trial) { return Matcher(trial, *exposure, gains).match(reference); },
        TrialPicture::AsPutOut);
}

} // namespace camtune
