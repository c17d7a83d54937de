#include "core/camera/backups.h"

#include "core/base/document.h"
#include "core/camera/flat_storing.h"
#include "core/camera/recovery.h"
#include "core/camera/storing.h"
#include "core/camera/unit.h"
#include "core/imaging/frame_record.h"

namespace camtune {
namespace {

using Surveys = std::vector<UserSets::Survey>;

Result<Backup> backupOf(Unit& unit, const RawValues& state, Ask ask = Ask::Again) {
    LET_OR_RETURN(serialNumber, unit.serialNumber());
    Backup backup{{}, timeStamp(), serialNumber,          without(state, RawKeys{defectsKey, flatKey}),
                  {}, {},          unit.options.simulated};
    if (state.contains(flatKey) && unit.description().flatScheme->table)
        backup.flat = FlatBackup{state.at(flatKey)};
    if (state.contains(defectsKey))
        backup.defects = defectsIn(state.at(defectsKey)).value_or(DefectEntries());
    if (unit.parts().page) {
        LET_OR_RETURN(page, unit.readPage(keysOf(backup.live), ask));
        backup.powerOn = page;
    }
    return backup;
}

/// Its live state is the stored one too, unless the present one is about to be lost.
Result<Backup> backupOfStored(Unit& unit, RawValues state, const Surveys& surveys, LiveState liveState) {
    const Description& description = unit.description();
    for (auto& [key, value] : state)
        if (unit.hasCommit(key))
            value = lookUp(unit.record.stored(), key).value_or(value);
    for (const UserSets::Survey& survey : liveState == LiveState::Stays ? surveys : Surveys())
        state = survey.isGuessed ? state : overlaid(state, survey.start);
    LET_OR_RETURN(backup, backupOf(unit, state));
    // Live settings that a restore would refuse must not stand in the way of the stored ones.
    if (unit.parts().page && !description.precheckValues(backup.powerOn, description.settingsIn(backup.live)))
        backup.live = backup.powerOn;

    for (std::size_t i = 0; i < surveys.size(); ++i) {
        const SetMemory::Facts& facts = unit.parts().memories[i]->facts;
        for (const auto& [name, values] : surveys[i].sets)
            if (facts.sets.contains(name) || name == facts.choiceKey)
                backup.sets[name] = values;
        if (!surveys[i].powerOn.isEmpty() && facts.choice != SetMemory::Choice::Fixed)
            backup.startsWith[facts.choiceKey] = quoted(surveys[i].powerOn);
    }
    // A memory bank that is as the live state needs no format of its own.
    if (description.memoryBanks && backup.sets.size() == 1 &&
        backup.sets.begin()->second == description.settingsIn(backup.live))
        backup.sets.clear();
    return backup;
}

Result<RawValues> flatTableForBackup(Unit& unit, FlatInBackup wanted) {
    if (!requireFlatTable(unit.description()))
        return RawValues();
    if (wanted == FlatInBackup::IfAtHand && !unit.flat->isAtHand()) {
        unit.warn(Text::tr("The backup does not hold the flat-field table, which takes over half a minute to read. "
                           "\"backup --with-flat\" includes it."));
        return RawValues();
    }
    if (FlatField& flat = *unit.flat; flat.isHearsay()) {
        LET_OR_RETURN(stored, flat.blind()->stored(wanted == FlatInBackup::Always ? Reading::Thorough : Reading::Quick,
                                                   flat.progress));
        if (flat.blind()->known() != stored)
            unit.warn(Text::tr("The backup holds the stored flat-field table. The one that was sent later cannot be "
                               "read, and may be gone."));
        return RawValues{{flatKey, stored}};
    }
    const Result<std::vector<int>> words =
        unit.flat->present(Reading::Thorough).and_then([&](const RawValues&) { return unit.flat->read(); });
    if (!words && wanted == FlatInBackup::IfAtHand && words.error().kind == ErrorKind::Refused) {
        unit.warn(Text::tr("The backup does not hold the flat-field table: %1").arg(words.error().message));
        return RawValues();
    }
    return words.map([](const std::vector<int>& own) { return RawValues{{flatKey, rawOfFlat(own)}}; });
}

/// What a restore leaves in one memory.
struct SetsPlan {
    std::map<QString, RawValues> sets;
    QString powerOn; ///< Empty if the memory's survey is to tell.
};

Result<SetsPlan> planSets(Unit& unit, SetMemory& memory, const Backup& backup, const RawValues& wanted) {
    UserSets sets(unit, memory);
    SetsPlan plan{restricted(backup.sets, RawKeys(memory.facts.sets.begin(), memory.facts.sets.end())),
                  unquoted(lookUp(backup.startsWith, memory.facts.choiceKey).value_or(quoted({})))};
    if (plan.powerOn.isEmpty() && !plan.sets.empty())
        plan.powerOn = plan.sets.begin()->first;
    // The backup may hold what the camera started with, but not in which set.
    const std::optional<RawValues> start = lookUp(backup.sets, memory.facts.choiceKey);
    if (plan.powerOn.isEmpty() && (start || memory.facts.choiceKey == powerOnSetKey)) {
        LET_OR_RETURN(set, sets.resolve({}));
        plan = {{{set, start.value_or(sets.partIn(wanted))}}, set};
    }
    return plan;
}

/// One run of restore().
class Restoring {
public:
    Restoring(Unit& unit, const Backup& backup, const Progress& progress)
        : unit_(unit), backup_(backup), progress_(progress) {
        RawValues state = backup.live;
        if (backup.defects && unit.defects)
            state[defectsKey] = rawOf(*backup.defects);
        wanted_ = unit.writablePart(state);
    }

