// How RegisterCamera runs a job of several steps, and keeps its journal.

#include "core/base/text.h"
#include "core/drivers/described/register_camera.h"

namespace camtune {

Result<QString> RegisterCamera::unitName() {
    if (!description_->hasPowerOnPage())
        return serialNumber();
    LET_OR_RETURN(calibration,
                  protocol_->read(description_->addressesWith({RegisterRole::Calibration}), Page::PowerOn));
    QString name;
    for (const auto& entry : calibration)
        name += hex(entry.second);
    return name;
}

Result<> RegisterCamera::confirmed(const Work& work) {
    const PowerCycleGuard::Scope scope(guard_);
    const int losses = guard_.losses();
    RETURN_ON_ERROR(work());
    // A step whose failure the work passed over may have met the loss.
    return guard_.losses() == losses ? guard_.confirm() : fail(guard_.noteLoss());
}

Result<> RegisterCamera::run(Task task, const Work& work) {
    if (task_)
        return confirmed(work);
    task_ = task;
    // Now, so that reading the unit's name does not come between the job's reads and writes in another bank.
    const bool opensEarly = requireWritable() && description_->protocol.bankSelector;
    Result<> result = confirmed([&] { return opensEarly ? openJournal().and_then(work) : work(); });
    task_.reset();
    JournalEntry left = result ? JournalEntry() : journal_.running();
    left.dropIfAs(left.before, known_);
    warnOf(journal_.close(left));
    return left.isEmpty() ? result : result.map_error(afterWriting);
}

Result<> RegisterCamera::unstoppable(const Work& work) {
    const Channel::Unstoppable scope(channel_);
    return work();
}

Result<> RegisterCamera::openJournal() {
    return journal_.isOpen() ? Result<>()
                             : unitName().and_then([this](const QString& unit) { return journal_.open(unit); });
}

Result<> RegisterCamera::noteInJournal(JournalEntry changes) {
    if (!changes.isEmpty())
        RETURN_ON_ERROR(openJournal());
    changes.task = task_.value_or(changes.task);
    if (const Result<> noted = journal_.note(changes); !noted)
        warn(noted.error().message + ' ' +
             Text::tr("If this job is cut off, CamTune will not be able to take it back."));
    return {};
}

void RegisterCamera::settle(const Registers& bits) {
    JournalEntry unfinished = journal_.unfinished();
    unfinished.dropBits(bits);
    unfinished.dropIfAs(unfinished.before, known_);
    unfinished.dropIfAs(unfinished.after, known_);
    warnOf(journal_.setUnfinished(unfinished));
}

JournalEntry RegisterCamera::journalEntryFor(const Registers& current, const Registers& target,
                                             const std::vector<PlannedWrite>& writes) const {
    Addresses written;
    for (const PlannedWrite& write : writes) {
        for (const auto& entry : write.effect) {
            written.insert(entry.first);
            // A value goes back whole, so that it cannot end up as half of two.
            for (const RegisterFeature* feature : description_->featuresAt(entry.first))
                written.merge(feature->field.addresses());
        }
    }
    const Registers before = restricted(restricted(current, written), description_->stateAddresses());
    return JournalEntry::of(before, purpose_ == Purpose::ToStay ? target : before);
}

} // namespace camtune
