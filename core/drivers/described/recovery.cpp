#include "core/base/text.h"
#include "core/drivers/described/register_camera.h"

namespace camtune {

Result<std::optional<UnfinishedJob>> RegisterCamera::findUnfinishedJob(Naming naming) {
    JournalEntry changes = journal_.unfinished();
    if (changes.isEmpty())
        return std::nullopt;
    const RegisterMap& description = *description_;
    Addresses inputs;
    for (const auto& entry : changes.before)
        for (const RegisterFeature* feature : description.featuresAt(entry.first))
            inputs.insert(feature->inputs.begin(), feature->inputs.end());
    inputs.merge(keysOf(changes.before));
    LET_OR_RETURN(present, recall(inputs));
    UnfinishedJob job{changes.task, describeDifferences(description, present, keysOf(changes.before),
                                                        changes.takenBack(present), naming)};
    int slotsLeft = 0;
    for (const auto& [slot, change] : changes.slots) {
        LET_OR_RETURN(held, defects_->look(slot));
        slotsLeft += held == change.after ? 1 : 0;
    }
    // Another unit with the same calibration may happen to have those slots so too.
    LET_OR_RETURN(sameUnit, slotsLeft == 0 ? Result<bool>(false) : recordOf(*this).map([](const UnitRecord& record) {
        return record.isKnown();
    }));
    if (sameUnit)
        job.leftBehind << Text::tr("changed defect slots (%1 of %2)").arg(slotsLeft).arg(changes.slots.size());
    LET_OR_RETURN(stored, protocol_->read(keysOf(changes.storedBefore), Page::PowerOn));
    if (stored != changes.storedBefore && !(changes.task == Task::Store && stored == changes.storedAfter))
        job.leftBehind << (stored == changes.storedAfter
                               ? Text::tr("changed power-on settings")
                               : Text::tr("power-on settings that are half old and half new"));
    if (!job.leftBehind.empty())
        return job;
    warnOf(keepUnfinishedJob());
    return std::nullopt;
}

Result<> RegisterCamera::takeBackUnfinishedJob() {
    RETURN_ON_ERROR(requireWritable());
    const JournalEntry changes = journal_.unfinished();
    RETURN_ON_ERROR(run(changes.task, [&]() -> Result<> {
        if (!changes.storedBefore.empty()) {
            LET_OR_RETURN(record, recordOf(*this));
            RETURN_ON_ERROR(storeRegisters(*this, record, changes.storedBefore));
            forgetSettings();
        }
        LET_OR_RETURN(present, read(keysOf(changes.before)));
        RETURN_ON_ERROR(setRegisters(changes.takenBack(present)));
        return changes.slots.empty() ? Result<>() : defects_->takeBack(changes.slots);
    }));
    return keepUnfinishedJob().map_error(afterWriting);
}

} // namespace camtune
