#pragma once

#include "core/camera/camera.h"
#include "core/capture/capture.h"

#include <functional>
#include <memory>
#include <optional>

namespace camtune {

/// What a procedure that looks at pictures works with. It runs on the thread that owns the camera.
struct ProcedureContext {
    Camera* camera = nullptr;         ///< Null without one.
    std::shared_ptr<Capture> capture; ///< Null without a source.
    Progress progress{};
    std::function<bool()> cancelled{};
    std::function<void()> triggerSwitchedOff{};

    void report(int done, int total) const {
        if (progress)
            progress(done, total);
    }
};

/// Takes the frames of a context, in order.
class FrameReader {
public:
    /// It reads the camera's settings, if they are not known, and has the grabber follow them.
    static Result<FrameReader> open(const ProcedureContext& context, std::size_t queueLength = 3);

    /// Without `patience`, it waits as long as the camera's settings can make a frame take.
    Result<FramePtr> next(std::optional<Duration> patience = std::nullopt);
    /// A frame that was exposed under the camera's present settings, and has the size and depth that they give.
    Result<FramePtr> fresh();
    /// Fails with what to set on the grabber, if the frame is not what the camera sends.
    Result<> requireMatch(const Frame& frame) const;

private:
    explicit FrameReader(ProcedureContext context) : context_(std::move(context)) {}
    void followCamera();
    Error explainSilence(Duration waited) const;

    ProcedureContext context_;
    std::shared_ptr<FrameQueue> frames_;
    Duration longestPeriod_{}; ///< A frame that began under earlier settings may still be on its way.
};

/// As Camera::runAndPutBack(), and the grabber follows the settings back. Without a camera it only runs `work`.
Result<> withSettingsPutBack(const ProcedureContext& context, Task task, const std::function<Result<>()>& work);

/// Runs `work` with the trigger off, if the camera waits for one and may be changed.
Result<> whileFreeRunning(const ProcedureContext& context, const Work& work);

/// As setIfNeeded(). Without a camera it does nothing.
Result<> prepareCamera(const ProcedureContext& context, const OptionalSettings& settings);
/// The same, and also has the frames show the sensor's own values, without a trigger.
Result<> preparePlainPicture(const ProcedureContext& context, OptionalSettings settings);

/// What to do about a grabber whose frames are not what the camera sends.
QString adviceForGrabber(const CameraOutput& output, const CaptureStatus& status);
/// What the frames are, and then that advice.
QString explainMismatch(const Frame& frame, const CameraOutput& output, const CaptureStatus& status);

} // namespace camtune
