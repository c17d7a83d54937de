#include "recovery.h"

#include "power_on.h"
#include "text.h"

namespace camtune {

QString describe(const UnfinishedJob& job) {
    constexpr qsizetype mostListed = 12;
    return Text::tr("A job on this camera was not finished: %1. It has left: %2.")
        .arg(labelOf(job.task), shortened(job.leftBehind, mostListed).join(", "));
}

Result<std::optional<UnfinishedJob>> findUnfinishedJob(Camera& camera, DefectTable* defects, Naming naming) {
    Traces traces = camera.journal().unfinished();
    if (traces.isEmpty())
        return std::nullopt;
    const Description& description = camera.description();
    Addresses inputs;
    for (const auto& entry : traces.before)
        for (const Feature* feature : description.featuresAt(entry.first))
            inputs.insert(feature->inputs.begin(), feature->inputs.end());
    inputs.merge(addressesOf(traces.before));
    LET_OR_RETURN(present, camera.recall(inputs));
    UnfinishedJob job{traces.task, describeDifferences(description, present, addressesOf(traces.before),
                                                       traces.takenBack(present), naming)};
    int slotsLeft = 0;
    for (const auto& [slot, change] : traces.slots) {
        LET_OR_RETURN(held, defects->look(slot));
        slotsLeft += held == change.after ? 1 : 0;
    }
    // Another unit with the same calibration may happen to have those slots so too.
    LET_OR_RETURN(sameUnit,
                  slotsLeft == 0 ? Result<bool>(false) : recordOf(camera, defects).map([](const UnitRecord& record) {
                      return record.isKnown();
                  }));
    if (sameUnit)
        job.leftBehind << Text::tr("changed defect slots (%1 of %2)").arg(slotsLeft).arg(traces.slots.size());
    LET_OR_RETURN(stored, camera.protocol().read(addressesOf(traces.storedBefore), Page::PowerOn));
    if (stored != traces.storedBefore && !(traces.task == Task::Store && stored == traces.storedAfter))
        job.leftBehind << (stored == traces.storedAfter ? Text::tr("changed power-on settings")
                                                        : Text::tr("power-on settings that are half old and half new"));
    if (!job.leftBehind.empty())
        return job;
    camera.warnOf(keepUnfinishedJob(camera));
    return std::nullopt;
}

Result<> takeBackUnfinishedJob(Camera& camera, DefectTable* defects) {
    RETURN_ON_ERROR(camera.requireWritable());
    const Traces traces = camera.journal().unfinished();
    RETURN_ON_ERROR(camera.run(traces.task, [&]() -> Result<> {
        if (!traces.storedBefore.empty()) {
            LET_OR_RETURN(record, recordOf(camera, defects));
            RETURN_ON_ERROR(storeRegisters(camera, record, traces.storedBefore));
            camera.forgetSettings();
        }
        LET_OR_RETURN(present, camera.read(addressesOf(traces.before)));
        RETURN_ON_ERROR(camera.setRegisters(traces.takenBack(present)));
        return traces.slots.empty() ? Result<>() : defects->takeBack(traces.slots);
    }));
    return keepUnfinishedJob(camera).map_error(afterWriting);
}

Result<> keepUnfinishedJob(Camera& camera) {
    return camera.journal().setUnfinished({});
}

} // namespace camtune
