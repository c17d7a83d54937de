#include "app/window/storage_actions.h"

#include "core/base/text.h"
#include "core/model/panel_order.h"
#include "core/model/plain_words.h"
#include "core/storage/restore.h"
#include "widgets/features/difference_dialog.h"
#include "widgets/style/controls.h"

#include <QComboBox>
#include <QFileInfo>
#include <QInputDialog>
#include <QPointer>

namespace camtune {

QString StorageActions::asList(const QStringList& items) {
    constexpr qsizetype mostListed = 12;
    return items.empty() ? QString() : "• " + shortened(items, mostListed).join("\n• ");
}

QString StorageActions::lostWork() const {
    return (asList(bench_.lost.inWords()) + "\n\n" + bench_.lost.reservation()).trimmed();
}

template <class T>
void StorageActions::run(const QString& label, std::function<Result<T>(JobContext&)> work,
                         std::function<void(const T&)> then) {
    bench_.session.submit({.kind = JobKind::Long, .label = label}, std::move(work),
                          [this, next = std::move(then)](const Result<T>& made) {
                              made ? next(*made) : context_.report(withoutValue(made));
                          });
}

void StorageActions::report(const Outcome& outcome) {
    if (outcome.reservations.empty())
        return context_.report({}, outcome.text);
    context_.notices.dismiss("failure");
    context_.notices.post("done",
                          {Notice::Severity::Warning, (outcome.text + ' ' + outcome.reservations.join(' ')).trimmed()});
}

void StorageActions::runAndReport(const QString& label, Work work) {
    run<Outcome>(label, std::move(work), [this](const Outcome& outcome) { report(outcome); });
}

StorageActions::Resume StorageActions::pauseForSets() {
    const bool pauses =
        bench_.session.description()->storesOnlyWhileStopped && bench_.feed.mode() == LiveFeed::Mode::Live;
    if (pauses)
        bench_.feed.setMode(LiveFeed::Mode::Stopped);
    return [this, pauses] {
        if (pauses && bench_.feed.hasSource())
            bench_.feed.setMode(LiveFeed::Mode::Live);
    };
}

void StorageActions::runStoring(const QString& label, Work work, const OutcomeUse& then) {
    const Resume resume = pauseForSets();
    bench_.session.submit({.kind = JobKind::Long, .label = label}, std::move(work),
                          [this, resume, then](const Result<Outcome>& outcome) {
                              resume();
                              if (!outcome)
                                  return context_.report(withoutValue(outcome));
                              report(*outcome);
                              if (then)
                                  then(*outcome);
                          });
}

void StorageActions::confirmReplacing(const std::optional<QString>& reason, const std::function<void()>& write) {
    if (reason)
        ask(&context_.window, tr("Replace this backup?"), *reason, {tr("Replace it")}, [write](int) { write(); });
    else
        write();
}

void StorageActions::savePreset(const QString& path, UnitData include) {
    if (!bench_.lost.any())
        return savePresent(path, include);
    ask(&context_.window, tr("The camera has lost settings that are not put back yet."), lostWork(),
        {tr("Put back, then save"), tr("Save without them")}, [this, path, include](int answer) {
            answer == 0 ? bench_.lost.putBack([this, path, include] { savePresent(path, include); })
                        : savePresent(path, include);
        });
}

void StorageActions::savePresent(const QString& path, UnitData include) {
    confirmReplacing(whyNotReplace(path, Replacement::NoBackup), [this, path, include] {
        context_.preferences.addRecentFile(path);
        run<Outcome>(
            tr("Save preset"),
            [path, include, designs = bench_.gamma.designs()](JobContext& job) -> Result<Outcome> {
                QStringList leftOut;
                LET_OR_RETURN(preset, capturePreset(job.camera, include, leftOut));
                preset.designs = designs;
                RETURN_ON_ERROR(writePreset(job.camera.description(), preset, path));
                QStringList warnings{describeLeftOut(leftOut),
                                     describeOmission(job.camera.description(), preset, path)};
                warnings.removeAll(QString());
                return Outcome{tr("Saved %1.").arg(path), warnings};
            },
            [this, include](const Outcome& outcome) {
                bench_.unstored.markSavedAsPreset(include);
                report(outcome);
            });
    });
}

void StorageActions::offerChanges(const QString& heading, const Preset& preset, const QString& label,
                                  const Work& apply) {
    using Differences = std::vector<Difference>;
    run<Differences>(
        tr("Compare"), [preset](JobContext& job) { return comparePreset(job.camera, preset, Naming::AsShown); },
        [this, heading, label, apply, fits = preset.unfit.empty()](const Differences& differences) {
            if (differences.empty() && fits) {
                context_.report({}, tr("The camera already has these settings."));
                return;
            }
            auto* dialog = new DifferenceDialog(&context_.window, {tr("Changes to make"), heading, tr("Apply")},
                                                differences, bench_.session.canEdit());
            connect(dialog, &QDialog::accepted, this, [this, label, apply] { runAndReport(label, apply); });
            dialog->open();
        });
}

void StorageActions::applyPresetFile(const QString& path) {
    const Result<Preset> preset = readPreset(*bench_.session.description(), path);
    if (!preset) {
        context_.report(fail(preset.error()));
        return;
    }
    context_.preferences.addRecentFile(path);
    bench_.gamma.remember(preset->designs);
    offerChanges(
        tr("%1 changes these settings.").arg(QFileInfo(path).fileName()), *preset, tr("Apply preset"),
        [own = *preset](JobContext& job) {
            const bool unverified = own.table && !job.camera.description().tableReadable;
            return applyPreset(job.camera, own, Adjust::Yes).map([unverified](const Change& change) {
                if (!change.skipped.empty())
                    return Outcome{tr("The preset is applied as far as it fits."),
                                   QStringList{tr("Not applied (%1): %2")
                                                   .arg(QString::number(change.skipped.size()),
                                                        shortened(change.skipped, 6).join(' '))} +
                                       change.warnings};
                return Outcome{
                    unverified
                        ? tr("The preset is applied. Its settings are verified, and its gamma table is accepted.")
                        : tr("The preset is applied and verified."),
                    change.warnings};
            });
        });
}

void StorageActions::resetToDefaults() {
    const Description& description = *bench_.session.description();
    const auto reset = [](JobContext& job) {
        return job.camera.reset().map(
            [] { return Outcome{tr("The defaults are set. Calibration and defects are as they were.")}; });
    };
    if (description.resetLoadsSet)
        ask(&context_.window, tr("Reset to the defaults?"),
            !description.memoryBanks ? tr("This loads the camera's default set. The defect table is kept.")
                                     : tr("This loads the factory's memory bank, which can switch the camera to its "
                                          "other port. Calibration is "
                                          "kept."),
            {tr("Reset")}, [this, reset](int) { runAndReport(tr("Reset to defaults"), reset); });
    else
        offerChanges(tr("A reset changes these settings. Calibration and defects stay as they are."),
                     defaultsOf(*bench_.features.settings()), tr("Reset to defaults"), reset);
}

void StorageActions::backUp(const QString& path, const QString& label) {
    const auto reason = bench_.isSimulated() ? whyNotReplace(path, Replacement::SimulatorsBackup) : std::nullopt;
    confirmReplacing(reason, [this, path, label] {
        runAndReport(tr("Back up"), [path, label](JobContext& job) -> Result<Outcome> {
            LET_OR_RETURN(backup, job.camera.backUp(job.progress));
            backup.label = label;
            RETURN_ON_ERROR(writeBackup(job.camera.description(), backup, path));
            return Outcome{describeSaved(backup, path)};
        });
    });
}

void StorageActions::restore(const QString& path) {
    const Result<Backup> backup = readBackup(*bench_.session.description(), path);
    if (!backup) {
        context_.report(fail(backup.error()));
        return;
    }
    context_.preferences.addRecentFile(path);
    const auto put = [this, own = *backup](int) {
        runStoring(tr("Restore"), [own](JobContext& job) {
            return job.camera.restore(own, job.safety, job.progress).map([](const RestoreReport& restored) {
                return restored.notRestored.empty() ? Outcome{describe(restored), restored.warnings}
                                                    : Outcome{{}, QStringList{describe(restored)} + restored.warnings};
            });
        });
    };
    run<RestorePreview>(
        tr("Compare"), [own = *backup](JobContext& job) { return previewRestore(job.camera, own, job.progress); },
        [this, put,
         about = tr("Label: %1\nMade: %2").arg(backup->label.isEmpty() ? "–" : backup->label, backup->created)](
            const RestorePreview& preview) {
            const bool suspect = !preview.objections.empty();
            QStringList paragraphs{about, preview.objections.join(' '),
                                   tr("It replaces the live and power-on settings, the calibration and the defects."),
                                   asList(preview.replacements)};
            paragraphs.removeAll(QString());
            ask(&context_.window,
                suspect ? tr("Restore the backup of what may be another unit?") : tr("Restore this backup?"),
                paragraphs.join("\n\n"), {suspect ? tr("Restore anyway") : tr("Restore")}, put);
        });
}

void StorageActions::whenResolved(const std::function<void()>& store) {
    const auto& job = bench_.session.state().unfinished;
    if (!job)
        return store();
    ask(&context_.window, tr("Put back what an unfinished job has changed?"),
        describe(*job) + "\n\n" + tr("Storing would make that permanent."), {tr("Put back"), tr("Keep it so")},
        [this, store](int answer) {
            bench_.session.resolveUnfinishedJob(answer == 0 ? Resolution::PutBack : Resolution::Keep, store);
        });
}

void StorageActions::whenComplete(const QString& label, const std::function<void()>& store,
                                  const std::function<void()>& startAgain) {
    const auto decide = [this, store, startAgain](bool) {
        if (!bench_.lost.any())
            return store();
        ask(&context_.window, tr("The camera has lost settings that are not put back yet."), lostWork(),
            {tr("Put back, then store"), tr("Store without them")},
            [this, store, startAgain](int answer) { answer == 0 ? bench_.lost.putBack(startAgain) : store(); });
    };
    if (!bench_.defects.reading())
        return decide(true);
    // Lost marks show only once the table has been read. Clicks wait for that too, and then go ahead of the store.
    run<bool>(
        label, [](JobContext& job) { return job.camera.defects()->readRest(job.progress).map([] { return true; }); },
        decide);
}

void StorageActions::writePowerOn(const StoreExtras& extras, const std::function<void()>& leave) {
    const auto store = [extras](JobContext& job) {
        return camtune::storeSettings(job.camera, extras, job.safety, job.progress).map([](const StoreReport& stored) {
            return Outcome{describe(stored), stored.warnings};
        });
    };
    const auto stored = [this, leave](const Outcome& outcome) {
        if (!leave)
            return;
        if (bench_.lost.any())
            return askAboutWork(leave);
        if (outcome.reservations.empty())
            return leave();
        ask(&context_.window, tr("The settings are stored, with a warning."),
            context_.notices.wording()(outcome.reservations.join("\n\n")),
            {tr("Save as a preset…"), tr("Leave all the same")},
            [this, leave](int answer) { answer == 0 ? saveWork(leave) : leave(); });
    };
    whenComplete(
        tr("Store"), [this, store, stored] { runStoring(tr("Store"), store, stored); },
        [this, leave] { storeSettings(leave); });
}

void StorageActions::storeSettings(const std::function<void()>& leave) {
    whenResolved([this, leave] {
        // The list must be whole, and have the edits that are still on their way.
        if (!bench_.session.description()->userSets.empty())
            return readUserSet({}, [this, leave](const UserSetContents& set) { askToStore(set, leave); });
        run<bool>(
            tr("Compare"), [](JobContext& job) { return job.camera.readPowerOnState().map([] { return true; }); },
            [this, leave](bool) { askToStore({}, leave); });
    });
}

void StorageActions::readUserSet(const QString& name, const std::function<void(const UserSetContents&)>& then) {
    const Resume resume = pauseForSets();
    bench_.session.submit(
        {.kind = JobKind::Long, .label = tr("Read the user set")},
        [name](JobContext& job) {
            return name.isEmpty() ? readSelectedUserSet(job.camera, job.progress)
                                  : job.camera.readUserSet(name, job.progress);
        },
        [this, resume, then](const Result<UserSetContents>& set) {
            resume();
            set ? then(*set) : context_.report(withoutValue(set));
        });
}

Features StorageActions::panelOrder() const {
    const DescriptionPtr& camera = bench_.session.description();
    return camera ? inPanelOrder(*camera, context_.preferences.favourites(*camera)) : Features();
}

std::vector<Difference> StorageActions::pending() const {
    return bench_.unstored.changes(panelOrder());
}

QStringList StorageActions::defectWarnings() const {
    if (bench_.defects.actsOnDisplay() || !bench_.defects.leavesMarksUncorrected())
        return {};
    return {tr("Correction is off, so the camera does not correct the marked pixels. Tick Correction under Defect "
               "pixels, and store the settings.")};
}

void StorageActions::showChangesTo(const UserSetContents& set, DifferenceDialog& dialog) const {
    const std::vector<Difference> changes = set.held ? bench_.unstored.changesTo(set, panelOrder()) : pending();
    QStringList sentences{
        !set.held
            ? tr("Storing overwrites %1. CamTune cannot read what that holds now, so no backup can bring it back.")
                  .arg(set.name)
        : changes.empty() ? tr("%1 holds the present settings already.").arg(set.name)
                          : tr("Storing overwrites these settings in %1.").arg(set.name)};
    sentences << (set.isPowerOnSet ? tr("The camera starts with this set.")
                                   : tr("The camera will then start with this set."))
              << tr("A backup is saved first.");
    dialog.setColumns(tr("In %1").arg(set.name), tr("After storing"));
    dialog.setDifferences(sentences.join(' '), changes, true);
}

QComboBox* StorageActions::offerUserSets(const UserSetContents& first, DifferenceDialog& dialog) {
    QComboBox* chooser =
        dialog.addChooser(tr("User set to overwrite"), bench_.session.description()->userSets, first.name);
    showChangesTo(first, dialog);
    connect(chooser, &QComboBox::currentTextChanged, this,
            [this, chooser, open = QPointer(&dialog)](const QString& name) {
                open->setDifferences(tr("Reading %1…").arg(name), {}, false);
                readUserSet(name, [this, chooser, open](const UserSetContents& set) {
                    if (open && chooser->currentText() == set.name)
                        showChangesTo(set, *open);
                });
            });
    return chooser;
}

void StorageActions::askToStore(const std::optional<UserSetContents>& set, const std::function<void()>& leave) {
    const Settings& settings = *bench_.features.settings();
    const Description& description = *settings.description;
    const QStringList recalibrated = description.describe(description.calibrationIn(settings.raw),
                                                          settings.rawAtPowerOn, settings.raw, Naming::AsShown);
    DifferenceDialog::Texts texts{tr("Store in the camera"), {}, tr("Store")};
    for (const QString& warning : storeWarnings(settings))
        texts.warnings << withLabels(description, warning);
    texts.warnings << defectWarnings();
    std::vector<Difference> changes = pending();
    if (bench_.defects.reading() && !bench_.defects.hasUnstoredChanges())
        texts.warnings << tr("The defect table is stored too, if it has been changed.");
    texts.heading =
        (!changes.empty() ? tr("Storing changes what the camera starts with at power-on.")
         : description.powerOnMemory == PowerOnMemory::Unreadable
             ? tr("CamTune cannot tell what this camera starts with. Storing makes it start with the present settings.")
             : tr("No change is known since the camera's settings were last stored. Storing "
                  "makes it start with the present settings.")) +
        ' ' + tr("A backup is saved first.");
    auto* dialog = new DifferenceDialog(&context_.window, texts, changes, true);
    dialog->setColumns(tr("At power-on"), tr("After storing"));
    const QComboBox* chooser = set ? offerUserSets(*set, *dialog) : nullptr;
    connect(dialog, &QDialog::accepted, this, [this, recalibrated, chooser, leave] {
        const QString userSet = chooser ? chooser->currentText() : QString();
        if (recalibrated.empty())
            return writePowerOn({.defects = true, .userSet = userSet}, leave);
        ask(&context_.window, tr("Store the changed calibration too?"),
            asList(recalibrated) + "\n\n" + tr("The factory adjusted it for this unit."),
            {tr("Leave it out"), tr("Store it too")}, [this, userSet, leave](int answer) {
                writePowerOn({.calibration = answer == 1, .defects = true, .userSet = userSet}, leave);
            });
    });
    dialog->open();
}

void StorageActions::storeDefectTable() {
    const QString label = tr("Store defect table");
    const auto store = [warnings = defectWarnings()](JobContext& job) {
        return job.camera.storeDefects(job.safety, job.progress).map([&] {
            return Outcome{describe(StoreReport{.defectsSaved = true}), warnings};
        });
    };
    whenResolved([this, label, store] {
        whenComplete(
            label, [this, label, store] { runStoring(label, store); }, [this] { storeDefectTable(); });
    });
}

void StorageActions::useMemoryBank(bool save) {
    const MemoryBanks& banks = *bench_.session.description()->memoryBanks;
    auto* dialog = new QInputDialog(&context_.window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(save ? tr("Save memory bank") : tr("Load memory bank"));
    dialog->setLabelText(save ? tr("The bank to overwrite. Bank %1 is loaded at power-on.").arg(banks.powerOn)
                              : tr("The bank to load. It replaces every setting, and can switch the camera's port."));
    dialog->setIntRange(0, save ? banks.lastWritable : banks.last);
    dialog->setIntValue(1);
    connect(dialog, &QInputDialog::intValueSelected, this, [this, save, title = dialog->windowTitle()](int number) {
        runAndReport(title, [save, number](JobContext& job) {
            if (save)
                return saveMemoryBank(job.camera, number, job.safety).map([] {
                    return Outcome{describe(StoreReport{.verified = false})};
                });
            return loadMemoryBank(job.camera, number).map([number] {
                return Outcome{tr("Loaded the memory bank %1.").arg(number)};
            });
        });
    });
    dialog->open();
}

} // namespace camtune
