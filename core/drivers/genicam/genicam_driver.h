#pragma once

#include "core/drivers/genicam/change_writer.h"
#include "core/drivers/genicam/genicam_defects.h"
#include "core/drivers/genicam/genicam_files.h"
#include "core/drivers/genicam/genicam_flat.h"
#include "core/drivers/genicam/genicam_gamma.h"
#include "core/drivers/genicam/genicam_sets.h"

namespace camtune {

/// A camera that describes itself in GenICam XML, over any transport.
class GenicamDriver final : public Driver, private CommandPort {
public:
    static Result<std::unique_ptr<Driver>> open(std::unique_ptr<Transport> transport, const ConnectOptions& options);
    /// Over GenCP. The camera gives its own description.
    static Result<std::unique_ptr<Driver>> openSerial(const DescriptionPtr& standIn, std::unique_ptr<Link> link,
                                                      const ConnectOptions& options);

    const GenicamDescription& description() const override { return *description_; }
    Result<> claim() override { return transport_->claim(); }
    bool isTaken() const override { return transport_->isTaken(); }
    Line& line() override { return transport_->line(); }
    Result<Identity> identify() override { return Identity{{description_->identityNames.front(), serialNumber_}}; }

    Settings& settings(const RawValues& atPowerOn, const Assumptions& assumptions) override;
    Result<> readFeatures(std::span<const Feature* const> features) override;
    Result<> readAll(Ask ask, Extent extent) override;
    Result<RawValues> read(const RawKeys& keys) override;
    Result<RawValues> readState(const Progress& progress) override;
    RawValues steadyPart(const RawValues& state) const override {
        return features_->steadyPart(state, FeatureCache::Unread::IsOff);
    }
    void invalidate() override;

    Result<Assignments> preview(std::span<const Assignment> assignments) override;
    Result<Change> write(std::span<const Assignment> assignments, Adjust adjust, Origin origin) override;
    Result<Change> write(const RawValues& values) override;

    Result<bool> readAhead(Extent extent) override;
    void prefer(const Features& features) override;
    Result<> poll() override;
    Result<> rest() override;
    Result<QStringList> restoreSelection(const Selection& home) override;

private:
    using OwnFeatures = std::vector<const GenicamFeature*>;

    GenicamDriver(std::unique_ptr<Transport> transport, Access access)
        : transport_(std::move(transport)), access_(access) {}
    Result<> connect(const ConnectOptions& options);

    Effect effectOf(const Feature& command) const override;
    Result<> execute(const Feature& command) override;

    OwnFeatures pictureFeatures() const;
    /// Reads those that are not known, for as long as `budget` allows. False if all were known.
    Result<bool> readUnknown(const OwnFeatures& features, std::optional<Duration> budget = {});
    Result<std::vector<Goal>> goalsFor(std::span<const Assignment> assignments);
    /// Whether the frames must stop for a write to the feature.
    Result<bool> needsPause(const GenicamFeature& feature);
    Result<> readForPreset();
    Result<Change> writePreset(const std::vector<Goal>& goals, ChangeWriter::Source source);
    Result<Change> writeGoals(const std::vector<Goal>& goals, ChangeWriter::Source source);

    std::unique_ptr<Transport> transport_;
    Access access_;
    std::unique_ptr<CameraNodes> nodes_;
    std::shared_ptr<const GenicamDescription> description_;
    std::optional<FeatureCache> features_;
    std::optional<GenicamGamma> gamma_;
    std::optional<GenicamDefects> defects_;
    std::optional<GenicamSets> sets_;
    std::optional<GenicamFiles> files_;
    std::optional<GenicamFlat> flat_;
    QString serialNumber_;
    OwnFeatures onScreen_;
    std::size_t pollTurn_ = 0;
};

} // namespace camtune
