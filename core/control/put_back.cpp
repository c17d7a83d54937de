#include "put_back.h"

#include "text.h"

namespace camtune {
namespace {

/// `losses` is the count from when `before` was read.
Result<> returnTo(Camera& camera, const Registers& before, int losses) {
    constexpr int mostAttempts = 3;
    const Channel::Shield shield(camera.channel());
    Continuity& continuity = camera.continuity();
    Result<> result;
    for (int attempt = 0; attempt < mostAttempts; ++attempt) {
        const int lossesSoFar = continuity.losses();
        const Registers words = lossesSoFar == losses ? differing(before, camera.known()) : before;
        // The journal must hold the values from before the job, not those that a power cycle has brought.
        if (lossesSoFar != losses)
            RETURN_ON_ERROR(camera.noteTraces(Traces::of(before, before)));
        result = continuity.confirm().and_then(
            [&] { return words.empty() ? Result<>() : camera.setRegisters(words).map([](const Change&) {}); });
        if (result || continuity.losses() == lossesSoFar)
            break;
    }
    return result;
}

} // namespace

Result<> withSettingsPutBack(Camera& camera, Task task, const std::function<Result<>()>& work) {
    const Description& description = camera.description();
    return camera.run(task, [&]() -> Result<> {
        RETURN_ON_ERROR(camera.readUnknown());
        camera.continuity().relyOn(description.stateAddresses());
        LET_OR_RETURN(inDoubt, camera.continuity().mayHaveLostAll());
        if (inDoubt)
            camera.warn(Text::tr("The camera fell silent before its settings had been read. If it was switched off, "
                                 "it has lost those that were not stored."));
        RETURN_ON_ERROR(camera.continuity().confirmIfInterrupted());
        const Registers before = restricted(camera.known(), description.stateAddresses());
        const int losses = camera.continuity().losses();

        const Camera::Purpose purpose = camera.setPurpose(Camera::Purpose::ForTheWhile);
        Result<> result = work();
        const Registers changed = differing(before, camera.known());
        const QStringList toSet = describeDifferences(description, before, addressesOf(changed), camera.known());
        const Result<> restored = returnTo(camera, before, losses);
        camera.setPurpose(purpose);

        if (!restored)
            return fail(afterWriting(restored.error()).kind,
                        toSet.empty() ? restored.error().message
                                      : Text::tr("%1 The settings could not be put back. They were: %2.")
                                            .arg(restored.error().message, toSet.join(", ")));
        if (camera.continuity().losses() != losses)
            return fail(ErrorKind::Mismatch,
                        Text::tr("The camera lost its settings in the middle of this job, as after a power cycle. "
                                 "CamTune has put them back. Check the camera's power, and repeat the job.") +
                            (description.defectTable
                                 ? ' ' + Text::tr("Defect pixels that were not stored must be marked again.")
                                 : QString()));
        if (!result && result.error().kind == ErrorKind::Cancelled)
            return fail(ErrorKind::Cancelled, Text::tr("Stopped. The settings are as they were before."));
        return result;
    });
}

} // namespace camtune
