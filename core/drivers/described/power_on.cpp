#include "core/drivers/described/power_on.h"

#include "core/base/text.h"
#include "core/drivers/described/register_camera.h"

namespace camtune {
namespace {

Addresses storedAddresses(const RegisterMap& description) {
    return description.addressesWith({RegisterRole::Setting, RegisterRole::Calibration, RegisterRole::Link});
}

Result<> requireFinished(RegisterCamera& camera) {
    LET_OR_RETURN(job, camera.findUnfinishedJob());
    // A store that was cut off is finished by storing again.
    const JournalEntry& changes = camera.journal().unfinished();
    if (!job || (job->task == Task::Store && changes.before.empty() && changes.slots.empty()))
        return {};
    return badInput(describe(*job) + ' ' + Text::tr("Nothing is stored until that has been put back or kept."));
}

/// A camera that lost power before it was first read looks like one that has nothing to store.
tl::unexpected<Error> mayHaveLostAll() {
    return fail(ErrorKind::Mismatch,
                Text::tr("The camera fell silent for a moment, and now holds nothing that is not stored. It may have "
                         "been switched off and lost your changes. Check them, and store again."));
}

void warnOfLostChanges(RegisterCamera& camera, const UnitRecord& record) {
    if (record.hasLostChanges())
        camera.warn(Text::tr("This camera no longer has the changes that CamTune last made in it. It may have been "
                             "switched off since, and then they are not stored."));
}

QString calibrationLeftOut() {
    return Text::tr("The calibration has been changed, and is not stored unless that is asked for too.");
}

/// One run of RegisterStore::store().
struct Storing {
    RegisterCamera& camera;
    StoreExtras extras;
    const BackupKeeper& keeper;
    const Progress& progress;
    Registers live{};
    StoreReport report{};

    Result<> intoBank() {
        const Addresses calibration = camera.description().addressesWith({RegisterRole::Calibration});
        LET_OR_RETURN(record, UnitRecord::of(camera, {}));
        if (camera.guard().wasSilentBeforeFirstReading() &&
            (record.present() == record.stored() || record.hasLostChanges()))
            return mayHaveLostAll();
        if (!extras.calibration && record.isInDoubt(calibration))
            return badInput(Text::tr("An earlier save of the calibration was not confirmed, so CamTune does not know "
                                     "which one is stored. Store the calibration too, or restore a backup."));
        warnOfLostChanges(camera, record);
        const Registers own = differing(restricted(record.stored().registers, calibration), live);
        RETURN_ON_ERROR(camera.backUpStoredState(keeper));
        report.bytes = live.size();
        report.verified = false;
        if (!record.isKnown())
            report.warnings << Text::tr("The memory bank takes the calibration as it is now. CamTune has not changed "
                                        "this camera before, and cannot read what the bank held.");
        if (extras.calibration || own.empty())
            return savePowerOnBank(camera);

        // A bank is saved whole, so the stored calibration goes into the live settings for the while.
        report.warnings << calibrationLeftOut();
        return camera.runAndPutBack(Task::Store, [&] {
            return camera.setRegisters(own).and_then([&](const Change&) { return savePowerOnBank(camera); });
        });
    }

