#pragma once

#include "app/window/window_context.h"
#include "core/storage/power_on.h"
#include "core/storage/preset.h"

class QComboBox;

namespace camtune {

class DifferenceDialog;

/// The commands that move settings between the camera, its memory and files, with the questions that go with them.
class StorageActions : public QObject {
    Q_OBJECT

public:
    explicit StorageActions(const WindowContext& context) : context_(context), bench_(context.bench) {}

    /// Asks first if the camera has lost settings. Of a camera that does not answer, it saves what CamTune knows.
    void savePreset(const QString& path, UnitData include = {});
    /// Shows the differences first.
    void applyPresetFile(const QString& path);
    void resetToDefaults();
    void backUp(const QString& path, const QString& label);
    /// Asks first, and again if it may be another unit's.
    void restore(const QString& path);
    /// Stores all that is pending, the defect table too. Asks first. `leave` runs once it has succeeded, and after a
    /// question if something may not have been stored.
    void storeSettings(const std::function<void()>& leave = {});
    void storeDefectTable();
    void useMemoryBank(bool save);
    /// What would be lost at power-off, in the order of the panel.
    std::vector<Difference> pending() const;
    /// Runs `leave` at once, or after asking what to do about a job that is running, and about settings that are not
    /// stored or that the camera has lost.
    void confirmLeaving(const std::function<void()>& leave);

private:
    /// Runs a long job, and passes what it made to `then`, or reports its failure.
    template <class T>
    void run(const QString& label, std::function<Result<T>(JobContext&)> work, std::function<void(const T&)> then);
    void offerChanges(const QString& heading, const Preset& preset, const QString& label, const Operation& apply);
    /// Runs `write` at once, or after asking if it would replace a backup.
    void confirmReplacing(const std::optional<QString>& reason, const std::function<void()>& write);
    /// Runs `store` at once, or after asking what to do about an unfinished job.
    void whenResolved(const std::function<void()>& store);
    /// Runs `store` once every click on a defect is on its way to the camera, and after a question if the camera has
    /// lost settings. If those are put back, `startAgain` runs in its place.
    void whenComplete(const QString& label, const std::function<void()>& store,
                      const std::function<void()>& startAgain);
    /// Reads the camera for it.
    void savePresent(const QString& path, UnitData include);
    /// Saves what CamTune knows as a preset, since the camera may not answer. `then` runs once that has succeeded.
    void saveWork(const std::function<void()>& then);
    void writeWork(const Description& camera, const Preset& work, const QString& path,
                   const std::function<void()>& then);
    void askAboutWork(const std::function<void()>& leave);
    static QString asList(const QStringList& items);
    QString lostWork() const;
    QString costOfLeaving(bool lost, const QStringList& unstored) const;
    QStringList defectWarnings() const;
    Features panelOrder() const;
    /// No name means the set that the camera has selected.
    void readUserSet(const QString& name, const std::function<void(const UserSetContents&)>& then);
    void showChangesTo(const UserSetContents& set, DifferenceDialog& dialog) const;
    QComboBox* offerUserSets(const UserSetContents& first, DifferenceDialog& dialog);
    /// `set` is the user set that is offered first, if the camera has them.
    void askToStore(const std::optional<UserSetContents>& set, const std::function<void()>& leave);
    void writePowerOn(const StoreExtras& extras, const std::function<void()>& leave);

    const WindowContext& context_;
    Workbench& bench_;
    int requestsToLeave_ = 0; ///< Only the last counts.
};

} // namespace camtune
