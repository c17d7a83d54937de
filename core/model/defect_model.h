#pragma once

#include "core/defects/detection.h"
#include "core/model/feature_model.h"

#include "core/procedures/defect_proof.h"
#include <QObject>
#include <functional>
#include <map>
#include <optional>
#include <vector>

namespace camtune {

struct DefectMarker {
    enum class State { InTable, Adding, Removing };

    SensorPoint point;
    State state = State::InTable;
    std::optional<int> slot;
    bool stored = true;           ///< The camera keeps it at power-off.
    bool found = false;           ///< It was in the camera at connect, and so may be the factory's.
    std::optional<float> share{}; ///< How far it was seen to stand out, as in Candidate.

    bool operator==(const DefectMarker&) const = default;
};

/// The marked pixels. A click shows at once, and goes to the camera as soon as its table has been read.
/// Without a table in the camera, the display corrects them.
class DefectModel : public QObject {
    Q_OBJECT

public:
    explicit DefectModel(FeatureModel& features);

    FeatureModel& features() const { return features_; }

    bool actsOnDisplay() const;
    bool isWritable() const { return actsOnDisplay() || session_.description()->defectsWritable; }
    bool canEdit() const { return actsOnDisplay() || (session_.canEdit() && isWritable()); }
    const std::vector<DefectMarker>& markers() const { return markers_; }
    bool isMarked(SensorPoint point) const;
    int capacity() const;
    int freeSlots() const { return capacity() - static_cast<int>(markers_.size()); }
    /// How many slots have been read, while the table is being read.
    std::optional<int> reading() const;
    /// Whether the table differs from the stored one, or is about to.
    bool hasUnstoredChanges() const;
    /// Since connecting.
    bool hasBeenEdited() const { return !requests_.empty() || (found_ && *found_ != entries_); }

    /// Whether the marked pixels are replaced from their neighbours, by the camera or else by the display.
    bool corrects() const;
    /// Pixels are marked, and the correction is known to be off.
    bool leavesMarksUncorrected() const;
    bool canSwitchCorrection() const;
    void setCorrecting(bool on);
    bool showsMarkers() const { return showsMarkers_; }
    void setMarkersShown(bool shown);

    /// Marks a pixel, or unmarks one that is marked. For one that was found in the camera, it only asks for consent.
    void toggle(SensorPoint point);
    /// Saves the list in the backup folder first.
    void removeFound(SensorPoint point);
    /// As one change. If they do not all fit, none is written.
    void addAll(const std::vector<SensorPoint>& points, const std::function<void(const Result<>&)>& done);
    /// Takes up assumptions, and rewrites the entries that were marked under others so that they name the pixels that
    /// were meant.
    void adopt(const Assumptions& assumptions, const std::function<void(const Result<>&)>& done);
    void setStrength(SensorPoint point, float share) { strengths_[point] = share; }
    const MeantPixels& meant() const { return meant_; }

Q_SIGNALS:
    void changed();

    void consentNeeded(camtune::SensorPoint point);

private:
    enum class Edit { Add, Remove };

    struct Request {
        Edit edit = Edit::Add;
        bool sent = false;
    };

    /// Works the markers out again.
    void update();
    void setMap(const DefectMap& map);
    void forgetUnit();
    void send(SensorPoint point, Edit edit);
    /// Whether the slot holds now what it held then.
    bool isAsIn(const std::optional<DefectEntries>& earlier, int slot) const;

    /// Null for a camera that has no switch for its table.
    const Feature* correctionSwitch() const;

    FeatureModel& features_;
    CameraSession& session_;
    std::vector<Defect> table_; ///< On the sensor: as last read, or the display's list.
    // A change of assumptions leaves these three alone.
    DefectEntries entries_;
    std::optional<DefectEntries> found_;
    std::optional<DefectEntries> stored_;
    std::map<SensorPoint, Request> requests_;
    std::set<SensorPoint> asked_; ///< Marked, but not yet seen in the table.
    MeantPixels meant_;

    std::map<SensorPoint, float> strengths_;
    std::vector<DefectMarker> markers_;
    std::optional<int> lastReading_;
    bool displayCorrects_ = true;
    bool showsMarkers_ = true;
};

} // namespace camtune
