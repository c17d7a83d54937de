#pragma once

#include "app/window/action_set.h"
#include "app/window/side_column.h"

#include <QToolBar>

class QLabel;
class QToolButton;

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

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    /// Store must never be pushed off the bar, so the plainest buttons lose their words while it is too narrow.
    void fitWords();

    QList<QToolButton*> plain_;
    int widthOfWords_ = 0; ///< While they are left out.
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
