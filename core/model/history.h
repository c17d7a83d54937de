#pragma once

#include "core/model/camera_session.h"

#include <QUndoStack>

namespace camtune {

/// Undo and redo of what jobs have changed in the camera. It records what was confirmed, not what was asked.
class History : public QObject {
    Q_OBJECT

public:
    explicit History(CameraSession& session);

    /// Each waits for the edits that are on their way.
    void undo();
    void redo();
    void clear() { stack_.clear(); }
    const QUndoStack& stack() const { return stack_; }

private:
    void record(const JobReport& report);

    CameraSession& session_;
    QUndoStack stack_;
    Assumptions assumptions_;
};

} // namespace camtune
