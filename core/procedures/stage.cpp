#include "stage.h"

#include "put_back.h"
#include "text.h"

namespace camtune {

Result<Viewer> Viewer::open(const Stage& stage, std::size_t queueLength) {
    if (!stage.capture)
        return badInput(Text::tr("There is no source of frames. Choose one, as with --source."));
    if (stage.camera)
        RETURN_ON_ERROR(stage.camera->readUnknown());
    Viewer viewer(stage);
    viewer.followCamera();
    viewer.frames_ = stage.capture->subscribe(queueLength);
    return viewer;
}

void Viewer::followCamera() {
    if (!stage_.camera)
        return;
    stage_.capture->configure(stage_.camera->facts().output());
    longestPeriod_ = std::max(longestPeriod_, stage_.camera->facts().framePeriod());
}

Result<FramePtr> Viewer::next(std::optional<Duration> patience) {
    const Duration limit = patience.value_or(5s + 2 * longestPeriod_);
    const TimePoint start = Clock::now();
    while (true) {
        if (stage_.cancelled && stage_.cancelled())
            return stopped();
        if (Result<FramePtr> frame = frames_->pop(50ms); !frame || *frame)
            return frame;
        // Opening a source takes time of its own.
        const CaptureStatus status = stage_.capture->status();
        if (Clock::now() > (status.running ? std::max(start, status.lastFrameAt) + limit : start + limit + 20s))
            return fail(explainSilence(limit));
    }
}

Error Viewer::explainSilence(Duration waited) const {
    const Camera* camera = stage_.camera;
    QString message = Text::tr("No frame came within %1 s.").arg(formatNumber(toSeconds(waited), 0));
    if (camera && waitsForTrigger(camera->description(), camera->known()))
        message += ' ' + Text::tr("The camera waits for a trigger. Set TriggerMode=Off, or use --trigger to send a "
                                  "pulse, or --timeout to wait for one.");
    else if (const CaptureStatus status = stage_.capture->status(); status.incompleteInARow > 0)
        message += ' ' + Text::tr("Frames arrive incomplete.") +
                   (camera ? ' ' + adviceForGrabber(camera->facts().output(), status) : QString());
    return {ErrorKind::Source, message};
}

Result<FramePtr> Viewer::fresh() {
    if (!stage_.camera)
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

Result<> Viewer::requireMatch(const Frame& frame) const {
    if (!stage_.camera)
        return {};
    const CameraOutput output = stage_.camera->facts().output();
    const CaptureStatus status = stage_.capture->status();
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

Result<> withSettingsPutBack(const Stage& stage, Task task, const std::function<Result<>()>& work) {
    if (!stage.camera)
        return work();
    Result<> result = withSettingsPutBack(*stage.camera, task, work);
    if (stage.capture &&
        std::ranges::includes(addressesOf(stage.camera->known()), stage.camera->description().stateAddresses()))
        stage.capture->configure(stage.camera->facts().output());
    return result;
}

Result<> prepareCamera(const Stage& stage, const QStringList& wishes) {
    if (!stage.camera)
        return {};
    const Description& description = stage.camera->description();
    std::vector<Assignment> assignments;
    for (const QString& wish : wishes)
        if (const auto assignment = parseAssignment(description, wish);
            assignment && description.valueOf(assignment->feature->name, stage.camera->known()) != assignment->value)
            assignments.push_back(*assignment);
    if (!assignments.empty())
        RETURN_ON_ERROR(stage.camera->set(assignments, Adjust::No));
    return {};
}

} // namespace camtune