    Result<> run(const BackupKeeper& keeper) {
        const Description& description = unit_.description();
        LET_OR_RETURN(live, unit_.readWhole(Reading::Thorough, progress_));
        RETURN_ON_ERROR(description.precheckValues(live, wanted_));
        if (backup_.defects && unit_.defects && !description.defectsWritable &&
            !haveSamePoints(*backup_.defects, unit_.defects->entries()))
            unit_.warnOf(requireWritableDefects(description));
        LET_OR_RETURN(toStore, planPage());

        const std::vector<SetMemory*> memories =
            description.powerOnMemory == PowerOnMemory::None ? std::vector<SetMemory*>() : unit_.parts().memories;
        std::vector<SetsPlan> plans;
        std::vector<QStringList> targets;
        for (SetMemory* memory : memories) {
            LET_OR_RETURN(plan, planSets(unit_, *memory, backup_, wanted_));
            for (const auto& entry : plan.sets)
                RETURN_ON_ERROR(description.precheckValues(live, entry.second));
            const RawKeys names = keysOf(plan.sets);
            targets.emplace_back(names.begin(), names.end());
            if (!plan.powerOn.isEmpty() && !names.contains(plan.powerOn))
                targets.back() << plan.powerOn;
            plans.push_back(plan);
        }
        FlatStoring flat(unit_);
        if (backup_.flat)
            RETURN_ON_ERROR(flat.survey(banksIn(*backup_.flat)));
        LET_OR_RETURN(surveys, backUpStoredState(unit_, live, targets, LiveState::IsReplaced,
                                                 backup_.flat ? flat.backup() : std::nullopt, keeper, progress_));
        RETURN_ON_ERROR(tieForeignSignsToPort());

        if (unit_.parts().page) {
            RETURN_ON_ERROR(writePage(unit_, toStore));
            // Whether a write to the power-on page reaches the live one too is not documented.
            if (!toStore.empty())
                unit_.invalidateSettings();
            start_ = description.settingsIn(backup_.powerOn);
        }
        // A value that the camera refuses must show before a set is overwritten.
        RETURN_ON_ERROR(writeLive(wanted_));
        for (std::size_t i = 0; i < memories.size(); ++i)
            RETURN_ON_ERROR(restoreSets(*memories[i], plans[i], surveys[i]));
        if (!memories.empty())
            RETURN_ON_ERROR(writeLive(wanted_));
        // These are saved even if the live ones matched, since the saved ones cannot be read.
        RETURN_ON_ERROR(commitTables(unit_, keysOf(wanted_)));
        if (backup_.flat)
            RETURN_ON_ERROR(flat.restore(*backup_.flat));
        report.storedBytes = toStore.size();
        report.defectsSaved |= wanted_.contains(defectsKey) && unit_.hasCommit(defectsKey);
        warnOfOtherStart();
        return {};
    }

    RestoreReport report;

private:
    Result<RawValues> planPage() {
        if (!unit_.parts().page)
            return RawValues();
        const RawValues wanted = unit_.description().settingsIn(backup_.powerOn);
        LET_OR_RETURN(held, unit_.readPage(keysOf(unit_.description().settingsIn(unit_.settings().raw)), Ask::Again));
        RETURN_ON_ERROR(unit_.description().precheckValues(held, wanted));
        return unit_.parts().page->plan(held, wanted, PowerOnPage::BaudRate::Leave);
    }

