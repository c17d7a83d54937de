#pragma once

#include "register_model.h"

namespace camtune {

struct DefectMarker {
    enum class State { InTable, Adding, Removing };

    SensorPoint point;
    State state = State::InTable;
    std::optional<int> slot;
    bool stored = true; ///< It was found in the camera, or the table has been saved since it was added.

    bool operator==(const DefectMarker&) const = default;
};

/// The marked pixels. A click shows at once, and goes to the camera as soon as its table has been read.
/// Without a table in the camera, the display corrects them.
class DefectModel : public QObject {
    Q_OBJECT

public:
    explicit DefectModel(CameraSession& session);

    bool actsOnDisplay() const;
    bool canEdit() const { return actsOnDisplay() || session_.canEdit(); }
    const std::vector<DefectMarker>& markers() const { return markers_; }
    int capacity() const;
    /// How many slots have been read, while the table is being read.
    std::optional<int> reading() const;
    /// Whether the table has been changed since it was found or saved.
    bool hasUnstoredChanges() const;

    /// Marks a pixel, or unmarks one that is marked.
    void toggle(SensorPoint point);
    /// For when the camera has saved its table.
    void noteStored();

Q_SIGNALS:
    void changed();

private:
    enum class Wish { Add, Remove };
    struct Request {
        Wish wish = Wish::Add;
        bool sent = false;
    };

    void update();
    void send(SensorPoint point, Wish wish);

    CameraSession& session_;
    std::vector<Defect> table_;                 ///< As last read, or the display's list.
    std::optional<std::vector<Defect>> stored_; ///< As first found, or last saved.
    std::map<SensorPoint, Request> requests_;
    std::vector<DefectMarker> markers_;
    std::optional<int> lastReading_;
};

} // namespace camtune
