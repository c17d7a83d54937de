#include "core/procedures/linear_frames.h"

namespace camtune {

OptionalSettings linearTone() {
    return {{Known::lutEnable, Known::off},
            {Known::lutMode, Known::off},
            {Known::gammaEnable, Known::off},
            {Known::gamma, 1.0}};
}

bool hasCurve(const Settings& settings) {
    const Description& description = *settings.description;
    return std::ranges::any_of(description.resolve(linearTone()), [&](const Assignment& linear) {
        const FeatureState& state = settings[*linear.feature];
        const bool isIdle =
            linear.feature == description.find(Known::gamma) && settings.valueOf(Known::gammaEnable) == 0;
        return state.value && !state.whyUnavailable && !isIdle && !settings.holds(linear);
    });
}

Result<std::vector<FramePtr>> takeFrames(const ProcedureContext& context, FrameReader& reader) {
    const std::size_t count = context.camera ? 4 : 1;
    std::vector<FramePtr> frames;
    while (frames.size() < count) {
        LET_OR_RETURN(frame, frames.empty() ? reader.fresh() : reader.next());
        RETURN_ON_ERROR(reader.requireMatch(*frame));
        // A copy, since the capture has only a few frames to lend.
        frames.push_back(std::make_shared<Frame>(*frame));
    }
    return frames;
}

Result<std::vector<FramePtr>> takeLinearFrames(const ProcedureContext& context) {
    LET_OR_RETURN(reader, FrameReader::open(context));
    return valueThrough(
        [&](const Work& work) { return withSettingsPutBack(context, Task::Automatic, work); },
        [&] {
            return preparePlainPicture(context, linearTone()).and_then([&] { return takeFrames(context, reader); });
        });
}

} // namespace camtune
