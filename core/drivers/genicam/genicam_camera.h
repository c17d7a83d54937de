#pragma once

#include "core/drivers/genicam/genicam_defects.h"
#include "core/drivers/genicam/genicam_lut.h"
#include "core/drivers/genicam/value_journal.h"
#include "core/drivers/genicam/value_writer.h"

namespace camtune {

/// A camera that describes itself in GenICam XML, over any transport.
class GenicamCamera final : public Camera, public PowerOnStore {
public:
    static Result<std::unique_ptr<GenicamCamera>> connect(std::unique_ptr<Transport> transport,
                                                          const ConnectOptions& options);

    const GenicamDescription& description() const override { return *description_; }
    Result<Identity> identify() override { return Identity{{description_->identityNames.front(), serialNumber_}}; }
    Lut* lut() override { return lut_ ? &*lut_ : nullptr; }
    DefectList* defects() override { return defects_ ? &*defects_ : nullptr; }
    PowerOnStore* powerOnStore() override { return description_->userSets.empty() ? nullptr : this; }
    SerialLine* serialLine() override { return transport_->serialLine(); }

    const Settings& settings() override;
    Result<> readFeatures(std::span<const Feature* const> features) override;
    Result<> readAll(Ask ask, Extent extent = Extent::Listed) override;
    Result<Change> set(std::span<const Assignment> assignments, Adjust adjust,
                       const std::optional<GammaTable>& table = {}) override;
    Result<Assignments> preview(std::span<const Assignment> assignments) override;
    Result<Change> setRaw(const RawValues& values) override;
    Result<> execute(const Feature& command) override;
    Result<> reset() override;

    Result<Backup> takeBackup(const Progress& progress = {}) override;
    Result<RestoreReport> restore(const Backup& backup, const BackupKeeper& keeper,
                                  const Progress& progress = {}) override;
    Result<UnitHistory> readHistory(const Progress& progress = {}) override;
    Result<StoreReport> store(StoreExtras extras, const BackupKeeper& keeper, const Progress& progress) override;

    Result<> confirmed(const Work& work) override;
    Result<> confirm() override;
    Result<> run(Task task, const Work& work) override;
    Result<> runAndPutBack(Task task, const Work& work) override;
    Result<> unstoppable(const Work& work) override;
    Result<> requireRunning() const override;
    Result<std::optional<UnfinishedJob>> findUnfinishedJob(Naming naming = Naming::AsTyped) override;
    Result<> takeBackUnfinishedJob() override;
    Result<> keepUnfinishedJob() override { return journal_.setUnfinished({}); }

    Result<bool> readAhead() override;
    void prefer(const Features& features) override;
    Result<> poll() override;
    RawValues takeLostValues() override { return std::exchange(lost_, {}); }
    int losses() const override { return losses_; }
    Result<> rest() override;

    // For the table and the defect list.

    CameraNodes& nodes() { return *nodes_; }
    Transport& transport() { return *transport_; }
    /// Before a write, with the values that it replaces.
    void noteComing(const RawValues& before);
    /// The running job fails if the camera turns out to have lost this.
    void relyOn(const QString& key, const QString& value);
    /// As relyOn(), after a write.
    void noteWritten(const QString& key, const QString& value);
    /// Something that settings() shows has changed.
    void noteChange() { ++features_->settings().revision; }
    /// Refuses while a job is unfinished.
    Result<Backup> backUpBeforeStoring(const BackupKeeper& keeper, const Progress& progress);

private:
    /// What becomes of a value that the camera does not take.
    enum class Refusal { EndsAll, EndsAllUnlessLocked, IsSkipped };

    GenicamCamera(std::unique_ptr<Transport> transport, const ConnectOptions& options)
        : Camera(options, {}), transport_(std::move(transport)) {}
    Result<> open();
    /// Has everything read again.
    void forget();
    Result<bool> readNextUnknown();
    std::vector<const GenicamFeature*> pictureFeatures() const;
    Result<const GenicamFeature*> own(const Feature& feature) const { return description_->own(feature.name); }

    Result<std::vector<Goal>> goalsFor(std::span<const Assignment> assignments);
    /// Writes the goals in an order that works, and then runs `last`. After a failure it takes all back.
    Result<Change> reach(const std::vector<Goal>& goals, Refusal refusal, const Work& last = {});
    Result<Change> reachOrTakeBack(ValueWriter& writer, Refusal refusal, const Work& last);
    Result<Change> putRaw(const RawValues& values, Refusal refusal);
    /// Leaves out what is not available.
    Result<RawValues> readRaw(const std::set<QString>& keys);
    /// Every setting under each selection, and every table.
    Result<RawValues> readWhole(const Progress& progress);
    Error noteLoss();

    Result<QString> chooseUserSet(const QString& wanted);
    Result<> runOnUserSet(const QString& set, const QString& command);
    /// `live` is what the camera holds. Gives what the set does not keep of it.
    Result<QStringList> saveUserSet(const QString& set, const RawValues& live);

    std::unique_ptr<Transport> transport_;
    std::unique_ptr<CameraNodes> nodes_;
    std::shared_ptr<const GenicamDescription> description_;
    std::optional<FeatureCache> features_;
    std::optional<GenicamLut> lut_;
    std::optional<GenicamDefects> defects_;
    QString serialNumber_;
    ValueJournal journal_;

    std::optional<Task> task_;
    int jobDepth_ = 0;
    int unstoppableDepth_ = 0;
    bool isOneWrite_ = false;           ///< It arrives whole or not at all, and needs no journal.
    std::vector<RawValues*> toPutBack_; ///< For each change that is under way, the earlier values.
    RawValues relied_;
    std::size_t interruptions_ = 0; ///< As of when `relied_` was last known to hold.
    RawValues witnesses_;           ///< What this connection has set. A power cycle would show in it.
    RawValues lost_;
    int losses_ = 0;

    std::vector<const GenicamFeature*> onScreen_;
    std::size_t pollTurn_ = 0;
    int shownRevision_ = -1;
    bool tableFails_ = false; ///< So that it is not tried again and again between jobs.
    bool defectsFail_ = false;
};

} // namespace camtune