    Result<> tieForeignSignsToPort() {
        LET_OR_RETURN(signs, unit_.signsRecord());
        if (!signs)
            return {};
        LET_OR_RETURN(history, readHistory(unit_, progress_));
        if (doubtsAboutUnit(backup_.signs(unit_.description()), history.present, history.hasHad).empty())
            return {};
        return signs->tieToPort(unit_.options.port).map_error(withoutRecord);
    }

    Result<> writeLive(const RawValues& values) {
        LET_OR_RETURN(change, unit_.write(values));
        report.notRestored << change.skipped;
        report.notRestored.removeDuplicates();
        return unit_.guard.confirm();
    }

    Result<> restoreSets(SetMemory& memory, SetsPlan plan, const UserSets::Survey& survey) {
        UserSets sets(unit_, memory);
        if (plan.powerOn.isEmpty()) {
            plan.powerOn = memory.facts.sets.contains(survey.powerOn) ? survey.powerOn : memory.facts.sets.front();
            plan.sets[plan.powerOn] = sets.partIn(wanted_);
        }
        const auto fill = [&](const RawValues& values) {
            return writeLive(values).and_then([&] { return unit_.readWhole(Reading::Quick, progress_); });
        };
        for (const auto& [name, values] : without(plan.sets, RawKeys{plan.powerOn})) {
            LET_OR_RETURN(live, fill(values));
            RETURN_ON_ERROR(sets.save(name, live, lookUp(survey.sets, name).value_or(RawValues())));
            RETURN_ON_ERROR(sets.startWith(survey.powerOn.isEmpty() ? plan.powerOn : survey.powerOn));
        }

        const bool isForSettings = memory.facts.choiceKey == powerOnSetKey;
        report.bankSaved = memory.facts.loading == SetMemory::Loading::OnlyIfAsked;
        if (const std::optional<RawValues> values = lookUp(plan.sets, plan.powerOn)) {
            LET_OR_RETURN(live, fill(*values));
            LET_OR_RETURN(saved, storeInto(unit_, memory, plan.powerOn, live, survey));
            const RawValues& notKept = saved.notKept;
            report.bankSaved |= isForSettings && !saved.isVerified;
            report.warnings << (isForSettings ? describeTablesNotKept(unit_, plan.powerOn, notKept) : QStringList());
            report.userSetSaved |= isForSettings;
            report.defectsSaved |= values->contains(defectsKey) && !notKept.contains(defectsKey);
            start_ = overlaid(start_, *values);
        } else {
            RETURN_ON_ERROR(sets.startWith(plan.powerOn));
            const RawValues held = lookUp(survey.sets, plan.powerOn).value_or(RawValues());
            LET_OR_RETURN(live, unit_.recall(keysOf(held)));
            unit_.record.setStored(unit_.driver().steadyPart(held), live);
            start_ = overlaid(start_, held);
        }
        if (isForSettings && !report.bankSaved)
            report.userSet = plan.powerOn;
        return {};
    }

    void warnOfOtherStart() {
        const RawValues live = unit_.driver().steadyPart(wanted_);
        const QStringList changes =
            unit_.description().describe(restricted(start_, keysOf(live)), live, start_, Naming::AsTyped);
        if (!changes.empty())
            report.warnings << Text::tr("The backup's live settings differ from its stored ones. After the next "
                                        "power-off the camera will have: %1.")
                                   .arg(shortened(changes, 12).join(", "));
    }

