#include "core/camera/storing.h"

#include "core/base/diagnostics.h"
#include "core/camera/backups.h"
#include "core/camera/flat_storing.h"
#include "core/camera/recovery.h"
#include "core/camera/unit.h"

namespace camtune {
namespace {

QString calibrationLeftOut() {
    return Text::tr("The calibration has been changed, and is not stored unless that is asked for too.");
}

bool isUnstored(const Unit& unit, const RawValues& live, const QString& key) {
    return live.contains(key) && lookUp(unit.record.stored(), key).value_or(live.at(key)) != live.at(key);
}

/// One job that makes the live state, or a part of it, permanent.
class Storing {
public:
    Storing(Unit& unit, const BackupKeeper& keeper, const Progress& progress)
        : unit_(unit), keeper_(keeper), progress_(progress) {}

    /// Reads the camera, and then runs `work`.
    Result<> run(const Work& work) {
        RETURN_ON_ERROR(requireWritable(unit_.options.access));
        RETURN_ON_ERROR(rollBackLoads(unit_, {Task::Store}));
        RETURN_ON_ERROR(unit_.transactions.run(Task::Store, [&]() -> Result<> {
            unit_.guard.relyOnAllHeld();
            LET_OR_RETURN(job, findUnfinishedJob(unit_, Naming::AsTyped));
            // Half a power-on page is finished by storing again.
            if (job && (job->task != Task::Store || !unit_.journal.unfinished().before.empty()))
                return badInput(describe(*job) + ' ' +
                                Text::tr("Nothing is stored until that has been put back or kept."));
            // A page is written only where it differs, so it may need no backup.
            LET_OR_RETURN(live, unit_.readWhole(unit_.parts().page ? Reading::Quick : Reading::Thorough, progress_));
            live_ = live;
            wasSilent_ = unit_.guard.wasSilentBeforeReading();
            LET_OR_RETURN(signs, unit_.signsRecord());
            hasLostChanges_ = signs ? signs->hasLostChanges() : unit_.record.hasLostChanges();
            return work();
        }));
        unit_.warnOf(backupOfWhatIsStored(unit_, overlaid(live_, storedFlat_)).and_then([this](const Backup& stored) {
            return keeper_.keepStored(unit_.description(), stored);
        }));
        return {};
    }

    Result<> intoPage(const StoreExtras& extras) {
        PowerOnPage& page = *unit_.parts().page;
        const RawValues wanted = withoutKind(live_, KeyKind::Defects);
        LET_OR_RETURN(held, unit_.readPage(keysOf(wanted), Ask::Again));
        LET_OR_RETURN(
            values, page.plan(held, wanted, extras.baud ? PowerOnPage::BaudRate::Store : PowerOnPage::BaudRate::Leave));
        if (values.empty())
            RETURN_ON_ERROR(requireStayedOn());
        if (const RawValues calibration = unit_.description().calibrationIn(values);
            !extras.calibration && !calibration.empty()) {
            values = without(values, keysOf(calibration));
            report.warnings << calibrationLeftOut();
        }
        report.bytes = values.size();
        report.baudStored = extras.baud && page.holdsBaud();
        const RawKeys tables = tablesToCommit(extras);
        if (!values.empty() || !tables.empty())
            RETURN_ON_ERROR(backUp({}));
        return writePage(unit_, values).and_then([&] { return commitTables(unit_, tables); });
    }

