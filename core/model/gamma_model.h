#pragma once

#include "core/model/feature_model.h"
#include "core/tone/gamma_table.h"

namespace camtune {

/// The curve that the user wants, and how far the camera has followed. Without a table in the camera, the curve acts
/// on the display.
class GammaModel : public QObject {
    Q_OBJECT

public:
    explicit GammaModel(FeatureModel& features);

    bool actsOnDisplay() const;
    bool canEdit() const;
    const GammaTable& wanted() const { return wanted_; }
    ValueStatus statusOf(std::size_t step) const;
    /// What is being applied: by the camera as far as it has acknowledged, or else by the display.
    ToneResponse response() const;
    /// No write is on its way, so frames show response().
    bool isSettled() const { return !editing_; }

    /// Sends the curve at once, and turns the table on. The newest curve replaces one that waits.
    void drag(const GammaTable& table);
    /// Ends a drag, and reads the table back.
    void release();
    void setTable(const GammaTable& table);
    void setEnabled(bool enabled);
    /// Has the curve off for as long as it is held. It is no step of undo.
    void compare(bool held);

    enum class Slot { A, B };
    Slot slot() const { return slot_; }
    /// Puts the present curve aside, and takes up the other. B starts as a copy of A.
    void useSlot(Slot slot);

Q_SIGNALS:
    void changed();

private:
    void follow();
    void verify();
    /// For a step that was acknowledged but arrived wrong.
    void rewrite();
    void finish(const Result<>& result);

    FeatureModel& features_;
    CameraSession& session_;
    GammaTable wanted_ = GammaTable::linear();
    bool displayEnabled_ = false;
    bool editing_ = false; ///< From the first move until the table has been read back.
    bool unsent_ = false;  ///< The wanted curve still waits in the queue.
    bool dragging_ = false;
    bool failed_ = false;
    bool comparing_ = false;
    Slot slot_ = Slot::A;
    std::optional<GammaTable> putAside_;
    Gesture gesture_ = Gesture::None;
    ToneResponse lastResponse_;
};

} // namespace camtune
