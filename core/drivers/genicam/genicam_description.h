#pragma once

#include "core/drivers/genicam/node_access.h"
#include "core/drivers/genicam/rules.h"

#include <deque>
#include <mutex>

namespace camtune {

/// A node of the XML as a feature, bare or under one selection.
struct GenicamFeature : Feature {
    QString node;
    QStringList
        selected; ///< A value for each of `selectors`, where an empty one means the present. None for a bare name.
    bool selects = false;       ///< It is a selector.
    bool restorable = false;    ///< It is part of backups and of undo.
    bool surroundsSets = false; ///< It is in no backup, but loading a user set may change it.
    bool pausesStream = false;
    bool mayBeLockedByStream = false; ///< Through a register, so that only the camera knows.
    Range limits;                     ///< As far as the XML itself states them.
    QStringList gatedBy;              ///< The features that can lock it or make it unavailable.
    QStringList automatics;           ///< The automatic controls that may set it.
    QStringList affects;              ///< Those whose value, limits or lock can change with it.
    QStringList changes;              ///< Those of them whose value can.
};

/// What a camera's own XML says, and what the camera answered when it was connected.
class GenicamDescription final : public Description {
public:
    /// It stands in until the camera has been reached, and has no features.
    GenicamDescription();
    static Result<std::shared_ptr<const GenicamDescription>> read(CameraNodes& nodes);

    GenicamRules rules;
    QByteArray xmlText;

    std::optional<DefectScheme> defectScheme;
    GenicamFlatScheme flatAccess; ///< For a flatScheme with a table.
    QString powerOnSetFeature;    ///< Empty if the camera has none.
    QString factorySet;           ///< Empty if the camera has none to load.
    QString serialNumberFeature;

    bool isLike(const GenicamDescription& other) const;
    /// By its exact name. Null if it is no feature.
    const GenicamFeature* node(const QString& nodeName) const { return byName_.value(nodeName); }
    /// The same object for the same selection.
    const GenicamFeature& under(const GenicamFeature& feature, const QStringList& selected) const;
    /// Whether an automatic control sets the value of that key. Nothing if `state` lacks one that may.
    std::optional<bool> isAutomatic(const QString& key, const RawValues& state) const;
    /// For a feature of this description or of an earlier one of the same camera.
    Result<const GenicamFeature*> own(const QString& featureName) const;

    Result<const Feature*> require(const QString& typed) const override;
    Settings defaults(const RawValues& present = {}) const override;
    Result<> precheck(std::span<const Assignment> assignments) const override;
    SelectedValues selectedIn(const RawValues& values) const override;
    QString referencePage() const override;
    bool movesByItself(const QString& key, const RawValues& state) const override;

private:
    friend class GenicamReader;
    const Feature* named(const QString& featureName) const override;
    StateItems settingDifferences(const RawValues& values, const RawValues& other, const RawValues& present,
                                  Naming naming) const override;
    std::pair<QString, QString> readSetting(const Node& entry) const override;

    std::deque<GenicamFeature> features_;
    QHash<QString, GenicamFeature*> byName_;
    QHash<QString, const GenicamFeature*> byFoldedName_;
    QSet<QString> lacking_; ///< Of those that CamTune's own code looks for, each that this camera does not implement.
    mutable std::mutex mutex_;
    mutable std::map<QString, GenicamFeature> selections_;
};

/// Between a value as NodeMap has it and as a feature has it.
QString nodeValueOf(const Assignment& assignment);
/// Without the noise that binary leaves in the last digits: 29 × 0.1 is 2.9.
double tidied(double number);
/// Whether two quantities are the same as far as CamTune shows and saves them.
bool readsTheSame(double left, double right);
/// The same, or nearer than `slack`.
bool isWithin(double left, double right, double slack);
/// A value as NodeMap gives it, so that equal values have equal texts.
QString comparable(const Feature& feature, const QString& value);
void setFromNodeValue(const Feature& feature, const QString& value, FeatureState& state);

} // namespace camtune
