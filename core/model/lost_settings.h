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
    /// Why calibration and defects will not be put back. Empty if they will.
    QString reservation() const;
    /// As the window shows them.
    QStringList inWords() const;

    /// Waits for the changes that are on their way. `then` is called once it has succeeded. After a failure, the rest
    /// is still lost.
    void putBack(const std::function<void()>& then = {});
    void giveUp();

Q_SIGNALS:
    void changed();
    /// Comes as soon as the unit may be another, while the models still know the one before.
    void unitLeft();
    /// It is certainly another unit, for this reason, so nothing is offered.
    void anotherUnit(camtune::UnitDoubt doubt);

private:
    void add(const Loss& loss);
    void follow(const JobReport& report);
    void send(const std::function<void()>& then);
    void reportFailure(const Error& error);

    CameraSession& session_;
    Loss loss_;
    std::set<QString> unreadable_; ///< Lost values in whose place the camera is not known to hold anything.
};

} // namespace camtune