    Result<> intoSets(const StoreExtras& extras) {
        const std::vector<SetMemory*>& memories = unit_.parts().memories;
        SetMemory& memory = *memories.front();
        LET_OR_RETURN(named, UserSets(unit_, memory).resolve(extras.userSet));
        const bool isVerifiable = memory.facts.loading != SetMemory::Loading::OnlyIfAsked;
        const bool isKnown = unit_.record.isKnown();
        const RawKeys calibration = unit_.description().calibrationKeys();
        if (!isVerifiable && !extras.calibration &&
            std::ranges::any_of(calibration, [this](const QString& key) { return unit_.record.isInDoubt(key); }))
            return badInput(Text::tr("An earlier save of the calibration was not confirmed, so CamTune does not know "
                                     "which one is stored. Store the calibration too, or restore a backup."));
        // A table that is kept apart goes into the place of the set's number, if the user has named a set.
        std::vector<QStringList> targets{{named}};
        for (const SetMemory* other : std::span(memories).subspan(1))
            targets.push_back(extras.userSet.isEmpty() ? QStringList()
                                                       : other->facts.sets.mid(memory.facts.sets.indexOf(named), 1));
        RETURN_ON_ERROR(surveyChangedFlat());
        LET_OR_RETURN(surveys, backUp(targets));
        // Only the survey finds the power-on set of a camera that does not tell it.
        const QString& found = surveys.front().powerOn;
        const QString set = extras.userSet.isEmpty() && memory.facts.sets.contains(found) ? found : named;
        RETURN_ON_ERROR(requireStayedOn());
        warnOfLostChanges();
        RETURN_ON_ERROR(storeSurveyedFlat());
        if (!isVerifiable && !isKnown && !calibration.empty())
            report.warnings << Text::tr("The memory bank takes the calibration as it is now. CamTune has not changed "
                                        "this camera before, and cannot read what the bank held.");
        const RawKeys tables = tablesToCommit(extras);

        const RawValues spared =
            extras.calibration ? RawValues() : differing(restricted(surveys.front().start, calibration), live_);
        RETURN_ON_ERROR(withValues(spared, [&]() -> Result<> {
            LET_OR_RETURN(saved, storeInto(unit_, memory, set, overlaid(live_, spared), surveys.front()));
            notKept = saved.notKept;
            report.verified = saved.isVerified;
            return {};
        }));
        report.bytes = isVerifiable ? 0 : unit_.writablePart(live_).size();
        report.userSet = isVerifiable ? set : QString();
        report.lacksTables = !notKept.empty();
        if (!spared.empty())
            report.warnings << calibrationLeftOut();
        report.warnings << describeTablesNotKept(unit_, set, notKept);
        report.verified &= notKept.empty();
        report.defectsSaved |= unit_.defects && !unit_.hasCommit(defectsKey) && !notKept.contains(defectsKey);
        if (isVerifiable && memory.facts.choice == SetMemory::Choice::Fixed &&
            !memory.powerOnSet().value_or(std::nullopt))
            report.warnings << Text::tr("The camera does not say which set it starts with. See its manual.");

        return storeTablesApart(targets, surveys)
            .and_then([&] { return commitTables(unit_, tables); })
            .map_error([&](const Error& error) {
                return Error{error.kind,
                             error.message + ' ' +
                                 Text::tr("%1 is saved already, but a table that is kept apart may not be.").arg(set)};
            });
    }

    Result<> storeTablesApart(const std::vector<QStringList>& targets, const std::vector<UserSets::Survey>& surveys) {
        const std::vector<SetMemory*>& memories = unit_.parts().memories;
        for (std::size_t i = 1; i < memories.size(); ++i) {
            const QString place = targets[i].value(0, memories[i]->facts.sets.contains(surveys[i].powerOn)
                                                          ? surveys[i].powerOn
                                                          : memories[i]->facts.sets.front());
            if (place != surveys[i].powerOn ||
                lookUp(surveys[i].sets, place) != UserSets(unit_, *memories[i]).partIn(live_) ||
                !unit_.description().tableReadable)
                RETURN_ON_ERROR(storeInto(unit_, *memories[i], place, live_, surveys[i]));
        }
        return {};
    }

    Result<> onlyDefects() {
        RETURN_ON_ERROR(backUp({}));
        RETURN_ON_ERROR(requireStayedOn());
        warnOfLostChanges();
        return commitTables(unit_, {defectsKey});
    }

