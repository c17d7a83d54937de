#include "core/storage/recovery.h"

#include "core/base/text.h"
#include "core/storage/power_on.h"

namespace camtune {

QString describe(const UnfinishedJob& job) {
    constexpr qsizetype mostListed = 12;
    return Text::tr("A job on this camera was not finished: %1. It has left: %2.")
        .arg(labelOf(job.task), shortened(job.leftBehind, mostListed).join(", "));
}

Result<std::optional<UnfinishedJob>> findUnfinishedJob(Camera& camera, DefectTable* defects, Naming naming) {
    JournalEntry changes = camera.journal().unfinished();
    if (changes.isEmpty())
        return std::nullopt;
    const Description& description = camera.description();
    Addresses inputs;
    for (const auto& entry : changes.before)
        for (const Feature* feature : description.featuresAt(entry.first))
            inputs.insert(feature->inputs.begin(), feature->inputs.end());
    inputs.merge(addressesOf(changes.before));
    LET_OR_RETURN(present, camera.recall(inputs));
    UnfinishedJob job{changes.task, describeDifferences(description, present, addressesOf(changes.before),
                                                        changes.takenBack(present), naming)};
    int slotsLeft = 0;
    for (const auto& [slot, change] : changes.slots) {
        LET_OR_RETURN(held, defects->look(slot));
        slotsLeft += held == change.after ? 1 : 0;
    }
    // Another unit with the same calibration may happen to have those slots so too.
    LET_OR_RETURN(sameUnit,
                  slotsLeft == 0 ? Result<bool>(false) : recordOf(camera, defects).map([](const UnitRecord& record) {
                      return record.isKnown();
                  }));
    if (sameUnit)
        job.leftBehind << Text::tr("changed defect slots (%1 of %2)").arg(slotsLeft).arg(changes.slots.size());
    LET_OR_RETURN(stored, camera.protocol().read(addressesOf(changes.storedBefore), Page::PowerOn));
    if (stored != changes.storedBefore && !(changes.task == Task::Store && stored == changes.storedAfter))
        job.leftBehind << (stored == changes.storedAfter
                               ? Text::tr("changed power-on settings")
                               : Text::tr("power-on settings that are half old and half new"));
    if (!job.leftBehind.empty())
        return job;
    camera.warnOf(keepUnfinishedJob(camera));
    return std::nullopt;
}

Result<> takeBackUnfinishedJob(Camera& camera, DefectTable* defects) {
    RETURN_ON_ERROR(camera.requireWritable());
    const JournalEntry changes = camera.journal().unfinished();
    RETURN_ON_ERROR(camera.run(changes.task, [&]() -> Result<> {
        if (!changes.storedBefore.empty()) {
            LET_OR_RETURN(record, recordOf(camera, defects));
            RETURN_ON_ERROR(storeRegisters(camera, record, changes.storedBefore));
            camera.forgetSettings();
        }
        LET_OR_RETURN(present, camera.read(addressesOf(changes.before)));
        RETURN_ON_ERROR(camera.setRegisters(changes.takenBack(present)));
        return changes.slots.empty() ? Result<>() : defects->takeBack(changes.slots);
    }));
    return keepUnfinishedJob(camera).map_error(afterWriting);
}

Result<> keepUnfinishedJob(Camera& camera) {
    return camera.journal().setUnfinished({});
}

} // namespace camtune
