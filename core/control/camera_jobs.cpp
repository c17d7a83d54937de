// How Camera runs a job of several steps, and keeps its journal.

#include "camera.h"
#include "text.h"

namespace camtune {

Result<QString> Camera::unitName() {
    if (!description_->hasPowerOnPage())
        return serialNumber();
    LET_OR_RETURN(calibration,
                  protocol_->read(description_->addressesWith({RegisterRole::Calibration}), Page::PowerOn));
    QString name;
    for (const auto& entry : calibration)
        name += hex(entry.second);
    return name;
}

void Camera::warn(const QString& message) {
    if (!warnings_.contains(message))
        warnings_ << message;
}

void Camera::warnOf(const Result<>& result) {
    if (!result)
        warn(result.error().message);
}

Result<> Camera::confirmed(const std::function<Result<>()>& work) {
    const Continuity::Scope scope(continuity_);
    const int losses = continuity_.losses();
    RETURN_ON_ERROR(work());
    // A step whose failure the work passed over may have met the loss.
    return continuity_.losses() == losses ? continuity_.confirm() : fail(continuity_.noteLoss());
}

Result<> Camera::run(Task task, const std::function<Result<>()>& work) {
    if (task_)
        return confirmed(work);
    task_ = task;
    // Now, so that reading the unit's name does not come between the job's reads and writes in another bank.
    const bool opensEarly = access_ == Access::ReadWrite && description_->protocol.bankSelector;
    Result<> result = confirmed([&] { return opensEarly ? openJournal().and_then(work) : work(); });
    task_.reset();
    Traces left = result ? Traces() : journal_.running();
    left.dropIfAs(left.before, known_);
    warnOf(journal_.close(left));
    return left.isEmpty() ? result : result.map_error(afterWriting);
}

Error afterWriting(Error error) {
    return {error.kind == ErrorKind::BadInput ? ErrorKind::Mismatch : error.kind, std::move(error.message)};
}

Result<> Camera::openJournal() {
    return journal_.isOpen() ? Result<>()
                             : unitName().and_then([this](const QString& unit) { return journal_.open(unit); });
}

Result<> Camera::noteTraces(Traces traces) {
    if (!traces.isEmpty())
        RETURN_ON_ERROR(openJournal());
    traces.task = task_.value_or(traces.task);
    if (const Result<> noted = journal_.note(traces); !noted)
        warn(noted.error().message + ' ' +
             Text::tr("If this job is cut off, CamTune will not be able to take it back."));
    return {};
}

void Camera::settle(const Registers& bits) {
    Traces unfinished = journal_.unfinished();
    unfinished.dropBits(bits);
    unfinished.dropIfAs(unfinished.before, known_);
    unfinished.dropIfAs(unfinished.after, known_);
    warnOf(journal_.setUnfinished(unfinished));
}

Traces Camera::tracesOf(const Registers& current, const Registers& target,
                        const std::vector<PlannedWrite>& writes) const {
    Addresses written;
    for (const PlannedWrite& write : writes) {
        for (const auto& entry : write.effect) {
            written.insert(entry.first);
            // A value goes back whole, so that it cannot end up as half of two.
            for (const Feature* feature : description_->featuresAt(entry.first))
                written.merge(feature->field.addresses());
        }
    }
    const Registers before = restricted(restricted(current, written), description_->stateAddresses());
    return Traces::of(before, purpose_ == Purpose::ToStay ? target : before);
}

} // namespace camtune