    Result<> onlyFlat(const FlatStoreRequest& request) {
        LET_OR_RETURN(switches, flatSwitches());
        RETURN_ON_ERROR(flat_.emplace(unit_).survey({request.bank}, request.mayBeBlind ? FlatStoring::Unread::Overwrite
                                                                                       : FlatStoring::Unread::Refuse));
        if (unit_.flat->isHearsay())
            report.warnings << Text::tr("The live table cannot be read. This is the one that CamTune has last sent to "
                                        "this unit, or else the stored one.");
        hasLostChanges_ = unit_.record.hasLostChanges();
        const bool storesSwitches = !switches.empty() && !unit_.description().userSets.empty();
        LET_OR_RETURN(named, storesSwitches ? UserSets(unit_, *unit_.parts().memories.front()).resolve({}) : QString());
        LET_OR_RETURN(surveys, backUp(storesSwitches ? std::vector{QStringList{named}} : std::vector<QStringList>()));
        RETURN_ON_ERROR(requireStayedOn());
        warnOfLostChanges();
        RETURN_ON_ERROR(storeSurveyedFlat());
        if (!switches.empty() && !storesSwitches)
            report.warnings << Text::tr("CamTune cannot store settings in the %1.").arg(unit_.description().name);
        if (!storesSwitches || differing(restricted(live_, switches), surveys.front().start).empty())
            return {};

        SetMemory& memory = *unit_.parts().memories.front();
        const UserSets::Survey& survey = surveys.front();
        report.userSet = memory.facts.sets.contains(survey.powerOn) ? survey.powerOn : named;
        const RawValues spared = differing(without(survey.start, switches), live_);
        return withValues(spared, [&] {
            return withoutValue(storeInto(unit_, memory, report.userSet, overlaid(live_, spared), survey));
        });
    }

    Result<> intoBank(const QString& bank) {
        SetMemory& memory = *unit_.parts().memories.front();
        LET_OR_RETURN(surveys, backUp({}));
        RETURN_ON_ERROR(requireStayedOn());
        if (bank != surveys.front().powerOn)
            return withoutValue(UserSets(unit_, memory).save(bank, live_, {}));
        if (!differing(unit_.description().calibrationIn(surveys.front().start), live_).empty())
            unit_.warn(Text::tr("The changed calibration is saved too. The backup holds the old one."));
        return withoutValue(storeInto(unit_, memory, bank, live_, surveys.front()));
    }

    StoreReport report;
    RawValues notKept;

private:
    Result<std::vector<UserSets::Survey>> backUp(const std::vector<QStringList>& targets) {
        std::optional<FlatBackup> flat = flat_ ? flat_->backup() : std::nullopt;
        if (flat)
            flat->live = flat_->start().at(flatKey);
        return backUpStoredState(unit_, live_, targets, LiveState::Stays, flat, keeper_, progress_);
    }

    /// The keys of the settings that decide on the correction. It refuses a correction that is switched off.
    Result<RawKeys> flatSwitches() {
        const FlatScheme& scheme = unit_.flat->scheme();
        QStringList names = scheme.storedWith;
        bool isOn = false;
        for (const FlatStep step : {FlatStep::Dark, FlatStep::White}) {
            LET_OR_RETURN(on, unit_.description().resolveNamed(scheme.switchesOf(step)));
            for (const Assignment& own : on) {
                RETURN_ON_ERROR(unit_.driver().readFeatures(std::array{own.feature}));
                names << own.feature->name;
            }
            isOn |= !scheme.runsOf(step).empty() &&
                    std::ranges::all_of(on, [this](const Assignment& own) { return unit_.settings().holds(own); });
        }
        if (!isOn)
            return badInput(Text::tr("The flat-field correction is switched off, as after a power cycle. Calibrate it "
                                     "first, or switch it on."));
        RawKeys keys;
        for (const auto& entry : valuesOfKind(live_, KeyKind::Setting))
            for (const StateItem& item : unit_.description().itemsIn({entry}, live_, Naming::AsTyped))
                if (item.feature && names.contains(item.feature->name, Qt::CaseInsensitive))
                    keys.insert(entry.first);
        return keys;
    }

