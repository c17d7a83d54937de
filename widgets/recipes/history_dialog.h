#pragma once

#include "core/storage/backup_history.h"

#include <QDialog>

class QLabel;
class QTreeView;

namespace camtune {

/// Lists the states that CamTune has kept, with their reference pictures, so that one can be given to a spare.
class HistoryDialog : public QDialog {
    Q_OBJECT

public:
    /// It decides the title, and which of its two uses is the main one.
    enum class Purpose { Restoring, Replacing };

    /// `predecessor` has the preset of a unit that was on this connection before, or no path. Without `canChoose`
    /// it only shows them.
    HistoryDialog(QWidget* parent, Purpose purpose, const BackupHistory& history, const KeptBackup& predecessor,
                  bool canChoose);

Q_SIGNALS:
    void chosen(const QString& path, const QString& label);
    void restoreWanted(const QString& path);
    /// For a backup or a preset that lies elsewhere.
    void fileWanted();

private:
    QString cellOfChosen(int column, int role = Qt::DisplayRole) const;
    void showPicture();

    QTreeView* list_;
    QLabel* picture_;
};

} // namespace camtune
