#pragma once

#include "app/window/preferences.h"
#include "app/window/workbench.h"
#include "widgets/style/file_dialog.h"
#include "widgets/style/notice_board.h"
#include "widgets/view/live_view.h"

#include <QWidget>

namespace camtune {

/// What the window's commands share: the models, the view, and the ways to ask and tell the user.
class WindowContext {
public:
    void report(const Result<>& result, const QString& success = {}) const;
    /// With warnings or findings it is a warning, which does not go by itself.
    void reportOperation(const Result<Report>& outcome) const;
    /// Runs it and reports it. `then` runs if it has succeeded.
    void runOperation(const QString& label, OperationRunner::Kind kind, const Operation& operation,
                      const std::function<void(const Report&)>& then = {}) const;
    /// File dialogs that remember their folder. They do not block, so `use` must own what it needs.
    void pickFileToOpen(const QString& title, const QString& filter, const PathUse& use) const;
    void pickFileToSave(const QString& title, const QString& filter, const QString& name, const PathUse& use) const;

    QWidget& window;
    Workbench& bench;
    Preferences& preferences;
    LiveView& view;
    NoticeBoard& notices;
    bool isLocked = false; ///< In the operator's view, where only the recipe changes the camera.

private:
    void pickFile(const PathQuestion& question, const PathUse& use) const;
};

} // namespace camtune
