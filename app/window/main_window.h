#pragma once

#include "action_set.h"
#include "adviser.h"
#include "defect_actions.h"
#include "feature_panel.h"
#include "file_actions.h"
#include "guide_overlay.h"
#include "measure_tool.h"
#include "picture_actions.h"
#include "picture_adviser.h"
#include "region_tool.h"
#include "set_up_actions.h"
#include "storage_actions.h"
#include "zone_overlay.h"

#include <QActionGroup>
#include <QMainWindow>

namespace camtune {

/// Puts the view and the panels around a workbench. Its menus and tool bar are in window_actions.cpp and
/// view_menu.cpp.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow(Workbench& bench, Preferences& preferences);

    ~MainWindow() override;

    LiveView& view() const { return *view_; }
    NoticeArea& notices() const { return *notices_; }
    DefectActions& defects() { return defects_; }
    SetUpActions& setUp() { return setUp_; }
    PictureActions& pictures() { return pictures_; }
    StorageActions& storage() { return storage_; }
    /// Leaves the camera in order, and asks nothing.
    void closeAtOnce();

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    using Condition = ActionSet::Condition;

    QDockWidget* addPanel(const char* name, const QString& title, QWidget* panel, Qt::DockWidgetArea area);
    void addPanels();
    void showConnectDialog();
    void showConnection();

    void addFileMenu();
    void addEditMenu();
    void addCameraMenu();
    void addToolsMenu();
    void addViewMenu();
    void setFullScreen(bool on);
    void addBayerMenu(QMenu& parent);
    void addLanguageMenu(QMenu& parent);
    void addHelpMenu();
    void addToolBar();
    void updateActions();

    Workbench& bench_;
    Preferences& preferences_;
    LiveView* view_;
    NoticeArea* notices_;
    FeaturePanel* features_;
    GuideOverlay guides_{*view_};
    RegionTool regionTool_{bench_.registers, *view_};
    MeasureTool measureTool_{*view_};
    DefectOverlay defectOverlay_;
    ZoneOverlay zoneOverlay_;
    Shell shell_;
    Adviser adviser_;
    PictureAdviser pictureAdviser_;
    PictureActions pictures_;
    StorageActions storage_;
    SetUpActions setUp_{shell_, measureTool_};
    DefectActions defects_{shell_, defectOverlay_};
    FileActions files_{shell_, storage_};
    ActionSet actions_{*this};
    QActionGroup* tools_ = new QActionGroup(this);                    ///< What a click on the picture does.
    std::optional<std::pair<QByteArray, QByteArray>> windowedLayout_; ///< Geometry and docks, while in full screen.
    QMenu* panelMenu_ = nullptr;
    QAction* simulatedBadge_ = nullptr;
    QAction* readOnlyBadge_ = nullptr;
    bool closing_ = false;
};

} // namespace camtune
