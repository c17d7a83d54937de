#pragma once

#include "app/window/action_set.h"
#include "app/window/adviser.h"
#include "app/window/defect_actions.h"
#include "app/window/file_actions.h"
#include "app/window/picture_actions.h"
#include "app/window/picture_adviser.h"
#include "app/window/sensor_actions.h"
#include "app/window/set_up_actions.h"
#include "app/window/storage_actions.h"
#include "widgets/features/feature_panel.h"
#include "widgets/features/region_tool.h"
#include "widgets/features/zone_overlay.h"
#include "widgets/measure/measure_tool.h"
#include "widgets/style/notice_area.h"
#include "widgets/view/guide_overlay.h"

#include "app/window/flat_actions.h"
#include "app/window/optics_actions.h"
#include "app/window/recipe_actions.h"
#include "app/window/replacement_actions.h"
#include "app/window/tool_bars.h"
#include "widgets/line_scan/line_scan_view.h"
#include "widgets/style/focus_keeper.h"
#include <QActionGroup>
#include <QMainWindow>
#include <QPointer>

class QLabel;
class QMenuBar;

namespace camtune {

class ConnectDialog;
class GammaPanel;

/// Puts the view and the panels around a workbench, inside a Desk. Its menus are in window_actions.cpp and
/// view_menu.cpp.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// The next start has the layout of the first camera.
    enum class Role { First, Further };

    MainWindow(Workbench& bench, Preferences& preferences, Role role = Role::First);

    ~MainWindow() override;

    LiveView& view() const { return *view_; }
    NoticeBoard& notices() const { return *notices_; }
    DefectActions& defects() { return defects_; }
    SetUpActions& setUp() { return setUp_; }
    const FlatActions& flat() const { return flat_; }
    OpticsActions& optics() { return optics_; }
    SensorActions& sensor() { return sensor_; }
    PictureActions& pictures() { return pictures_; }
    RecipeActions& recipes() { return recipes_; }
    StorageActions& storage() { return storage_; }
    /// For the first screen: says that the camera is a simulation, if it is.
    void welcome() { adviser_.welcome(); }
    /// Connects, and then shows the remark of the connect dialog, if it has one.
    void openChosen(const RigOptions& options, const QString& remark);
    /// Nothing is under way that would be cut short if the window were replaced.
    bool isIdle() const;
    /// From Preferences::docks(). The window must have its size, since panels that share tabs are fitted into it at
    /// once.
    void restorePanels(const QByteArray& state);
    /// Goes on where another window of the same workbench stands, which is about to be deleted.
    void continueFrom(const MainWindow& other);
    /// Leaves the camera in order, and asks nothing.
    void closeAtOnce();

    QAction* action(Action name) const { return actions_[name]; }
    QMenuBar& menus() const { return *menus_; }
    /// It holds the menu bar. The Desk takes it into a layout of its own, above the cameras' tabs.
    QWidget& menuRow() const { return *menuRow_; }
    /// With its port and its serial number.
    const QString& cameraName() const { return cameraName_; }
    /// Takes the pictures of these into its middle, wherever they stood.
    void showPictures(const std::vector<MainWindow*>& panes);
    /// Above the picture. Empty text hides it.
    void setCaption(const QString& text, bool present);

Q_SIGNALS:
    void anotherCameraWanted();
    void linkDialogWanted();
    /// Workbench::options() are now worth remembering.
    void connectionChanged();
    /// The user has chosen another language, which is not installed yet.
    void languageChosen();
    /// It has closed, and its camera is in order.
    void left();

protected:
    void closeEvent(QCloseEvent* event) override;
    bool focusNextPrevChild(bool next) override;

private:
    using Condition = ActionSet::Condition;

    QDockWidget* addBottomPanel(const char* name, const QString& title, QWidget* panel);
    void addBottomPanels();
    void addSideColumn();
    void followPage();
    void openPage(SideColumn::Page page);
    void openWorkspace(Workspace workspace);
    QByteArray panelLayout() const;
    void addLineScanView();
    void followSensorKind();
    ConnectDialog* showConnectDialog();
    void showConnection();
    void rememberConnection();

    QMenu& addMenu(const QString& title);
    void addFileMenu();
    void addEditMenu();
    void addCameraMenu();
    void addSimulatorMenu(QMenu& parent);
    void addToolsMenu();
    void addViewMenu();
    void setFullScreen(bool on);
    void addBayerMenu(QMenu& parent);
    void addLanguageMenu(QMenu& parent);
    void addHelpMenu();
    void updateActions();
    void showPending();

    Workbench& bench_;
    Preferences& preferences_;
    Role role_;
    QString cameraName_;
    QLabel* caption_;
    QWidget* tile_; ///< The caption and the view.
    LiveView* view_;
    NoticeBoard* notices_ = new NoticeBoard(this);
    FeaturePanel* features_;
    GuideOverlay guides_{*view_};
    RegionTool regionTool_{bench_.features, *view_};
    MeasureTool measureTool_{*view_};
    DefectOverlay defectOverlay_;
    ZoneOverlay zoneOverlay_;
    WindowContext context_;
    Adviser adviser_;
    PictureAdviser pictureAdviser_;
    PictureActions pictures_;
    StorageActions storage_;
    SensorActions sensor_{context_, measureTool_};
    SetUpActions setUp_{context_, measureTool_, sensor_};
    OpticsActions optics_{context_, measureTool_};
    FlatActions flat_{context_, measureTool_};
    DefectActions defects_{context_, defectOverlay_};
    ReplacementActions replacement_{context_, storage_};
    RecipeActions recipes_{*this, context_};
    FileActions files_{context_, storage_};
    ActionSet actions_{*this};
    FocusKeeper focusKeeper_;
    QPointer<QWidget> menuRow_;
    QMenuBar* menus_ = nullptr;
    CameraBar* cameraBar_ = nullptr;
    SideColumn* side_ = new SideColumn;
    QDockWidget* sideDock_ = nullptr;
    GammaPanel* gamma_ = nullptr;
    LineScanView* lineScan_ = nullptr;
    QActionGroup* tools_ = new QActionGroup(this);                    ///< What a click on the picture does.
    std::optional<std::pair<QByteArray, QByteArray>> windowedLayout_; ///< Geometry and docks, while in full screen.
    QMenu* panelMenu_ = nullptr;
    QDockWidget* measureDock_ = nullptr;
    QDockWidget* replacementDock_ = nullptr;
    std::optional<RigOptions> notOpened_; ///< Chosen in the dialog, which offers it again.
    bool closing_ = false;
};

} // namespace camtune
