#include "core/base/text.h"
#include "core/drivers/described/register_camera.h"

namespace camtune {
namespace {

/// `losses` is the count from when `before` was read.
Result<> returnTo(RegisterCamera& camera, const Registers& before, int losses) {
    constexpr int mostAttempts = 3;
    const Channel::Unstoppable unstoppable(camera.channel());
    PowerCycleGuard& guard = camera.guard();
    Result<> result;
    for (int attempt = 0; attempt < mostAttempts; ++attempt) {
        const int lossesSoFar = guard.losses();
        const Registers words = lossesSoFar == losses ? differing(before, camera.known()) : before;
        // The journal must hold the values from before the job, not those that a power cycle has brought.
        if (lossesSoFar != losses)
            RETURN_ON_ERROR(camera.noteInJournal(JournalEntry::of(before, before)));
        result = guard.confirm().and_then(
            [&] { return words.empty() ? Result<>() : withoutValue(camera.setRegisters(words)); });
        if (result || guard.losses() == lossesSoFar)
            break;
    }
    return result;
}

} // namespace

Result<> RegisterCamera::runAndPutBack(Task task, const Work& work) {
    const RegisterMap& description = *description_;
    return run(task, [&]() -> Result<> {
        RETURN_ON_ERROR(readAll(Ask::IfUnknown));
        guard_.relyOn(description.stateAddresses());
        LET_OR_RETURN(inDoubt, guard_.mayHaveLostAll());
        if (inDoubt)
            warn(Text::tr("The camera fell silent before its settings had been read. If it was switched off, "
                          "it has lost those that were not stored."));
        RETURN_ON_ERROR(guard_.confirmIfInterrupted());
        const Registers before = restricted(known_, description.stateAddresses());
        const int losses = guard_.losses();

        const Purpose purpose = std::exchange(purpose_, Purpose::ForTheWhile);
        Result<> result = work();
        const Registers changed = differing(before, known_);
        const QStringList toSet = describeDifferences(description, before, keysOf(changed), known_);
        const Result<> restored = returnTo(*this, before, losses);
        purpose_ = purpose;

        if (!restored)
            return fail(afterWriting(restored.error()).kind,
                        toSet.empty() ? restored.error().message
                                      : Text::tr("%1 The settings could not be put back. They were: %2.")
                                            .arg(restored.error().message, toSet.join(", ")));
        if (guard_.losses() != losses)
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
