#include "core/procedures/trial.h"

#include "core/base/text.h"

namespace camtune {

Assignments darkening(const Description& description) {
    const Feature* exposure = description.find(Known::exposureTime);
    return exposure ? Assignments{{exposure, 1}} : description.resolve({{Known::exposureControls, Known::dark}});
}

Result<> requireManual(const Settings& settings, const OptionalSettings& off) {
    for (const Assignment& manual : settings.description->resolve(off))
        if (settings[*manual.feature].value && !settings.holds(manual))
            return badInput(Text::tr("%1 would undo the result. Turn it off first.").arg(manual.feature->name));
    return {};
}

double Trial::exposureNear(const Feature& exposure, double wanted) const {
    const FeatureState& state = context.camera->settings()[exposure];
    const double longest = linePeriod.value_or(longestAutoExposure);
    const double near = state.nearestAllowed(std::clamp(wanted, 1.0, std::max(1.0, longest)));
    return linePeriod && near > longest + valueSlack ? state.neighbour(near, -1) : near;
}

QString Trial::whyNoLonger(const Feature& exposure) const {
    if (valueOf(exposure) <= 0.99 * exposureNear(exposure, longestAutoExposure))
        return {};
    return linePeriod
               ? Text::tr(
                     "A longer exposure would lower the line rate of %1 Hz. Add light or gain, or lower the line rate.")
                     .arg(shownNumber(1e6 / *linePeriod, 1))
               : Text::tr("It is too dark for more: add light or gain.");
}

Result<> Trial::set(Assignments values) const {
    for (Assignment& wanted : values)
        if (wanted.feature->isNumber())
            wanted.value = context.camera->settings()[*wanted.feature].nearestAllowed(wanted.value);
    std::erase_if(values, [this](const Assignment& wanted) { return wanted.value == valueOf(*wanted.feature); });
    return values.empty() ? Result<>() : withoutValue(context.camera->set(values, Adjust::No));
}

Result<FramePtr> Trial::look() {
    context.report(frames++, mostFrames);
    LET_OR_RETURN(frame, reader.fresh());
    const QRect whole({}, frame->layout.size);
    box = box.value_or(whole) & whole;
    if (box->width() < 2 || box->height() < 2)
        return badInput(Text::tr("The box must cover at least 2 by 2 pixels of the frame."));
    return frame;
}

Result<FramePtr> Trial::lookAtBlack() {
    return set(darkening(context.camera->description())).and_then([this] { return look(); });
}

Result<Adjusted> adjustByTrial(const ProcedureContext& context, std::optional<QRect> box, const Features& features,
                               const std::function<Result<Adjusted>(Trial&)>& find, TrialPicture picture) {
    RETURN_ON_ERROR(context.camera->requireWritable());
    LET_OR_RETURN(reader, FrameReader::open(context));
    Features needed = features;
    for (const Assignment& dark : darkening(context.camera->description()))
        needed.push_back(dark.feature);
    for (const Feature* feature : needed)
        if (const FeatureState& state = context.camera->settings()[*feature]; !state.value)
            return badInput(feature->name + ": " + state.whyUnavailable.value_or(state.failure));
    Trial trial{.context = context, .reader = reader, .box = box, .kept = features};
    if (const Settings& settings = context.camera->settings();
        !settings.waitsForTrigger() && settings.valueOf(Known::acquisitionLineRate) > 0)
        trial.linePeriod = 1e6 / *settings.valueOf(Known::acquisitionLineRate);
    Adjusted adjusted;
    Assignments found;
    const auto search = [&] {
        return (picture == TrialPicture::Plain
                    ? preparePlainPicture(context, {{Known::exposureAuto, Known::off}, {Known::gainAuto, Known::off}})
                    : prepareCamera(context, {{Known::triggerMode, Known::off}}))
            .and_then([&] { return find(trial); })
            .map([&](const Adjusted& result) {
                adjusted = result;
                adjusted.frames = trial.frames;
                for (const Feature* feature : trial.kept)
                    found.push_back({feature, trial.valueOf(*feature)});
            });
    };
    return transactionValue(*context.camera, Task::Automatic, [&]() -> Result<Adjusted> {
        RETURN_ON_ERROR(withSettingsPutBack(context, Task::Automatic, search));
        return found.empty() ? adjusted
                             : context.camera->set(found, Adjust::No).map([&](const Change&) { return adjusted; });
    });
}

} // namespace camtune
