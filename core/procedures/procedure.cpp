#include "core/procedures/procedure.h"

#include "core/base/text.h"

namespace camtune {

Result<FrameReader> FrameReader::open(const ProcedureContext& context, std::size_t queueLength) {
    if (!context.capture)
        return badInput(Text::tr("There is no source of frames. Choose one, as with --source."));
    if (context.camera)
        RETURN_ON_ERROR(context.camera->readAll(Ask::IfUnknown));
    FrameReader reader(context);
    reader.followCamera();
    reader.frames_ = context.capture->subscribe(queueLength);
    return reader;
}

void FrameReader::followCamera() {
    if (!context_.camera)
        return;
    context_.capture->configure(context_.camera->settings().output());
    longestPeriod_ = std::max(longestPeriod_, context_.camera->settings().framePeriod());
}

Result<FramePtr> FrameReader::next(std::optional<Duration> patience) {
    const Duration limit = patience.value_or(5s + 2 * longestPeriod_);
    const TimePoint start = Clock::now();
    while (true) {
        if (context_.cancelled && context_.cancelled())
            return stopped();
        if (Result<FramePtr> frame = frames_->pop(50ms); !frame || *frame)
            return frame;
        // Opening a source takes time of its own.
        const CaptureStatus status = context_.capture->status();
        if (Clock::now() > (status.running ? std::max(start, status.lastFrameAt) + limit : start + limit + 20s))
            return fail(explainSilence(limit));
    }
}

Error FrameReader::explainSilence(Duration waited) const {
    Camera* camera = context_.camera;
    const CaptureStatus status = context_.capture->status();
    QString message = Text::tr("No frame came within %1 s.").arg(shownNumber(toSeconds(waited), 0));
    if (camera && camera->settings().waitsForTrigger())
        message += ' ' + Text::tr("The camera waits for a trigger. Set TriggerMode=Off, or use --trigger to send a "
                                  "pulse, or --timeout to wait for one.");
    else if (status.packets && status.packets->lastLossAt)
        message += ' ' + Text::tr("Frames arrive incomplete.") + ' ' + status.packets->describeLosses();
    else if (status.packets && !status.packets->whySilent.isEmpty())
        message += ' ' + status.packets->whySilent;
    else if (status.incompleteInARow > 0)
        message += ' ' + Text::tr("Frames arrive incomplete.") +
                   (camera ? ' ' + adviceForGrabber(camera->settings().output(), status) : QString());
    return {ErrorKind::Source, message};
}

Result<FramePtr> FrameReader::fresh() {
    if (!context_.camera)
        return next();
    followCamera();
    frames_->clear();
    // One frame may be on the cable and one under exposure. A grabber that is being set up can add a few more.
    constexpr int stale = 2;
    constexpr int mostSkipped = 8;
    for (int skipped = 0;; ++skipped) {
        LET_OR_RETURN(frame, next());
        if (skipped >= mostSkipped)
            RETURN_ON_ERROR(requireMatch(*frame));
        if (skipped >= stale && requireMatch(*frame))
            return frame;
    }
}

Result<> FrameReader::requireMatch(const Frame& frame) const {
    if (!context_.camera)
        return {};
    const CameraOutput output = context_.camera->settings().output();
    const CaptureStatus status = context_.capture->status();
    if (output.matches(frame.layout.size, frame.format()) && status.leftForTheUser.empty())
        return {};
    return fail(ErrorKind::Source, explainMismatch(frame, output, status));
}

QString adviceForGrabber(const CameraOutput& output, const CaptureStatus& status) {
    return status.leftForTheUser.empty()
               ? Text::tr("The camera sends %1. Set the grabber to that.").arg(output.toText())
               : Text::tr("The camera sends %1. Set this on the grabber, which did not take it from CamTune: %2.")
                     .arg(output.toText(), status.leftForTheUser.join(", "));
}

QString explainMismatch(const Frame& frame, const CameraOutput& output, const CaptureStatus& status) {
    return Text::tr("The frames are %1.").arg(CameraOutput{frame.layout.size, frame.format(), 0, {}}.toText()) + ' ' +
           adviceForGrabber(output, status);
}

Result<> withSettingsPutBack(const ProcedureContext& context, Task task, const std::function<Result<>()>& work) {
    if (!context.camera)
        return work();
    Result<> result = context.camera->runAndPutBack(task, work);
    if (context.capture && context.camera->settings().complete)
        context.capture->configure(context.camera->settings().output());
    return result;
}

Result<> whileFreeRunning(const ProcedureContext& context, const Work& work) {
    if (!context.camera || !context.camera->settings().waitsForTrigger() || !context.camera->requireWritable())
        return work();
    return withSettingsPutBack(context, Task::Automatic, [&] {
        return prepareCamera(context, {{Known::triggerMode, Known::off}}).and_then(work);
    });
}

Result<> prepareCamera(const ProcedureContext& context, const OptionalSettings& settings) {
    if (!context.camera)
        return {};
    const bool waited = context.camera->settings().waitsForTrigger();
    RETURN_ON_ERROR(setIfNeeded(*context.camera, settings));
    if (waited && !context.camera->settings().waitsForTrigger() && context.triggerSwitchedOff)
        context.triggerSwitchedOff();
    return {};
}

Result<> preparePlainPicture(const ProcedureContext& context, OptionalSettings settings) {
    settings.insert(settings.end(), {{Known::triggerMode, Known::off},
                                     {Known::testPatterns, Known::off},
                                     {Known::lutEnable, Known::off},
                                     {Known::lutMode, Known::off},
                                     {Known::defectHighlight, Known::off}});
    return prepareCamera(context, settings);
}

} // namespace camtune