    /// A store takes along a table that CamTune has changed, where a backup can hold the one that it replaces.
    Result<> surveyChangedFlat() {
        LET_OR_RETURN(live,
                      unit_.flat && unit_.record.stored().contains(flatKey) ? unit_.read({flatKey}) : RawValues());
        if (!isUnstored(unit_, live, flatKey))
            return {};
        if (const Result<> storable = requireStorableFlat(unit_);
            !storable || unit_.flat->opaque() || unit_.flat->isHearsay()) {
            report.warnings << (storable ? Text::tr("The flat-field correction has changes that are not stored. "
                                                    "\"flat store\" stores them.")
                                         : storable.error().message);
            return {};
        }
        return flat_.emplace(unit_).survey({QString()});
    }

    /// It comes before any set is loaded, which might bring the stored table back.
    Result<> storeSurveyedFlat() {
        if (!flat_)
            return {};
        LET_OR_RETURN(outcome, flat_->store());
        report.flat = outcome;
        if (const std::optional<FlatBackup> stored = flat_->backup())
            storedFlat_[flatKey] = stored->live;
        return {};
    }

    /// A camera that lost power before it was first read looks like one that has nothing to store.
    Result<> requireStayedOn() {
        if (!wasSilent_)
            return {};
        if (unit_.parts().page)
            RETURN_ON_ERROR(unit_.readPage(keysOf(withoutKind(live_, KeyKind::Defects)), Ask::IfUnknown));
        // Changes that are gone outweigh a witness, since the power-on set may only have been guessed.
        if (!hasLostChanges_ &&
            std::ranges::any_of(unit_.driver().steadyPart(unit_.writablePart(live_)), [this](const auto& entry) {
                return unit_.knownStoredValue(entry.first).value_or(entry.second) != entry.second;
            }))
            return {};
        return fail(ErrorKind::Mismatch, Text::tr("The camera fell silent for a moment. It may have been switched off "
                                                  "and lost your changes. Check them, and store again."));
    }

    void warnOfLostChanges() {
        if (hasLostChanges_)
            unit_.warn(Text::tr("This camera no longer has some changes that CamTune made in it, as after a power "
                                "cycle. Only what it holds now is stored."));
    }

    /// Those with a command of their own. The defect table is among them only if that is asked for.
    RawKeys tablesToCommit(const StoreExtras& extras) {
        RawKeys keys = keysOf(valuesOfKind(live_, KeyKind::GammaTable));
        std::erase_if(keys, [this](const QString& key) { return !unit_.hasCommit(key); });
        if (std::ranges::any_of(keys, [this](const QString& key) { return isUnstored(unit_, live_, key); }))
            report.warnings << Text::tr(
                "The camera acknowledged saving the gamma table. The saved table cannot be read back.");
        if (!unit_.hasCommit(defectsKey) || !isUnstored(unit_, live_, defectsKey))
            return keys;
        report.defectsSaved = extras.defects;
        if (extras.defects)
            keys.insert(defectsKey);
        else
            report.warnings << Text::tr(
                "The defect table has changes that are not stored. \"defects store\" stores them.");
        return keys;
    }

    /// A set is saved whole, so what it is to keep of its old values goes into the live settings for the while.
    Result<> withValues(const RawValues& values, const Work& work) {
        if (values.empty())
            return work();
        return unit_.transactions.runAndPutBack(Task::Store, unit_.writablePart(live_), [&]() -> Result<> {
            RETURN_ON_ERROR(unit_.write(values));
            RETURN_ON_ERROR(work());
            // The camera goes on starting with the set that has just been saved.
            unit_.transactions.keep(powerOnSetKey);
            return {};
        });
    }

