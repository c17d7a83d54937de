// How Camera runs a job of several steps, and keeps its journal.

#include "core/base/text.h"
#include "core/control/camera.h"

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
    const PowerCycleGuard::Scope scope(guard_);
    const int losses = guard_.losses();
    RETURN_ON_ERROR(work());
    // A step whose failure the work passed over may have met the loss.
    return guard_.losses() == losses ? guard_.confirm() : fail(guard_.noteLoss());
}

Result<> Camera::run(Task task, const std::function<Result<>()>& work) {
    if (task_)
        return confirmed(work);
    task_ = task;
    Result<> result = confirmed(work);
    task_.reset();
    JournalEntry left = result ? JournalEntry() : journal_.running();
    left.dropIfAs(left.before, known_);
    warnOf(journal_.close(left));
    return left.isEmpty() ? result : result.map_error(afterWriting);
}

Error afterWriting(Error error) {
    return {error.kind == ErrorKind::BadInput ? ErrorKind::Mismatch : error.kind, std::move(error.message)};
}

Result<> Camera::noteInJournal(JournalEntry changes) {
    if (!journal_.isOpen() && !changes.isEmpty())
        RETURN_ON_ERROR(unitName().and_then([this](const QString& unit) { return journal_.open(unit); }));
    changes.task = task_.value_or(changes.task);
    if (const Result<> noted = journal_.note(changes); !noted)
        warn(noted.error().message + ' ' +
             Text::tr("If this job is cut off, CamTune will not be able to take it back."));
    return {};
}

void Camera::settle(const Registers& bits) {
    JournalEntry unfinished = journal_.unfinished();
    unfinished.dropBits(bits);
    unfinished.dropIfAs(unfinished.before, known_);
    unfinished.dropIfAs(unfinished.after, known_);
    warnOf(journal_.setUnfinished(unfinished));
}

JournalEntry Camera::journalEntryFor(const Registers& current, const Registers& target,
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
    return JournalEntry::of(before, purpose_ == Purpose::ToStay ? target : before);
}

} // namespace camtune
