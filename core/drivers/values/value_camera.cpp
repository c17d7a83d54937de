#include "core/drivers/values/value_camera.h"

#include "core/base/maps.h"
#include "core/base/text.h"

namespace camtune {

Result<> ValueCamera::requireRunning() const {
    return unstoppableDepth_ == 0 && options().stop && *options().stop != Stop::No ? stopped() : Result<>();
}

Result<> ValueCamera::unstoppable(const Work& work) {
    ++unstoppableDepth_;
    Result<> result = holdOffStop(work);
    --unstoppableDepth_;
    return result;
}

Result<> ValueCamera::requireFinished() {
    LET_OR_RETURN(unfinished, findUnfinishedJob());
    if (unfinished)
        return badInput(describe(*unfinished) + ' ' +
                        Text::tr("Nothing is stored until that has been put back or kept."));
    return {};
}

Result<> ValueCamera::requireSettable(std::span<const Assignment> assignments,
                                      const std::optional<GammaTable>& table) const {
    RETURN_ON_ERROR(description().precheck(assignments));
    RETURN_ON_ERROR(requireWritable());
    if (table && table->shape != description().tableShape)
        return badInput(Text::tr("The table needs %1 steps, not %2.")
                            .arg(description().tableShape.value_or(TableShape()).size)
                            .arg(table->steps.size()));
    return {};
}

Result<RawValues> ValueCamera::readValues(const std::set<QString>& keys) {
    return confirmedValue(*this, [&] { return readRaw(keys); });
}

Result<Change> ValueCamera::setRaw(const RawValues& values) {
    RETURN_ON_ERROR(requireWritable());
    return runForValue(*this, Task::Settings, [&] { return putBack(values); });
}

void ValueCamera::relyOn(const QString& key, const QString& value) {
    relied_[key] = value;
}

void ValueCamera::noteWritten(const QString& key, const QString& value) {
    relied_[key] = value;
    // The others take too long to be read between jobs.
    if (!isTableKey(key) && key != defectsKey)
        witnesses_[key] = value;
}

void ValueCamera::noteComing(const RawValues& before) {
    for (RawValues* values : toPutBack_)
        values->insert(before.begin(), before.end());
    for (const auto& entry : before)
        relied_.erase(entry.first);
    if (const Result<> noted = isOneWrite_ ? Result<>() : journal_.note(task_.value_or(Task::Settings), before); !noted)
        warn(noted.error().message + ' ' +
             Text::tr("If this job is cut off, CamTune will not be able to take it back."));
}

Error ValueCamera::noteLoss() {
    ++losses_;
    lost_.merge(std::exchange(witnesses_, {}));
    relied_.clear();
    forget();
    if (DefectList* list = defects())
        list->forget();
    return {ErrorKind::Mismatch, Text::tr("The camera lost its settings in the middle of this job, as after a power "
                                          "cycle. Check its power, and repeat the job.")};
}

Result<> ValueCamera::confirm() {
    // Only after a silence can it have been off. One more in the reading calls for another, but a bad line never ends.
    constexpr int mostReadings = 3;
    // The selectors go back first, since the camera could be switched off during that too.
    RETURN_ON_ERROR(rest());
    for (int reading = 0; reading < mostReadings && std::exchange(interruptions_, interruptions()) != interruptions_;
         ++reading) {
        forgetReads();
        const RawValues relied = overlaid(witnesses_, relied_);
        LET_OR_RETURN(present, readRaw(keysOf(relied)));
        if (!differing(present, relied).empty())
            return fail(noteLoss());
        RETURN_ON_ERROR(rest());
    }
    return {};
}

Result<> ValueCamera::confirmed(const Work& work) {
    if (jobDepth_++ == 0) {
        forgetReads();
        if (!options().oneJob)
            relied_.clear();
    }
    const int losses = losses_;
    Result<> result = work();
    // A step whose failure the work passed over may have met the loss.
    if (result && losses_ != losses && task_)
        result = fail(noteLoss());
    if (result && jobDepth_ == 1)
        result = confirm();
    // A silent camera would only be waited for once more.
    const bool reachable =
        result || (result.error().kind != ErrorKind::Link && result.error().kind != ErrorKind::NoAnswer);
    if (--jobDepth_ == 0 && reachable)
        if (const Result<> rested = rest(); result)
            return rested;
    return result;
}

Result<> ValueCamera::run(Task task, const Work& work) {
    if (task_)
        return confirmed(work);
    task_ = task;
    Result<> result = confirmed([&] { return work().and_then([this] { return confirm(); }); });
    task_.reset();
    const RawValues changed = journal_.running();
    // A refusal has been taken back.
    const bool left = !result && result.error().kind != ErrorKind::BadInput;
    warnOf(journal_.close(left ? changed : RawValues()));
    if (result && !journal_.unfinished().empty()) {
        // What the user has set since is theirs.
        RawValues unfinished = journal_.unfinished();
        std::erase_if(unfinished, [this](const auto& entry) { return witnesses_.contains(entry.first); });
        warnOf(journal_.setUnfinished(unfinished));
    }
    return result;
}

Result<> ValueCamera::runAndPutBack(Task task, const Work& work) {
    std::optional<Result<>> outcome;
    RETURN_ON_ERROR(run(task, [&]() -> Result<> {
        const RawValues witnesses = witnesses_;
        RawValues before;
        toPutBack_.push_back(&before);
        Result<> result = work();
        toPutBack_.pop_back();
        before.erase(defectsKey);
        const Result<> restored = unstoppable([&] { return withoutValue(putBack(before)); });
        if (!restored)
            return fail(
                afterWriting(restored.error()).kind,
                Text::tr("%1 The settings could not be put back. They were: %2.")
                    .arg(restored.error().message, description().describe(before, {}, {}, Naming::AsTyped).join(", ")));
        witnesses_ = restricted(witnesses_, keysOf(witnesses));
        // The job has left nothing, whatever became of it.
        outcome = result;
        return {};
    }));
    if (!*outcome && outcome->error().kind == ErrorKind::Cancelled)
        return fail(ErrorKind::Cancelled, Text::tr("Stopped. The settings are as they were before."));
    return *outcome;
}

Result<std::optional<UnfinishedJob>> ValueCamera::findUnfinishedJob(Naming naming) {
    const RawValues before = journal_.unfinished();
    if (before.empty())
        return std::nullopt;
    LET_OR_RETURN(present, ValueCamera::readValues(keysOf(before)));
    UnfinishedJob job{journal_.task(), description().describe(present, before, {}, naming)};
    if (!job.leftBehind.empty())
        return job;
    warnOf(keepUnfinishedJob());
    return std::nullopt;
}

Result<> ValueCamera::takeBackUnfinishedJob() {
    RETURN_ON_ERROR(setRaw(RawValues(journal_.unfinished())));
    return keepUnfinishedJob().map_error(afterWriting);
}

} // namespace camtune
