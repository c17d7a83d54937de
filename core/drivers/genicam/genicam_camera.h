#pragma once

#include "core/drivers/genicam/genicam_defects.h"
#include "core/drivers/genicam/genicam_lut.h"
#include "core/drivers/genicam/value_writer.h"
#include "core/drivers/values/value_camera.h"

namespace camtune {

/// A camera that describes itself in GenICam XML, over any transport.
class GenicamCamera final : public ValueCamera, public PowerOnStore {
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
    Result<RawValues> readValues(const std::set<QString>& keys) override;
    Result<Change> set(std::span<const Assignment> assignments, Adjust adjust,
                       const std::optional<GammaTable>& table = {}) override;
    Result<Assignments> preview(std::span<const Assignment> assignments) override;

    Result<> execute(const Feature& command) override;
    Result<> reset() override;

    Result<Backup> takeBackup(const Progress& progress = {}) override;
    Result<RestoreReport> restore(const Backup& backup, const BackupKeeper& keeper,
                                  const Progress& progress = {}) override;
    Result<UnitHistory> readHistory(const Progress& progress = {}) override;
    Result<StoreReport> store(StoreExtras extras, const BackupKeeper& keeper, const Progress& progress) override;

    Result<bool> readAhead() override;
    void prefer(const Features& features) override;
    Result<> poll() override;
    Result<> rest() override;

    // For the table and the defect list.

    CameraNodes& nodes() { return *nodes_; }
    Transport& transport() { return *transport_; }
    /// Something that settings() shows has changed.
    void noteChange() { ++features_->settings().revision; }
    /// Refuses while a job is unfinished.
    Result<Backup> backUpBeforeStoring(const BackupKeeper& keeper, const Progress& progress);

private:
    /// What becomes of a value that the camera does not take.
    enum class Refusal { EndsAll, EndsAllUnlessLocked, IsSkipped };

    GenicamCamera(std::unique_ptr<Transport> transport, const ConnectOptions& options)
        : ValueCamera(options, {}), transport_(std::move(transport)) {}
    Result<> open();
    void forget() override;
    void forgetReads() override { nodes_->forgetReads(); }
    std::size_t interruptions() override { return transport_->interruptions(); }
    Result<> holdOffStop(const Work& work) override { return transport_->unstoppable(work); }
    /// A value that stays locked has no effect, or is an automatic control's.
    Result<Change> putBack(const RawValues& values) override { return putRaw(values, Refusal::EndsAllUnlessLocked); }
    Result<bool> readNextUnknown();
    std::vector<const GenicamFeature*> pictureFeatures() const;
    Result<const GenicamFeature*> own(const Feature& feature) const { return description_->own(feature.name); }

    Result<std::vector<Goal>> goalsFor(std::span<const Assignment> assignments);
    /// Writes the goals in an order that works, and then runs `last`. After a failure it takes all back.
    Result<Change> reach(const std::vector<Goal>& goals, Refusal refusal, const Work& last = {});
    Result<Change> reachOrTakeBack(ValueWriter& writer, Refusal refusal, const Work& last);
    Result<Change> putRaw(const RawValues& values, Refusal refusal);
    Result<RawValues> readRaw(const std::set<QString>& keys) override;
    /// Every setting under each selection, and every table.
    Result<RawValues> readWhole(const Progress& progress);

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

    std::vector<const GenicamFeature*> onScreen_;
    std::size_t pollTurn_ = 0;
    int shownRevision_ = -1;
    bool tableFails_ = false; ///< So that it is not tried again and again between jobs.
    bool defectsFail_ = false;
};

} // namespace camtune
