#pragma once

#include "core/model/camera_session.h"

namespace camtune {

/// What the camera has lost, as in a power cycle, for as long as it lacks it and the user has not given it up.
/// What the user changes meanwhile takes the place of what was lost, so putting back never undoes a later change.
class LostSettings : public QObject {
    Q_OBJECT

public:
    explicit LostSettings(CameraSession& session);

    bool any() const { return !loss_.lost.isEmpty(); }
    /// The whole table that is to be put back, if it is among what was lost.
    const std::optional<DefectEntries>& defects() const { return loss_.lost.defects; }
    /// The calibration differs too, so it may be another unit. Calibration and defects are then not put back.
    bool isDoubtful() const { return !loss_.doubts.empty(); }
    /// As the window shows them.
    QStringList inWords() const;

    /// `then` is called once that has succeeded. After a failure, the rest is still lost.
    void putBack(const std::function<void()>& then = {});
    void giveUp();

Q_SIGNALS:
    void changed();
    /// It is certainly another unit, for this reason, so nothing is offered.
    void anotherUnit(camtune::UnitDoubt doubt);

private:
    void add(const Loss& loss);
    void follow(const JobReport& report);

    CameraSession& session_;
    Loss loss_;
};

} // namespace camtune