    Unit& unit_;
    const Backup& backup_;
    const Progress& progress_;
    RawValues wanted_;
    RawValues start_; ///< What the camera now starts with.
};

} // namespace

Result<Backup> backUp(Unit& unit, const Progress& progress, FlatInBackup flat) {
    if (unit.lut && !unit.description().tableReadable)
        unit.warn(Text::tr("The gamma table cannot be read, so the backup does not hold it."));
    if (const QString lacking = describeWriteOnly(unit.description().listed); !lacking.isEmpty())
        unit.warn(lacking);
    return valueThrough([&](const Work& work) { return unit.transactions.confirmed(work); },
                        [&]() -> Result<Backup> {
                            LET_OR_RETURN(state, unit.readWhole(Reading::Thorough, progress));
                            LET_OR_RETURN(table, flatTableForBackup(unit, flat));
                            return backupOf(unit, overlaid(state, table));
                        });
}

Result<Backup> backupOfWhatIsStored(Unit& unit, const RawValues& live) {
    RawValues stored = restricted(unit.record.stored(), keysOf(live));
    std::erase_if(stored, [](const auto& entry) { return entry.second.isEmpty(); });
    LET_OR_RETURN(backup, backupOf(unit, overlaid(live, stored), Ask::IfUnknown));
    backup.live = overlaid(backup.live, unit.description().settingsIn(backup.powerOn));
    return backup;
}

Result<UnitHistory> readHistory(Unit& unit, const Progress& progress) {
    const Description& description = unit.description();
    UnitHistory history;
    RETURN_ON_ERROR(unit.transactions.confirmed([&]() -> Result<> {
        LET_OR_RETURN(serialNumber, unit.serialNumber());
        // A restore needs the choice of the set, so a camera that cannot tell it fails before anything is written.
        LET_OR_RETURN(live, unit.read({powerOnSetKey}).and_then([&](const RawValues&) {
            return unit.parts().page ? unit.readPage(description.calibrationKeys(), Ask::IfUnknown)
                                     : unit.read(description.calibrationKeys());
        }));
        history.present = {serialNumber, live, {}};
        history.stored = {serialNumber, overlaid(live, description.calibrationIn(unit.record.stored())), {}};
        if (unit.defects)
            RETURN_ON_ERROR(unit.defects->readRest(progress, Reading::Thorough));
        LET_OR_RETURN(signs, unit.signsRecord());
        if (signs)
            history.hasHad = [record = *signs](const UnitSigns& earlier) { return record.hasHad(earlier); };
        if (unit.defects && description.defectsWritable) {
            history.present.defects = unit.defects->entries();
            history.stored.defects = unit.defects->stored();
        }
        return {};
    }));
    return history;
}

Result<Surveys> backUpStoredState(Unit& unit, const RawValues& live, std::vector<QStringList> targets,
                                  LiveState liveState, const std::optional<FlatBackup>& flat,
                                  const BackupKeeper& keeper, const Progress& progress) {
    if (unit.defects)
        RETURN_ON_ERROR(unit.defects->readRest(progress, Reading::Thorough));
    RETURN_ON_ERROR(unit.signsRecord());
    const std::vector<SetMemory*> memories =
        unit.description().powerOnMemory == PowerOnMemory::None ? std::vector<SetMemory*>() : unit.parts().memories;
    targets.resize(memories.size());
    Surveys surveys;
    for (SetMemory* memory : memories) {
        LET_OR_RETURN(assumed, UserSets(unit, *memory).assume(live));
        surveys.push_back(assumed);
    }
    const bool loadsSets = !memories.empty() && memories.front()->facts.loading != SetMemory::Loading::OnlyIfAsked;

    // Reading a set replaces the live state for a while, so a first backup holds that.
    LET_OR_RETURN(first, backupOfStored(unit, live, surveys, loadsSets ? LiveState::IsReplaced : liveState));
    first.flat = flat;
    RETURN_ON_ERROR(unit.guard.confirm());
    LET_OR_RETURN(path, keeper.keep(unit.description(), first));
    if (!loadsSets)
        return surveys;

    for (std::size_t i = 0; i < memories.size(); ++i) {
        LET_OR_RETURN(survey, UserSets(unit, *memories[i]).survey(targets[i], live));
        surveys[i] = survey;
        for (const QString& set : targets[i])
            if (!survey.sets.contains(set))
                unit.warn(Text::tr("%1 could not be read, so the backup does not hold what was in it.").arg(set));
            else if (!UserSets(unit, *memories[i]).mayLoad())
                unit.warn(
                    Text::tr("%1 could not be read. The backup holds what CamTune takes to have been in it.").arg(set));
    }
    LET_OR_RETURN(second, backupOfStored(unit, live, surveys, liveState));
    second.flat = flat;
    return keeper.replace(path, unit.description(), second).map([&] { return surveys; });
}

Result<RestoreReport> restore(Unit& unit, const Backup& backup, const BackupKeeper& keeper, const Progress& progress) {
    RETURN_ON_ERROR(requireWritable(unit.options.access));
    // A restore is the way out of any state, so it goes on also if the earlier values no longer fit.
    if (const Result<> back = rollBackLoads(unit, {Task::Store, Task::Reset, Task::Restore});
        !back && isOutOfReach(back.error()))
        return fail(back.error());
    Restoring restoring(unit, backup, progress);
    RETURN_ON_ERROR(unit.transactions.run(Task::Restore, [&] { return restoring.run(keeper); }));
    unit.warnOf(unit.journal.setUnfinished({}));
    if (restoring.report.notRestored.empty() && unit.description().powerOnMemory != PowerOnMemory::None) {
        Backup stored = backup;
        stored.created = timeStamp();
        stored.serialNumber = unit.serialNumber().value_or(QString());
        stored.simulated = unit.options.simulated;
        unit.warnOf(keeper.keepStored(unit.description(), stored));
    }
    return restoring.report;
}

} // namespace camtune
