#pragma once

#include "core/model/defect_model.h"
#include "core/model/lost_settings.h"
#include "core/storage/preset.h"

namespace camtune {

/// What would be gone if the camera were switched off, and a record of it that needs no answer from the camera.
class UnstoredWork : public QObject {
    Q_OBJECT

public:
    UnstoredWork(CameraSession& session, const DefectModel& defects, const LostSettings& lost);

    /// Each setting that differs from the power-on state, as the window shows it. Features come in `order`, and the
    /// rest after them.
    std::vector<Difference> changes(const Features& order) const;
    /// The same for what storing into that set would change. Its contents must be known.
    std::vector<Difference> changesTo(const UserSetContents& set, const Features& order) const;
    /// Of changes(), without putting them in order.
    std::size_t count() const;
    /// The user has changed something since connecting.
    bool isOwn() const { return edited_ || defects_.hasBeenEdited(); }
    /// A preset that holds all of it has been saved since the last change.
    bool isInPreset() const { return inPreset_; }
    /// Which of the unit's own data are part of the work, and so of asPreset(). The camera must have been read.
    UnitData unitData() const;
    /// What the camera last confirmed, with what it has lost since. The camera must have been read.
    Preset asPreset(QStringList& leftOut) const;

    void markSavedAsPreset(UnitData included);

Q_SIGNALS:
    void changed();

private:
    void applyReport(const JobReport& report);
    void remember();
    void followLoss();
    std::vector<Difference> withDefectChanges(std::vector<Difference> changes) const;
    bool isRecalibrated() const;
    std::vector<SensorPoint> markedPixels() const;

    CameraSession& session_;
    const DefectModel& defects_;
    const LostSettings& lost_;
    bool edited_ = false;
    bool inPreset_ = false;
    /// As the last job left it, which a loss does not touch.
    std::optional<Settings> work_;
    std::optional<DefectMap> lastDefects_; ///< The last that were read whole.
    /// The camera's state when the last job began, to tell what that job changed.
    std::optional<Settings> previous_;
    std::optional<Settings> present_;
};

} // namespace camtune
