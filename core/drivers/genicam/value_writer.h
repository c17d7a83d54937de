#pragma once

#include "core/base/maps.h"
#include "core/drivers/genicam/feature_cache.h"

namespace camtune {

/// One value to bring about.
struct Goal {
    enum class Outcome { Open, Held, Locked, Refused };

    const GenicamFeature* feature = nullptr; ///< Under its full selection.
    QString value;            ///< As NodeMap takes it. Once it has been written, what the camera has made of it.
    double slack = 0;         ///< As in Assignment.
    bool isAutomatic = false; ///< After the change, an automatic control moves it. So it is compared only at once.
    Outcome outcome = Outcome::Open;
    QString reason{}; ///< For Locked and Refused.
    int writes = 0;   ///< It is -1 once the value has been written and cannot be compared any more.
};

/// Finds an order in which a GenICam camera takes a set of values. Only the camera knows its limits, so this goes by
/// trying: what is refused now is tried again once something else has been written.
class ValueWriter {
public:
    /// Called before each write, with the value that it replaces.
    using BeforeWrite = std::function<Result<>(const GenicamFeature&, const std::optional<QString>&)>;

    ValueWriter(CameraNodes& nodes, FeatureCache& features, std::vector<Goal> goals);

    /// Settles each goal that is held already, and each that is refused whatever the others change. It writes only
    /// selectors.
    Result<> look();
    /// Writes until nothing more can be done, and reads every goal once more. Only a failure of the connection is an
    /// error.
    Result<> write(const BeforeWrite& beforeWrite);
    const std::vector<Goal>& goals() const { return goals_; }
    /// What the goal's feature held when it was last looked at, if it can be read.
    std::optional<QString> held(const Goal& goal) const { return lookUp(held_, goal.feature); }
    const QStringList& warnings() const { return warnings_; }

private:
    /// Reads the present value, and leaves the goal open only if it may be written.
    Result<> assess(Goal& goal);
    /// Brings a number that is just beyond a limit to it, and checks the goal against the description.
    Result<> checkLimits(Goal& goal);
    /// Whether it has written.
    Result<bool> attempt(Goal& goal, const BeforeWrite& beforeWrite);
    Result<> writeAndReadBack(Goal& goal);
    Result<QString> writeQuantity(const GenicamFeature& feature, double value);
    /// For a quantity that did not move. A camera that rounds comes back from another value, and one that ignores
    /// the write does not.
    Result<QString> approachFromAfar(const GenicamFeature& feature, double value, double held);
    /// The features that could lock a goal which has yet to be written.
    QSet<QString> neededGates() const;

    CameraNodes& nodes_;
    FeatureCache& features_;
    std::vector<Goal> goals_;
    std::map<const GenicamFeature*, QString> held_;
    QStringList warnings_;
};

} // namespace camtune
