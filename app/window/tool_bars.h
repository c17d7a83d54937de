#pragma once

#include "app/window/action_set.h"
#include "app/window/side_column.h"

#include <QToolBar>

class QLabel;

namespace camtune {

/// What every job needs: the camera, the flow of pictures, undo and storing.
class CameraBar : public QToolBar {
    Q_OBJECT

public:
    explicit CameraBar(const ActionSet& actions);

    void showCamera(const QString& name, bool isSimulated, bool isReadOnly);
    void showName(const QString& name);
    /// The changes that are not stored.
    void showPending(std::size_t count);

private:
    QAction& store_;
    QLabel* name_;
    QAction* simulated_ = nullptr;
    QAction* readOnly_ = nullptr;
};

/// The workspaces, and the tools of the present one.
class WorkspaceBar : public QToolBar {
    Q_OBJECT

public:
    WorkspaceBar(const ActionSet& actions, const SideColumn& column);

private:
    void showTools(Workspace workspace);

    const ActionSet& actions_;
    QList<QAction*> tools_;
};

/// The action that opens it.
Action actionOf(Workspace workspace);

} // namespace camtune
