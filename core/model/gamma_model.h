#pragma once

#include "core/model/feature_model.h"
#include "core/tone/curve_designs.h"

namespace camtune {

/// The curve that the user wants, and how far the camera has followed. Without a table in the camera, the curve acts
/// on the display.
class GammaModel : public QObject {
    Q_OBJECT

public:
    explicit GammaModel(FeatureModel& features);

    FeatureModel& features() const { return features_; }

    bool actsOnDisplay() const;
    /// Whether frames arrive with the camera's table applied. Those of a file do not, even beside a camera.
    bool actsOnFrames() const { return !actsOnDisplay() && framesFromCamera_; }
    void setFramesFromCamera(bool fromCamera);
    bool canEdit() const;
    const TableShape& shape() const { return wanted_.shape; }
    const GammaTable& wanted() const { return wanted_; }
    ValueStatus statusOf(std::size_t step) const;
    /// What is being applied: by the camera as far as it has acknowledged, or else by the display.
    ToneResponse response() const;
    /// No write is on its way, so frames show response().
    bool isSettled() const { return state_ == State::Following || state_ == State::Failed; }

    /// The curve that the display must apply, in place of a camera or until the camera has it.
    std::optional<ToneResponse> displayTone() const;
    /// The table takes too long to send to follow a drag.
    bool sendsOnRelease() const;

    /// Sends the curve at once, and turns the table on. The newest curve replaces one that waits.
    void drag(const GammaTable& table);
    /// The same, and keeps the design with its table.
    void drag(const CurveDesign& design);
    /// Ends a drag, and reads the table back.
    void release();
    void setTable(const GammaTable& table);
    void setCurve(const Curve& curve) { setTable(GammaTable::sampling(shape(), curve)); }
    void setEnabled(bool enabled);
    /// Has the curve off for as long as it is held. It is no step of undo.
    void compare(bool held);

    const CurveDesigns& designs() const { return designs_; }
    /// They are shown whenever their tables are the wanted one. No table is changed.
    void remember(const CurveDesigns& designs);
    /// Other points for the wanted table, which stays as it is.
    void setPoints(const ControlPoints& points);

    enum class Slot { A, B };
    Slot slot() const { return slot_; }
    /// Puts the present curve aside, and takes up the other. B starts as a copy of A.
    void useSlot(Slot slot);

Q_SIGNALS:
    void changed();

private:
    /// How far the camera's table has followed the wanted one. drag() leads from any state to Dragging, and an error
    /// from any to Failed.
    enum class State {
        Following,  ///< The wanted table is whatever the camera holds.
        Dragging,   ///< Each move is sent. Then Sending, on release().
        Sending,    ///< The last move may still wait in the queue. Then Verifying.
        Verifying,  ///< The table is read back, and mended. Then Following, also if another job changes the table.
        Previewing, ///< In place of Dragging: the camera's table is off, and the display has the curve. Then Uploading.
        Uploading,  ///< It is sent and verified, as a long job. Then Following.
        Failed,     ///< The wanted table stays in sight. Then Following, once the camera's changes or it reconnects.
    };
    /// The display's own switch. A camera's is a feature, so with one only HeldOff counts.
    enum class Switch { Off, On, HeldOff };

    void follow();
    void preview();
    void upload();
    void verify();
    /// For a step that was acknowledged but arrived wrong.
    void rewrite();
    void finish(const Result<>& result);

    FeatureModel& features_;
    CameraSession& session_;
    GammaTable wanted_ = GammaTable::linear(displayShape);
    State state_ = State::Following;
    Switch switch_ = Switch::Off;
    Slot slot_ = Slot::A;
    std::optional<GammaTable> putAside_;
    Gesture gesture_ = Gesture::None;
    bool wasEnabled_ = false; ///< Before the preview.
    ToneResponse lastResponse_;
    CurveDesigns designs_;
    bool designing_ = false; ///< The newest design is that of a drag that goes on.
    bool framesFromCamera_ = true;
};

} // namespace camtune