    Result<> intoPage() {
        const RegisterMap& description = camera.description();
        LET_OR_RETURN(powerOn, readPowerOn(camera));
        Registers words = differing(live, powerOn);
        const bool stayedOn = !words.empty();
        if (camera.guard().wasSilentBeforeFirstReading() && !stayedOn)
            return mayHaveLostAll();
        const auto leaveOut = [&](RegisterRole role) {
            return std::erase_if(words, [&](const auto& entry) {
                       return description.registers.at(entry.first).role == role;
                   }) > 0;
        };
        if (!extras.baud)
            leaveOut(RegisterRole::Link);
        if (!extras.calibration && leaveOut(RegisterRole::Calibration))
            report.warnings << calibrationLeftOut();
        for (auto& [address, word] : words)
            word &= static_cast<Word>(~description.registers.at(address).alwaysZero);
        words = differing(words, powerOn);

        DefectTable* defects = camera.defects();
        const bool firstReading = defects && extras.defects && !defects->isRead();
        if (defects && extras.defects)
            RETURN_ON_ERROR(defects->readUnderMark(progress, DefectList::Reading::Thorough));
        LET_OR_RETURN(record, recordOf(camera, progress,
                                       words.empty() ? DefectList::Reading::Quick : DefectList::Reading::Thorough));
        const bool tablePending = record.present().defects != record.stored().defects;
        if (firstReading && camera.guard().wasSilentBeforeMark() && !stayedOn && !tablePending)
            return mayHaveLostAll();
        if (tablePending && !extras.defects)
            report.warnings << Text::tr(
                "The defect table has changes that are not stored. \"defects store\" stores them.");
        report.bytes = words.size();
        report.defectsSaved = tablePending && extras.defects;

        if (!words.empty() || report.defectsSaved)
            RETURN_ON_ERROR(camera.backUpStoredState(keeper, progress));
        RETURN_ON_ERROR(storeRegisters(camera, record, words));
        return report.defectsSaved ? saveDefectTable(camera, progress) : Result<>();
    }
};

} // namespace

Result<Registers> readPowerOn(RegisterCamera& camera) {
    return camera.protocol().read(storedAddresses(camera.description()), Page::PowerOn);
}

Result<> storeRegisters(RegisterCamera& camera, const Registers& words) {
    RETURN_ON_ERROR(camera.requireWritable());
    if (!words.empty())
        camera.forgetPowerOnPage();
    std::size_t done = 0;
    for (const RegisterRun& run : runsOf(words)) {
        if (const Result<> stored = camera.protocol().store(run); !stored)
            return fail(
                stored.error().kind,
                Text::tr("%1 Bytes stored and verified: %2 of %3. The power-on settings are now a mix of old and "
                         "new: store again to finish, or restore the backup to undo it.")
                    .arg(stored.error().message)
                    .arg(done)
                    .arg(words.size()));
        done += run.words.size();
    }
    return camera.rest();
}

Result<> storeRegisters(RegisterCamera& camera, UnitRecord& record, const Registers& words) {
    const UnitState present = record.present();
    const UnitState wanted{overlaid(present.registers, restricted(words, keysOf(present.registers))), present.defects};
    if (wanted != present)
        RETURN_ON_ERROR(record.noteComing(wanted));
    LET_OR_RETURN(before, camera.protocol().read(keysOf(words), Page::PowerOn));
    RETURN_ON_ERROR(camera.noteInJournal(
        {.before = {}, .after = {}, .bits = {}, .slots = {}, .storedBefore = before, .storedAfter = words}));
    RETURN_ON_ERROR(camera.guard().confirmIfInterrupted());
    // The calibration goes last, because the journal is found by it.
    const Registers calibration = restricted(words, keysOf(present.registers));
    RETURN_ON_ERROR(storeRegisters(camera, differing(words, calibration)));
    RETURN_ON_ERROR(storeRegisters(camera, calibration));
    if (wanted != present) {
        record.noteReached(wanted);
        LET_OR_RETURN(unit, camera.unitName());
        camera.warnOf(camera.journal().rename(unit));
    }
    // The whole page is now as the user wants it.
    JournalEntry unfinished = camera.journal().unfinished();
    unfinished.storedBefore = unfinished.storedAfter = {};
    camera.warnOf(camera.journal().setUnfinished(unfinished));
    return {};
}

Result<UnitRecord> recordOf(RegisterCamera& camera, const Progress& progress, DefectList::Reading how) {
    DefectTable* defects = camera.defects();
    if (defects)
        RETURN_ON_ERROR(defects->readRest(progress, how));
    return UnitRecord::of(camera, defects ? defects->map().entries() : DefectEntries());
}

Result<Registers> readSettingsToStore(RegisterCamera& camera) {
    camera.guard().relyOn(keysOf(restricted(camera.known(), camera.description().stateAddresses())));
    LET_OR_RETURN(live, camera.read(storedAddresses(camera.description())));
    return requireFinished(camera).map([&] { return live; });
}

Result<StoreReport> RegisterStore::store(StoreExtras extras, const BackupKeeper& keeper, const Progress& progress) {
    const RegisterMap& description = camera_.description();
    Storing storing{camera_, extras, keeper, progress};
    RETURN_ON_ERROR(camera_.run(Task::Store, [&]() -> Result<> {
        LET_OR_RETURN(live, readSettingsToStore(camera_));
        if (const Rule* rule = brokenRule(description, live))
            return badInput(
                Text::tr("The camera is in a forbidden state, which is not stored: %1").arg(rule->explain(live)));
        storing.live = live;

        return description.memoryBanks ? storing.intoBank() : storing.intoPage();
    }));
    storing.report.baudStored = extras.baud && !description.addressesWith({RegisterRole::Link}).empty();
    return storing.report;
}

Result<> saveDefectTable(RegisterCamera& camera, const Progress& progress) {
    DefectTable& defects = *camera.defects();
    LET_OR_RETURN(record, UnitRecord::of(camera, defects.map().entries()));
    RETURN_ON_ERROR(camera.guard().confirmMark());
    RETURN_ON_ERROR(defects.save(progress));
    record.noteStored(record.present());
    return {};
}

Result<> DefectTable::store(const BackupKeeper& keeper, const Progress& progress) {
    RETURN_ON_ERROR(camera_.requireWritable());
    return camera_.confirmed([&]() -> Result<> {
        RETURN_ON_ERROR(requireFinished(camera_));
        const bool seenBefore = isRead();
        RETURN_ON_ERROR(readUnderMark(progress, Reading::Thorough));
        LET_OR_RETURN(record, UnitRecord::of(camera_, map().entries()));
        if (!seenBefore && camera_.guard().wasSilentBeforeMark() && record.present() == record.stored())
            return mayHaveLostAll();
        warnOfLostChanges(camera_, record);
        RETURN_ON_ERROR(camera_.backUpStoredState(keeper, progress));
        return saveDefectTable(camera_, progress);
    });
}

} // namespace camtune
