#include "storage_actions.h"

#include "controls.h"
#include "difference_dialog.h"
#include "text.h"

#include <QFileInfo>
#include <QInputDialog>

namespace camtune {
namespace {

QString asList(const QStringList& items) {
    constexpr qsizetype mostListed = 12;
    return items.empty() ? QString() : "• " + shortened(items, mostListed).join("\n• ");
}

} // namespace

template <class T>
void StorageActions::run(const QString& label, std::function<Result<T>(Workspace&)> work,
                         std::function<void(const T&)> then) {
    const auto made = std::make_shared<T>();
    bench_.session.submit(
        {.work = [job = std::move(work),
                  made](Workspace& workspace) { return job(workspace).map([&](const T& value) { *made = value; }); },
         .done =
             [this, made, next = std::move(then)](const Result<>& result) {
                 if (result)
                     next(*made);
                 else
                     shell_.report(result);
             },
         .kind = Job::Kind::Long,
         .label = label});
}

void StorageActions::runAndReport(const QString& label, std::function<Result<QString>(Workspace&)> work,
                                  const std::function<void()>& then) {
    run<QString>(label, std::move(work), [this, then](const QString& message) {
        shell_.report({}, message);
        if (then)
            then();
    });
}

void StorageActions::savePreset(const QString& path, UnitData include) {
    shell_.preferences.noteRecentFile(path);
    runAndReport(tr("Save preset"), [path, include](Workspace& workspace) -> Result<QString> {
        QStringList leftOut;
        LET_OR_RETURN(preset, takePreset(workspace.camera, workspace.defects, include, leftOut));
        RETURN_ON_ERROR(writePreset(workspace.camera.description(), preset, path));
        return (tr("Saved %1.").arg(path) + ' ' + describeLeftOut(leftOut)).trimmed();
    });
}

void StorageActions::offerChanges(const QString& heading, const Preset& preset, const QString& label,
                                  const std::function<Result<QString>(Workspace&)>& apply) {
    using Differences = std::vector<Difference>;
    run<Differences>(
        tr("Compare"),
        [preset](Workspace& workspace) {
            return comparePreset(workspace.camera, workspace.defects, preset, Naming::AsShown);
        },
        [this, heading, label, apply](const Differences& differences) {
            if (differences.empty()) {
                shell_.report({}, tr("The camera already has these settings."));
                return;
            }
            auto* dialog = new DifferenceDialog(&shell_.window, heading, differences, bench_.session.canEdit());
            connect(dialog, &QDialog::accepted, this, [this, label, apply] { runAndReport(label, apply); });
            dialog->open();
        });
}

void StorageActions::applyPresetFile(const QString& path) {
    const Result<Preset> preset = readPreset(*bench_.session.description(), path);
    if (!preset) {
        shell_.report(fail(preset.error()));
        return;
    }
    shell_.preferences.noteRecentFile(path);
    offerChanges(
        tr("%1 changes these settings.").arg(QFileInfo(path).fileName()), *preset, tr("Apply preset"),
        [own = *preset](Workspace& workspace) {
            return applyPreset(workspace.camera, workspace.defects, own, Adjust::Yes).map([](const Change& change) {
                return (QStringList{tr("The preset is applied and verified.")} + change.warnings).join(' ');
            });
        });
}

void StorageActions::resetToDefaults() {
    const Description& description = *bench_.session.description();
    const auto reset = [](Workspace& workspace) {
        return camtune::resetToDefaults(workspace.camera).map([] {
            return tr("The defaults are set. Calibration and defects are as they were.");
        });
    };
    if (description.memoryBanks)
        ask(&shell_.window, tr("Reset to the defaults?"),
            tr("This loads the factory's memory bank, which can switch the camera to its other port. Calibration is "
               "kept."),
            {tr("Reset")}, [this, reset](int) { runAndReport(tr("Reset to defaults"), reset); });
    else
        offerChanges(tr("A reset changes these settings. Calibration and defects stay as they are."),
                     defaultsOf(description, bench_.registers.confirmed()), tr("Reset to defaults"), reset);
}

void StorageActions::backUp(const QString& path, const QString& label) {
    runAndReport(tr("Back up"), [path, label](Workspace& workspace) -> Result<QString> {
        LET_OR_RETURN(backup, takeBackup(workspace.camera, workspace.defects, label, workspace.progress));
        RETURN_ON_ERROR(writeBackup(workspace.camera.description(), backup, path));
        return tr("Saved %1.").arg(path);
    });
}

void StorageActions::restore(const QString& path) {
    const Result<Backup> backup = readBackup(*bench_.session.description(), path);
    if (!backup) {
        shell_.report(fail(backup.error()));
        return;
    }
    shell_.preferences.noteRecentFile(path);
    const auto put = [this, own = *backup](int) {
        const auto savedDefects = std::make_shared<bool>(false);
        runAndReport(
            tr("Restore"),
            [own, savedDefects](Workspace& workspace) {
                workspace.powerOn.clear();
                return restoreBackup(workspace.camera, workspace.defects, own, workspace.safety, workspace.progress)
                    .map([&](const RestoreReport& restored) {
                        *savedDefects = restored.defectsSaved;
                        return describe(restored);
                    });
            },
            [this, savedDefects] {
                if (*savedDefects)
                    bench_.defects.noteStored();
            });
    };
    using Suspicion = std::optional<QString>;
    run<Suspicion>(
        tr("Compare"),
        [own = *backup](Workspace& workspace) {
            return suspectOtherUnit(workspace.camera, workspace.defects, own, workspace.progress);
        },
        [this, put,
         about = tr("Label: %1\nMade: %2").arg(backup->label.isEmpty() ? "–" : backup->label, backup->created)](
            const Suspicion& suspicion) {
            ask(&shell_.window,
                suspicion ? tr("Restore the backup of what may be another unit?") : tr("Restore this backup?"),
                about + "\n\n" + (suspicion ? *suspicion + ' ' : QString()) +
                    tr("It replaces the live and power-on settings, the calibration and the defects."),
                {suspicion ? tr("Restore anyway") : tr("Restore")}, put);
        });
}

void StorageActions::writePowerOn(StoreExtras extras, const std::function<void()>& then) {
    runAndReport(
        tr("Store"),
        [extras](Workspace& workspace) {
            workspace.powerOn.clear();
            return camtune::storeSettings(workspace.camera, extras, workspace.safety)
                .map([](const StoreReport& stored) {
                    return (QStringList{describe(stored)} + stored.warnings).join(' ');
                });
        },
        then);
}

void StorageActions::storeSettings(const std::function<void()>& then) {
    const Description& description = *bench_.session.description();
    const CameraState& state = bench_.session.state();
    const Addresses calibration = description.addressesWith({RegisterRole::Calibration});
    const QStringList recalibrated =
        describeDifferences(description, state.confirmed, calibration, state.powerOn, Naming::AsShown);
    QStringList paragraphs = storeWarnings(description, state.confirmed);
    paragraphs << asList(bench_.registers.unstored());
    paragraphs << (description.memoryBanks
                       ? tr("All settings, calibration included, replace those in the power-on memory bank.")
                       : tr("The camera then starts with them. A backup is saved first."));
    paragraphs.removeAll(QString());
    ask(&shell_.window, tr("Store the present settings in the camera?"), paragraphs.join("\n\n"), {tr("Store")},
        [this, recalibrated, then](int) {
            if (recalibrated.empty()) {
                writePowerOn({}, then);
                return;
            }
            ask(&shell_.window, tr("Store the changed calibration too?"),
                asList(recalibrated) + "\n\n" + tr("The factory adjusted it for this unit."),
                {tr("Leave it out"), tr("Store it too")},
                [this, then](int answer) { writePowerOn({.calibration = answer == 1}, then); });
        });
}

void StorageActions::storeDefectTable(const std::function<void()>& then) {
    // Clicks wait for the table to be read, and must reach the camera before it saves.
    run<bool>(
        tr("Store defect table"),
        [](Workspace& workspace) { return workspace.defects->readRest(workspace.progress).map([] { return true; }); },
        [this, then](bool) { saveDefectTable(then); });
}

void StorageActions::saveDefectTable(const std::function<void()>& then) {
    runAndReport(
        tr("Store defect table"),
        [](Workspace& workspace) {
            return storeDefects(workspace.camera, *workspace.defects, workspace.safety, workspace.progress).map([] {
                return tr("The camera acknowledged saving the defect table. The saved table cannot be read back.");
            });
        },
        [this, then] {
            bench_.defects.noteStored();
            if (then)
                then();
        });
}

void StorageActions::useMemoryBank(bool save) {
    const MemoryBanks& banks = *bench_.session.description()->memoryBanks;
    auto* dialog = new QInputDialog(&shell_.window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(save ? tr("Save memory bank") : tr("Load memory bank"));
    dialog->setLabelText(save ? tr("The bank to overwrite. Bank %1 is loaded at power-on.").arg(banks.powerOn)
                              : tr("The bank to load. It replaces every setting, and can switch the camera's port."));
    dialog->setIntRange(0, save ? banks.lastWritable : banks.last);
    dialog->setIntValue(1);
    connect(dialog, &QInputDialog::intValueSelected, this, [this, save, title = dialog->windowTitle()](int number) {
        runAndReport(title, [save, number](Workspace& workspace) {
            if (save)
                return saveMemoryBank(workspace.camera, number, workspace.safety).map([] {
                    return describe(StoreReport{0, false, {}});
                });
            return loadMemoryBank(workspace.camera, number).map([number] {
                return tr("Loaded the memory bank %1.").arg(number);
            });
        });
    });
    dialog->open();
}

void StorageActions::confirmLeaving(const std::function<void()>& leave) {
    const QStringList settings = bench_.registers.unstored();
    const bool defects = bench_.defects.hasUnstoredChanges();
    // Someone who only looked at a camera is not asked about what others left in it.
    const bool edited = bench_.history.stack().count() > 0;
    if (!bench_.session.canEdit() || (!defects && (settings.empty() || !edited))) {
        leave();
        return;
    }
    const auto storeDefectsAndLeave = [this, defects, leave] { defects ? storeDefectTable(leave) : leave(); };
    ask(&shell_.window, tr("Some settings are not stored in the camera."),
        asList(defects ? settings + QStringList{tr("the defect table")} : settings) + "\n\n" +
            tr("The camera keeps them only until it is switched off."),
        {tr("Store first…"), tr("Leave unstored")},
        [this, leave, storeDefectsAndLeave, anySettings = !settings.empty()](int answer) {
            if (answer == 1)
                leave();
            else if (anySettings)
                storeSettings(storeDefectsAndLeave);
            else
                storeDefectsAndLeave();
        });
}

} // namespace camtune
