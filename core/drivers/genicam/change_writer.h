#pragma once

#include "core/drivers/genicam/value_writer.h"

namespace camtune {

/// Writes one change to a GenICam camera, tells the observer of it, and finds out what else the camera has changed.
class ChangeWriter {
public:
    /// Where the values come from, which decides what becomes of one that the camera does not take.
    enum class Source {
        User,         ///< It fails the change.
        Preset,       ///< It fails the change, unless the preset leaves that value to an automatic control.
        RelatedModel, ///< It is left out.
        CameraItself, ///< A locked one is unlocked if its switch allows that, and left out if not. Others fail.
    };

    ChangeWriter(DriverObserver& observer, const GenicamDescription& description, CameraNodes& nodes,
                 FeatureCache& features, Source source)
        : observer_(observer), description_(description), nodes_(nodes), features_(features), source_(source) {}

    /// The selectors among the goals are written last, since the others are written under their own.
    Result<Change> write(std::vector<Goal> goals);

private:
    Result<> writeTogether(const std::vector<Goal>& goals);
    /// The present values of what may change along with the feature.
    Result<RawValues> readFollowers(const GenicamFeature& feature);
    Result<> beforeWrite(const GenicamFeature& feature, const std::optional<QString>& held);
    /// Sets a switch that locks the goal for as long as it takes to write it.
    Result<> unlockAndWrite(Goal& goal);
    /// Whether the value is only what an automatic control had set, since the same source has that control on.
    bool isLeftToControl(const Goal& goal) const;
    bool endsChange(const Goal& goal) const;
    Result<> requireNoRefusal(const std::vector<Goal>& goals) const;
    Result<> reportReached(const std::vector<Goal>& goals);
    Result<> findAdjustments();

    DriverObserver& observer_;
    const GenicamDescription& description_;
    CameraNodes& nodes_;
    FeatureCache& features_;
    Source source_;
    RawValues asked_;
    RawValues followers_; ///< As they were before the change.
    std::set<const GenicamFeature*> written_;
    QStringList unreadable_; ///< What was written although its earlier value is not known.
    Change change_;
};

} // namespace camtune
