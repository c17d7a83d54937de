#include "app/window/storage_actions.h"

#include "core/base/text.h"
#include "core/model/panel_order.h"
#include "core/model/plain_words.h"
#include "core/storage/restore.h"
#include "widgets/features/difference_dialog.h"
#include "widgets/style/controls.h"

#include "core/operations/operations.h"
#include "core/storage/replacement.h"
#include <QComboBox>
#include <QFileInfo>
#include <QInputDialog>
#include <QPointer>

namespace camtune {

using OperationKind = OperationRunner::Kind;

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

void StorageActions::confirmReplacing(const std::optional<QString>& reason, const std::function<void()>& write) {
    if (reason)
        ask(&context_.window, tr("Replace this backup?"), *reason, {tr("Replace it")}, [write](int) { write(); });
    else
        write();
}

void StorageActions::savePreset(const QString& path, UnitData include) {
    if (bench_.session.status() != CameraSession::Status::Connected) {
        QStringList leftOut;
        Preset work = bench_.unstored.asPreset(leftOut);
        work.designs = bench_.gamma.designs();
        return writeWork(
            *bench_.session.description(), include.calibration ? work : withoutUnitData(work), path,
            [this, path, leftOut] {
                context_.reportOperation(Report{
                    .lines = {tr("Saved %1.").arg(path)},
                    .warnings = {tr("The camera does not answer, so these are the settings that CamTune last knew."),
                                 describeLeftOut(leftOut)}});
            });
    }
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
        context_.runOperation(
            tr("Save preset"), OperationKind::Plain,
            [path, include, designs = bench_.gamma.designs()](OperationContext& own) {
                return operations::savePreset(own, path, include, designs);
            },
            [this, include](const Report&) { bench_.unstored.markSavedAsPreset(include); });
    });
}

void StorageActions::offerChanges(const QString& heading, const Preset& preset, const QString& label,
                                  const Operation& apply) {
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
            connect(dialog, &QDialog::accepted, this,
                    [this, label, apply] { context_.runOperation(label, OperationKind::Plain, apply); });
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
    offerChanges(tr("%1 changes these settings.").arg(QFileInfo(path).fileName()), *preset, tr("Apply preset"),
                 [read = *preset](OperationContext& own) { return operations::applyPreset(own, read, Adjust::Yes); });
}

void StorageActions::resetToDefaults() {
    const Description& description = *bench_.session.description();
    if (description.resetLoadsSet)
        ask(&context_.window, tr("Reset to the defaults?"),
            !description.memoryBanks ? tr("This loads the camera's default set. The defect table is kept.")
                                     : tr("This loads the factory's memory bank, which can switch the camera to its "
                                          "other port. Calibration is "
                                          "kept."),
            {tr("Reset")}, [this](int) {
                context_.runOperation(tr("Reset to defaults"), OperationKind::Plain, operations::resetSettings);
            });
    else
        offerChanges(tr("A reset changes these settings. Calibration and defects stay as they are."),
                     defaultsOf(*bench_.features.settings()), tr("Reset to defaults"), operations::resetSettings);
}

void StorageActions::backUp(const QString& path, const QString& label) {
    const auto reason = bench_.isSimulated() ? whyNotReplace(path, Replacement::SimulatorsBackup) : std::nullopt;
    confirmReplacing(reason, [this, path, label] {
        bench_.operations.notes.label = label;
        context_.runOperation(tr("Back up"), OperationKind::Plain,
                              [path](OperationContext& own) { return operations::backUp(own, path); });
    });
}

void StorageActions::restore(const QString& path) {
    const Result<Backup> backup = readBackup(*bench_.session.description(), path);
    if (!backup) {
        context_.report(fail(backup.error()));
        return;
    }
    context_.preferences.addRecentFile(path);
    const auto put = [this, read = *backup](int) {
        context_.runOperation(tr("Restore"), OperationKind::Storing,
                              [read](OperationContext& own) { return operations::restore(own, read); });
    };
    run<RestorePreview>(
        tr("Compare"), [own = *backup](JobContext& job) { return previewRestore(job.camera, own, job.progress); },
        [this, put,
         about =
             tr("Label: %1\nMade: %2").arg(backup->label.isEmpty() ? "–" : backup->label, shownTime(backup->created))](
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
    const auto store = [extras](OperationContext& own) { return operations::store(own, extras); };
    const auto stored = [this, leave](const Report& outcome) {
        if (!leave)
            return;
        if (bench_.lost.any())
            return askAboutWork(leave);
        if (outcome.warnings.empty())
            return leave();
        ask(&context_.window, tr("The settings are stored, with a warning."),
            context_.notices.wording()(outcome.warnings.join("\n\n")),
            {tr("Save as a preset…"), tr("Leave all the same")},
            [this, leave](int answer) { answer == 0 ? saveWork(leave) : leave(); });
    };
    whenComplete(
        tr("Store"),
        [this, store, stored] { context_.runOperation(tr("Store"), OperationKind::Storing, store, stored); },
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
    const std::function<void()> resume = bench_.operations.pauseForSets();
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
            return writePowerOn({.userSet = userSet}, leave);
        ask(&context_.window, tr("Store the changed calibration too?"),
            asList(recalibrated) + "\n\n" + tr("The factory adjusted it for this unit."),
            {tr("Leave it out"), tr("Store it too")}, [this, userSet, leave](int answer) {
                writePowerOn({.calibration = answer == 1, .userSet = userSet}, leave);
            });
    });
    dialog->open();
}

void StorageActions::storeDefectTable() {
    const QString label = tr("Store defect table");
    whenResolved([this, label] {
        whenComplete(
            label,
            [this, label] { context_.runOperation(label, OperationKind::Storing, operations::storeDefectTable); },
            [this] { storeDefectTable(); });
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
        context_.runOperation(title, OperationKind::Plain, [save, number](OperationContext& own) {
            return (save ? operations::saveBank : operations::loadBank)(own, number);
        });
    });
    dialog->open();
}

} // namespace camtune
