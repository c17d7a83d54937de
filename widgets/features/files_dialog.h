#pragma once

#include "core/model/camera_session.h"

#include <QDialog>

class QLabel;
class QProgressBar;
class QPushButton;
class QStandardItemModel;
class QTreeView;

namespace camtune {

/// The files that a GenICam camera keeps. It copies them both ways.
class FilesDialog : public QDialog {
    Q_OBJECT

public:
    FilesDialog(QWidget* parent, CameraSession& session);

private:
    const CameraFile* chosen() const;
    void list();
    void showFiles(const std::vector<CameraFile>& files);
    void askToGet();
    void askToPut();
    /// `work` gives the sentence that reports its success.
    void transfer(const QString& label, const std::function<Result<QString>(JobContext&)>& work);
    void say(const QString& text, const char* role);
    void showButtons();

    CameraSession& session_;
    std::vector<CameraFile> files_;
    QStandardItemModel* model_;
    QTreeView* view_;
    QProgressBar* progress_;
    QLabel* status_;
    QPushButton* get_ = nullptr;
    QPushButton* put_ = nullptr;
    QPushButton* stop_;
    QString backupPath_; ///< Of the running transfer.
    bool isTransferring_ = false;
};

} // namespace camtune
