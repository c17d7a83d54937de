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
    /// File dialogs that remember their folder. They do not block, so `use` must own what it needs.
    void pickFileToOpen(const QString& title, const QString& filter, const PathUse& use) const;
    void pickFileToSave(const QString& title, const QString& filter, const QString& name, const PathUse& use) const;

    QWidget& window;
    Workbench& bench;
    Preferences& preferences;
    LiveView& view;
    NoticeBoard& notices;

private:
    void pickFile(const PathQuestion& question, const PathUse& use) const;
};

} // namespace camtune
