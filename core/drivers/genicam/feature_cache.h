#pragma once

#include "core/drivers/genicam/genicam_description.h"

namespace camtune {

/// Reads the features of a GenICam camera, each under its own selection, and keeps what it has read as Settings.
/// It leaves the selectors where its last read had them.
class FeatureCache {
public:
    FeatureCache(const GenicamDescription& description, CameraNodes& nodes, Transport& transport);

    Settings& settings() { return settings_; }
    /// Fills in FeatureState::atPowerOn.
    void markUnstored(const RawValues& atPowerOn);
    bool knows(const Feature& feature) const { return known_.contains(&feature); }
    /// Has everything read again. The features stay on show meanwhile, but the raw values go.
    void forget();
    /// The same, but the raw values stay too.
    void doubt() { known_.clear(); }

    /// Gives the feature's key in Settings::raw, if it has one. A failure that concerns only the feature goes into its
    /// state.
    Result<QString> read(const GenicamFeature& feature);
    /// As NodeMap gives it. Nothing if it is not available.
    Result<std::optional<QString>> readValue(const GenicamFeature& feature);
    /// It leaves out what is not available, and a key that names no feature.
    Result<RawValues> readValues(const RawKeys& keys);
    /// Reads again what was known and may have changed with these.
    Result<> refreshAfter(const std::vector<const GenicamFeature*>& written);

    /// What to assume of an automatic control that has not been read.
    enum class Unread { IsOff, MayBeOn };
    /// Without the settings that were locked when they were last read, or that an automatic control sets.
    RawValues steadyPart(const RawValues& values, Unread unread) const;

    /// Reads every setting under each of its selections, and gives them.
    Result<std::vector<const GenicamFeature*>> readSelections(const Progress& progress = {});
    /// The same for one feature.
    Result<std::vector<const GenicamFeature*>> readSelectionsOf(const GenicamFeature& feature);
    /// The settings that the last such reading has missed, because a selector did not move or the camera refused.
    const QStringList& missed() const { return missed_; }
    /// Whether that was a selector's doing, so that the camera may well have those settings.
    bool metStuckSelector() const { return metStuckSelector_; }
    /// Reads the controls that may set the feature, unless they are known.
    Result<> readAutomatics(const GenicamFeature& feature);

    /// The feature under its full selection. What its name leaves open is as `selectors` says, or else as the camera
    /// has it.
    Result<const GenicamFeature*> resolve(const GenicamFeature& feature,
                                          const std::map<QString, QString>& selectors = {});
    Result<> select(const GenicamFeature& feature);

private:
    Result<> readState(const GenicamFeature& feature, FeatureState& state, std::optional<QString>& value);
    Result<QStringList> valuesOf(const GenicamFeature& selector);
    /// `expected` is the number of values that the group has if every selection is like this one.
    Result<> walk(const std::vector<const GenicamFeature*>& group, const QStringList& selected, std::size_t expected,
                  std::vector<const GenicamFeature*>& found);
    bool isLocked(const GenicamFeature& feature, const NodeAccess& access) const;
    QString withGates(const GenicamFeature& feature, const QString& sentence) const;

    const GenicamDescription& description_;
    CameraNodes& nodes_;
    Transport& transport_;
    Settings settings_;
    std::set<const Feature*> known_;
    RawKeys locked_;
    QStringList missed_;
    bool metStuckSelector_ = false;
    std::map<const Feature*, QString> keys_; ///< In Settings::raw, under the selection of the last read.
    std::optional<RawValues> markedFor_;     ///< Nothing after a read, which may outdate a mark.
};

} // namespace camtune
