#pragma once

#include "core/drivers/genicam/genicam_description.h"

namespace camtune {

/// Reads the features of a GenICam camera, each under its own selection, and keeps what it has read as Settings.
/// It leaves the selectors where its last read had them.
class FeatureCache {
public:
    FeatureCache(const GenicamDescription& description, CameraNodes& nodes, Transport& transport);

    Settings& settings() { return settings_; }
    bool knows(const Feature& feature) const { return known_.contains(&feature); }
    /// What has been read stays on show until it is read again.
    void forget();

    /// A failure that concerns only the feature goes into its state.
    Result<> read(const GenicamFeature& feature);
    /// As NodeMap gives it. Nothing if it is not available.
    Result<std::optional<QString>> readValue(const GenicamFeature& feature);
    /// Reads again what was known and may have changed with these, and drops it if `keep` does not have it.
    Result<> refreshAfter(const std::vector<const GenicamFeature*>& written,
                          const std::function<bool(const GenicamFeature&)>& keep);
    /// Reads every setting under each of its selections, and gives them.
    Result<std::vector<const GenicamFeature*>> readSelections(const Progress& progress = {});

    /// The feature under its full selection. What its name leaves open is as `selectors` says, or else as the camera
    /// has it.
    Result<const GenicamFeature*> resolve(const GenicamFeature& feature,
                                          const std::map<QString, QString>& selectors = {});
    Result<> select(const GenicamFeature& feature);

private:
    Result<> readState(const GenicamFeature& feature, FeatureState& state, std::optional<QString>& value);
    Result<QStringList> valuesOf(const GenicamFeature& selector);
    Result<> walk(const std::vector<const GenicamFeature*>& group, const QStringList& selected,
                  std::vector<const GenicamFeature*>& found);
    QString withGates(const GenicamFeature& feature, const QString& sentence) const;

    const GenicamDescription& description_;
    CameraNodes& nodes_;
    Transport& transport_;
    Settings settings_;
    std::set<const Feature*> known_;
};

} // namespace camtune
