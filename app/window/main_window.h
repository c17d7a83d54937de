#pragma once

#include "adviser.h"
#include "defect_overlay.h"
#include "feature_panel.h"
#include "picture_actions.h"
#include "picture_adviser.h"
#include "storage_actions.h"
#include "zone_overlay.h"

#include <QMainWindow>

namespace camtune {

/// Puts the view and the panels around a workbench. Its menus and tool bar are in window_actions.cpp.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow(Workbench& bench, Preferences& preferences);

    LiveView& view() const { return *view_; }
    NoticeArea& notices() const { return *notices_; }
    PictureActions& pictures() { return pictures_; }
    StorageActions& storage() { return storage_; }
    /// Leaves the camera in order, and asks nothing.
    void closeAtOnce();

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    /// What must be so for an action to be of use.
    using Condition = std::function<bool()>;

    QDockWidget* addPanel(const char* name, const QString& title, QWidget* panel, Qt::DockWidgetArea area);
    void addPanels();
    void showConnectDialog();
    void showConnection();

    QAction* addAction(QMenu& menu, const char* name, const QString& text, const QKeySequence& shortcut,
                       const std::function<void()>& run, const Condition& usable = {});
    void addFileMenu();
    void addEditMenu();
    void addCameraMenu();
    void addViewMenu();
    void addBayerMenu(QMenu& parent);
    void addToolBar();
    void updateActions();

    Workbench& bench_;
    Preferences& preferences_;
    LiveView* view_;
    NoticeArea* notices_;
    FeaturePanel* features_;
    DefectOverlay defectOverlay_;
    ZoneOverlay zoneOverlay_;
    Shell shell_;
    Adviser adviser_;
    PictureAdviser pictureAdviser_;
    PictureActions pictures_;
    StorageActions storage_;
    std::vector<std::pair<QAction*, Condition>> conditions_;
    QMenu* panelMenu_ = nullptr;
    QAction* simulatedBadge_ = nullptr;
    QAction* readOnlyBadge_ = nullptr;
    bool closing_ = false;
};

} // namespace camtune