    Unit& unit_;
    const BackupKeeper& keeper_;
    const Progress& progress_;
    RawValues live_;
    std::optional<FlatStoring> flat_;
    RawValues storedFlat_;
    bool wasSilent_ = false;
    bool hasLostChanges_ = false;
};

Result<> commitDefects(Unit& unit) {
    DefectList& defects = *unit.defects;
    LET_OR_RETURN(signs, unit.signsRecord());
    RETURN_ON_ERROR(defects.readRest());
    const RawValues live{{defectsKey, defects.raw()}};
    const bool hasWitness = isUnstored(unit, live, defectsKey);
    RETURN_ON_ERROR(unit.guard.confirm());
    unit.transactions.beforePermanentWrite();

    const std::size_t unanswered = unit.line().unanswered();
    const int losses = unit.guard.losses();
    Result<> saved = unit.parts().defects->commit();
    if (!saved && saved.error().kind == ErrorKind::Link)
        return saved;
    // A camera that has restarted instead holds what it had saved before, which may differ in any slot.
    if (!hasWitness && unit.line().unanswered() != unanswered)
        defects.doubt();
    const Result<> kept = defects.readRest().and_then([&] { return unit.guard.confirm(); });
    if (!saved && unit.guard.losses() == losses)
        return fail(saved.error().kind,
                    Text::tr("%1 The camera did not acknowledge that it saved the defect table. Store it again.")
                        .arg(saved.error().message));
    RETURN_ON_ERROR(kept);
    unit.record.setStored(live, live);
    if (signs)
        unit.warnOf(signs->afterStoringDefects());
    return {};
}

} // namespace

Result<QString> nameInJournal(Unit& unit) {
    if (!unit.parts().page)
        return unit.serialNumber();
    LET_OR_RETURN(calibration, unit.readPage(unit.description().calibrationKeys(), Ask::IfUnknown));
    QString name;
    for (const auto& entry : calibration)
        name += QString(entry.second).remove("0x");
    return name;
}

Result<> writePage(Unit& unit, const RawValues& values) {
    const RawValues calibration = unit.description().calibrationIn(values);
    LET_OR_RETURN(signs, calibration.empty() ? nullptr : unit.signsRecord());
    if (signs)
        RETURN_ON_ERROR(signs->beforeChange({.calibration = calibration}).map_error(withoutRecord));
    if (!values.empty()) {
        LET_OR_RETURN(before, unit.readPage(keysOf(values), Ask::IfUnknown));
        RETURN_ON_ERROR(unit.transactions.addToJournal({.storedBefore = before, .storedAfter = values}));
        RETURN_ON_ERROR(unit.guard.confirmIfInterrupted());
        unit.transactions.beforePermanentWrite();
        qCDebug(storeLog) << "write" << values.size() << "values into the power-on page";
        unit.record.forget(keysOf(values));
        // The calibration goes last, because the journal is found by it.
        RETURN_ON_ERROR(unit.parts().page->write(without(values, keysOf(calibration))));
        RETURN_ON_ERROR(unit.parts().page->write(calibration));
        unit.record.pin(values);
    }
    if (signs) {
        unit.warnOf(signs->afterChange({.calibration = calibration}));
        LET_OR_RETURN(name, nameInJournal(unit));
        unit.warnOf(unit.journal.rename(name));
    }
    // The whole page is now as the user wants it.
    JournalEntry unfinished = unit.journal.unfinished();
    unfinished.storedBefore = unfinished.storedAfter = {};
    unit.warnOf(unit.journal.setUnfinished(unfinished));
    return {};
}

Result<> commitTables(Unit& unit, const RawKeys& keys) {
    for (const QString& key : keys) {
        if (!unit.hasCommit(key))
            continue;
        qCDebug(storeLog) << "commit" << key;
        if (key == defectsKey) {
            RETURN_ON_ERROR(commitDefects(unit));
            continue;
        }
        LET_OR_RETURN(live, unit.read({key}));
        RETURN_ON_ERROR(unit.guard.confirm());
        unit.transactions.beforePermanentWrite();
        RETURN_ON_ERROR(unit.lut->withChannel(channelOf(key), [&] { return unit.parts().gamma->commit(); }));
        RETURN_ON_ERROR(unit.guard.confirm());
        unit.record.setStored(live, live);
    }
    return {};
}

Result<UserSets::Saved> storeInto(Unit& unit, SetMemory& memory, const QString& set, const RawValues& live,
                                  const UserSets::Survey& survey) {
    UserSets sets(unit, memory);
    const RawValues part = sets.partIn(live);
    if (const Result<> recorded = unit.record.beforeStoring(keysOf(part));
        !recorded && unit.needsRecordOf(keysOf(part)))
        return fail(withoutRecord(recorded.error()));
    LET_OR_RETURN(saved, sets.save(set, live, lookUp(survey.sets, set).value_or(RawValues())));
    RETURN_ON_ERROR(sets.startWith(set));

    // What the set does not keep is stored as it was before.
    unit.record.setStored(overlaid(part, restricted(survey.start, keysOf(saved.notKept))), live);
    RawValues unreadable = sets.partIn(unit.record.stored());
    std::erase_if(unreadable, [](const auto& entry) { return !entry.second.isEmpty(); });
    unit.record.forget(keysOf(unreadable));
    unit.warnOf(unit.record.flush());
    return UserSets::Saved{saved.notKept, saved.isVerified && (memory.facts.tellsChoice ||
                                                               memory.facts.choice != SetMemory::Choice::ByCommand)};
}

QStringList describeTablesNotKept(Unit& unit, const QString& set, const RawValues& notKept) {
    const Description& description = unit.description();
    QStringList sentences;
    if (!notKept.empty())
        sentences << Text::tr("%1 does not keep these, so they will be lost at power-off: %2.")
                         .arg(set, inWords(description.itemsIn(notKept, {}, Naming::AsTyped)).join(", "));
    if (unit.lut && !description.tableReadable && unit.parts().memories.size() == 1 &&
        unit.settings().valueOf(Known::lutEnable) != 0)
        sentences << Text::tr(
                         "It is not known whether a user set holds these: %1. Check them after the next power cycle.")
                         .arg(Text::tr("the gamma curve"));
    return sentences;
}

Result<StoreReport> store(Unit& unit, const StoreExtras& extras, const BackupKeeper& keeper, const Progress& progress) {
    CAMTUNE_ASSERT(unit.description().powerOnMemory != PowerOnMemory::None);
    Storing storing(unit, keeper, progress);
    RETURN_ON_ERROR(
        storing.run([&] { return unit.parts().page ? storing.intoPage(extras) : storing.intoSets(extras); }));
    return storing.report;
}

Result<> storeDefects(Unit& unit, const BackupKeeper& keeper, const Progress& progress) {
    const Description& description = unit.description();
    RETURN_ON_ERROR(requireWritable(unit.options.access));
    RETURN_ON_ERROR(requireWritableDefects(description));
    Storing storing(unit, keeper, progress);
    if (unit.hasCommit(defectsKey))
        return storing.run([&] { return storing.onlyDefects(); });
    if (description.userSets.empty())
        return badInput(Text::tr("The %1 has no way to store its defect table.").arg(description.name));

    RETURN_ON_ERROR(storing.run([&] { return storing.intoSets({.defects = true}); }));
    if (storing.notKept.contains(defectsKey))
        return fail(ErrorKind::Mismatch,
                    Text::tr("%1 does not keep the defect table, so the table will be lost at power-off. "
                             "The present settings have been stored there.")
                        .arg(storing.report.userSet));
    unit.warn(Text::tr("This camera keeps its defect table in %1, so the present settings have been stored there too.")
                  .arg(storing.report.userSet));
    for (const QString& warning : storing.report.warnings)
        unit.warn(warning);
    return {};
}

Result<StoreReport> storeFlat(Unit& unit, const FlatStoreRequest& request, const BackupKeeper& keeper,
                              const Progress& progress) {
    RETURN_ON_ERROR(requireStorableFlat(unit));
    if (unit.flat->opaque() && !unit.flat->scheme().isPermanent && !request.mayBeBlind)
        return badInput(Text::tr("This overwrites the flat-field correction that the camera has stored, which cannot "
                                 "be read and so has no backup.") +
                        ' ' + Text::tr("Use --force to do it all the same."));
    Storing storing(unit, keeper, progress);
    return storing.run([&] { return storing.onlyFlat(request); }).map([&] {
        storing.report.verified = !unit.flat->opaque();
        return storing.report;
    });
}

Result<> saveBank(Unit& unit, int number, const BackupKeeper& keeper) {
    const Progress none;
    Storing storing(unit, keeper, none);
    return storing.run([&] { return storing.intoBank(QString::number(number)); });
}

} // namespace camtune
