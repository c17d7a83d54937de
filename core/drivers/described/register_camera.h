#pragma once

#include "core/device/camera.h"
#include "core/drivers/described/defect_table.h"
#include "core/drivers/described/journal.h"
#include "core/drivers/described/power_on.h"
#include "core/drivers/described/register_lut.h"
#include "core/drivers/described/register_settings.h"
#include "core/drivers/described/unit_record.h"
#include "core/drivers/described/write_planner.h"

namespace camtune {

/// A camera whose settings are registers.
class RegisterCamera final : public Camera, public SerialLine {
public:
    /// Changes no setting. Fails if the registers are not plausible for the model.
    static Result<std::unique_ptr<RegisterCamera>> connect(RegisterMapPtr description, std::unique_ptr<Link> link,
                                                           const ConnectOptions& options);
    ~RegisterCamera() override;

    // The seam. Settings are in register_camera.cpp, jobs in camera_jobs.cpp, put_back.cpp and recovery.cpp, the whole
    // unit in register_backup.cpp, and what comes between jobs in polling.cpp.

    const RegisterMap& description() const override { return *description_; }
    Result<Identity> identify() override { return protocol_->identify(); }

    Lut* lut() override { return description_->gammaTable ? &lut_ : nullptr; }
    DefectTable* defects() override { return defects_ ? &*defects_ : nullptr; }
    PowerOnStore* powerOnStore() override {
        return description_->powerOnMemory != PowerOnMemory::None ? &store_ : nullptr;
    }
    BankStore* bankStore() override { return description_->memoryBanks ? &store_ : nullptr; }
    SerialLine* serialLine() override { return this; }

    const Settings& settings() override;
    Result<> readFeatures(std::span<const Feature* const> features) override;
    Result<> readAll(Ask ask, Extent extent = Extent::Listed) override;
    Result<Change> set(std::span<const Assignment> assignments, Adjust adjust,
                       const std::optional<GammaTable>& table = {}) override;
    Result<Assignments> preview(std::span<const Assignment> assignments) override;
    Result<Change> setRaw(const RawValues& values) override { return setRegisters(description_->fromRaw(values)); }
    Result<> reset() override;

    Result<Backup> takeBackup(const Progress& progress = {}) override;
    Result<RestoreReport> restore(const Backup& backup, const BackupKeeper& keeper,
                                  const Progress& progress = {}) override;
    Result<UnitHistory> readHistory(const Progress& progress = {}) override;

    Result<> confirmed(const Work& work) override;
    Result<> confirm() override { return guard_.confirm(); }
    Result<> run(Task task, const Work& work) override;
    Result<> runAndPutBack(Task task, const Work& work) override;
    Result<> unstoppable(const Work& work) override;
    Result<> requireRunning() const override { return channel_.requireRunning(); }

    Result<std::optional<UnfinishedJob>> findUnfinishedJob(Naming naming = Naming::AsTyped) override;
    Result<> takeBackUnfinishedJob() override;
    Result<> keepUnfinishedJob() override { return journal_.setUnfinished({}); }

    Result<bool> readAhead() override;
    Result<> poll() override;
    RawValues takeLostValues() override { return description_->toRaw(std::exchange(lost_, {})); }
    int losses() const override { return guard_.losses(); }
    /// Bank 0, with the EEPROM locked.
    Result<> rest() override;

    Baud baud() const override { return channel_.baud(); }
    Baud fastestBaud() const override;
    Result<> changeBaud(Baud baud) override;
    Result<std::vector<RoundTrip>> timeReads(int count, Duration patience) override;

    // For the other parts of this driver.

    Protocol& protocol() { return *protocol_; }
    Channel& channel() { return channel_; }
    PowerCycleGuard& guard() { return guard_; }
    Journal& journal() { return journal_; }
    const QString& port() const { return options().port; }
    /// Empty for a camera that has none. It is read once.
    Result<QString> serialNumber();
    /// What tells this unit from most others: its serial number, or else its stored calibration.
    Result<QString> unitName();

    /// Adds to the journal of the running task. A journal that cannot be written only gives a warning.
    Result<> noteInJournal(JournalEntry changes);
    /// The user has now said what these bits are to be, so no unfinished job is held against them.
    void settle(const Registers& bits);
    /// Hands over a backup of what the camera has stored now. For the defect table and for a memory bank, that is what
    /// UnitRecord knows as stored, not what is live.
    Result<> backUpStoredState(const BackupKeeper& keeper, const Progress& progress = {});

    /// What the camera has confirmed.
    const Registers& known() const { return known_; }
    /// Acknowledged, but not yet read back.
    const Registers& unconfirmed() const { return unconfirmed_; }
    /// What the unit's record last said to be stored.
    const std::optional<UnitState>& stored() const { return stored_; }
    void noteStored(std::optional<UnitState> state) { stored_ = std::move(state); }
    /// Asks the camera, whatever is known already.
    Result<Registers> read(const Addresses& addresses);
    /// Asks the camera only for those that are not known.
    Result<Registers> recall(const Addresses& addresses);
    /// Every register that can be read without effect.
    Addresses readableAddresses() const;
    /// For when the settings change by CamTune's doing, but not by its writes.
    void forgetSettings();
    void forgetPowerOnPage() { powerOn_.clear(); }

    Result<Change> setRegisters(const Registers& words);
    /// Writes and verifies registers that hold no setting, such as the index of the defect table.
    Result<> writeWorking(const Registers& words);
    /// Writes what differs, with no read-back. read() confirms it later.
    Result<> stream(const RegisterRun& run);

private:
    /// Whether the changes that are made now will be put back by the job that makes them.
    enum class Purpose { ToStay, ForTheWhile };

    RegisterCamera(RegisterMapPtr description, std::unique_ptr<Link> link, const ConnectOptions& options,
                   Assumptions assumptions);
    void log(const Exchange& exchange) const;
    /// `current` is what the change was resolved against.
    Result<> carryOut(const Registers& current, const RegisterChange& change);
    Result<> write(const Registers& current, const RegisterChange& change, const std::vector<PlannedWrite>& writes);
    JournalEntry journalEntryFor(const Registers& current, const Registers& target,
                                 const std::vector<PlannedWrite>& writes) const;
    Result<> openJournal();
    Result<> writeVerified(const PlannedWrite& write);
    Error explainFailure(Error cause, const Registers& before, const Registers& target);

    RegisterMapPtr description_;
    SettingsCache settings_{*description_};
    Channel channel_;
    std::unique_ptr<Protocol> protocol_;
    PowerCycleGuard guard_{*this};
    std::optional<PowerCycleGuard::Scope> oneJob_;
    Journal journal_;
    RegisterLut lut_{*this};
    std::optional<DefectTable> defects_;
    RegisterStore store_{*this};

    std::optional<Task> task_;
    Purpose purpose_ = Purpose::ToStay;
    std::optional<QString> serialNumber_;
    Registers known_;
    Registers unconfirmed_;
    Registers lost_;
    Registers powerOn_; ///< As far as readAhead() has come.
    std::optional<UnitState> stored_;
    std::size_t pollTurn_ = 0;
    bool restFailed_ = false;
};

} // namespace camtune
