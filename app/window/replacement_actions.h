#pragma once

#include "app/window/storage_actions.h"
#include "core/storage/backup_history.h"
#include "widgets/recipes/history_dialog.h"
#include "widgets/recipes/replacement_panel.h"

class QDockWidget;

namespace camtune {

/// Gives a spare the place of another unit.
class ReplacementActions : public QObject {
    Q_OBJECT

public:
    ReplacementActions(const WindowContext& context, StorageActions& storage);

    /// The steps appear in this, for as long as it is not closed.
    void useDock(QDockWidget& dock);
    void showHistory(HistoryDialog::Purpose purpose);
    /// `path` is a backup or a preset.
    void replaceBy(const QString& path, const QString& label);

Q_SIGNALS:
    void searchWanted();

private:
    void keepPredecessor();
    void offer(const QString& why);
    void showSteps(const QString& path);
    void match(const Frame& reference);

    const WindowContext& context_;
    StorageActions& storage_;
    ReferenceOverlay overlay_{context_.view};
    QDockWidget* dock_ = nullptr;
    KeptBackup predecessor_; ///< The unit that was on this connection before, once it has a path.
    // These are from when the connection was last lost.
    KeptBackup lastSeen_;
    FramePtr lastPicture_;
};

} // namespace camtune
