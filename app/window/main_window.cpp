#include "app/window/main_window.h"

#include "app/window/status_line.h"
#include "core/base/files.h"
#include "core/base/text.h"
#include "core/platform/serial_ports.h"
#include "widgets/connection/connect_dialog.h"
#include "widgets/defects/defect_panel.h"
#include "widgets/features/console_view.h"
#include "widgets/features/register_view.h"
#include "widgets/features/serial_log_view.h"
#include "widgets/gamma/gamma_panel.h"
#include "widgets/manual/manual_window.h"
#include "widgets/measure/measure_panel.h"
#include "widgets/style/controls.h"
#include "widgets/style/elided_label.h"
#include "widgets/style/resize_cover.h"

#include <QDir>
#include <QDockWidget>
#include <QMenuBar>
#include <QScreen>
#include <QToolButton>

namespace camtune {
namespace {

/// Qt passes over a saved layout of another version, which has other panels.
constexpr int layoutVersion = 2;

} // namespace

MainWindow::MainWindow(Workbench& bench, Preferences& preferences, Role role)
    : bench_(bench), preferences_(preferences), role_(role), caption_(new ElidedLabel), tile_(new QWidget),
      view_(new LiveView(bench.feed)),
      features_(new FeaturePanel(bench.features,
                                 [&preferences](const Description& camera) { return preferences.favourites(camera); })),
      defectOverlay_(bench.defects, bench.features, *view_),
      zoneOverlay_(bench.features, *view_), context_{*this, bench, preferences, *view_, *notices_}, adviser_(context_),
      pictureAdviser_(context_), pictures_(context_), storage_(context_) {

    setAnimated(false);
    auto* tile = new QVBoxLayout(tile_);
    tile->setContentsMargins({});
    tile->setSpacing(0);
    tile->addWidget(caption_);
    auto* viewRow = new QHBoxLayout;
    viewRow->addWidget(view_);
    tile->addLayout(viewRow, 1);
    caption_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    caption_->setContentsMargins(8, 3, 8, 3);
    caption_->hide();
    setCentralWidget(new QWidget);
    auto* tiles = new QGridLayout(centralWidget());
    tiles->setContentsMargins({});
    tiles->setSpacing(2);
    showPictures({this});
    setStatusBar(new StatusLine(bench, *view_));
    setMenuWidget(menuRow_ = new QWidget);
    auto* menuColumn = new QVBoxLayout(menuRow_);
    menuColumn->setContentsMargins({});
    menuColumn->addWidget(menus_ = new QMenuBar);
    addFileMenu();
    addEditMenu();
    addCameraMenu();
    addToolsMenu();
    addViewMenu();
    addHelpMenu();
    addToolBar(cameraBar_ = new CameraBar(actions_));
    addToolBarBreak();
    addToolBar(new WorkspaceBar(actions_, *side_));
    addSideColumn();
    addBottomPanels();
    addLineScanView();
    new ResizeCover(*this);
    view_->setFocus();

    connect(&adviser_, &Adviser::connectDialogWanted, this, &MainWindow::showConnectDialog);
    connect(&adviser_, &Adviser::realCameraWanted, this, [this] { showConnectDialog()->choose(Way::Serial); });
    connect(&adviser_, &Adviser::searchWanted, actions_[Action::SearchCameras], &QAction::trigger);
    connect(&pictureAdviser_, &PictureAdviser::linkDialogWanted, this, &MainWindow::linkDialogWanted);
    connect(&adviser_, &Adviser::tutorialWanted, this, [this] { showManual(*this, "manual/tutorial.md"); });
    connect(&pictureAdviser_, &PictureAdviser::connectDialogWanted, this, &MainWindow::showConnectDialog);
    connect(features_, &FeaturePanel::connectDialogWanted, this, &MainWindow::showConnectDialog);
    connect(features_, &FeaturePanel::favouritesChanged, this,
            [this](const QStringList& names) { preferences_.setFavourites(*bench_.session.description(), names); });
    connect(&bench.unstored, &UnstoredWork::changed, this, &MainWindow::showPending);
    connect(&bench.session, &CameraSession::statusChanged, this, &MainWindow::showConnection);
    connect(&bench, &Workbench::opened, this, &MainWindow::showConnection);
    connect(&bench, &Workbench::opened, this, &MainWindow::rememberConnection);
    connect(&bench, &Workbench::opened, view_, &LiveView::fit);
    connect(&bench, &Workbench::fetching, this, [this](int done, int total) {
        if (done < total && bench_.session.status() != CameraSession::Status::Connected)
            cameraBar_->showName(tr("Reading the camera: %1 %").arg(100LL * done / total));
        else
            showConnection();
    });
    connect(&bench, &Workbench::closed, this, [this] {
        showConnection();
        if (closing_)
            QMetaObject::invokeMethod(this, &QWidget::close, Qt::QueuedConnection);
    });
    connect(&sensor_, &SensorActions::connectDialogWanted, this, &MainWindow::showConnectDialog);
    connect(&pictureAdviser_, &PictureAdviser::autoExposureWanted, &setUp_, &SetUpActions::expose);
    connect(&files_, &FileActions::defectListDropped, &defects_, &DefectActions::importList);
    connect(&recipes_, &RecipeActions::lockChanged, this, [this] {
        menus_->setVisible(!context_.isLocked);
        if (QAction* tool = tools_->checkedAction(); tool && context_.isLocked)
            tool->setChecked(false);
        updateActions();
    });
    connect(&adviser_, &Adviser::replacementWanted, actions_[Action::Replace], &QAction::trigger);
    connect(&replacement_, &ReplacementActions::searchWanted, actions_[Action::FindDefects], &QAction::trigger);
    connect(&bench.runner, &ProcedureRunner::runningChanged, this, &MainWindow::updateActions);
    connect(&bench.defects, &DefectModel::changed, this, &MainWindow::updateActions);
    showConnection();
    showPending();
}

MainWindow::~MainWindow() {
    // The panels refer to the tools, which are members and so would go first.
    qDeleteAll(findChildren<QDockWidget*>());
    delete menuRow_;
}

QMenu& MainWindow::addMenu(const QString& title) {
    auto* menu = new QMenu(title, this);
    menus_->addMenu(menu);
    return *menu;
}

void MainWindow::addSideColumn() {
    using Panel = SideColumn::Panel;
    auto* search = new SearchPanel(bench_.search, bench_.defects, defectOverlay_, pictureAdviser_.makeLine());
    auto* defects = new DefectPanel(bench_.defects, *actions_[Action::Mark]);
    auto* flat = new FlatPanel;
    auto* colour = new ColourPanel(optics_.chart);
    auto* edge = new EdgePanel(*view_, optics_.edge);
    gamma_ = new GammaPanel(bench_.gamma, bench_.feed, bench_.runner, *view_, *tools_, pictureAdviser_.makeLine());
    side_->add(Panel::Search, "searchSection", tr("Find defect pixels"), search);
    side_->add(Panel::Defects, "defects", tr("Defect pixels"), defects);
    side_->add(Panel::Flat, "flat", tr("Flat field"), flat);
    side_->add(Panel::Colour, "colour", tr("Colour chart"), colour);
    side_->add(Panel::Edge, "edge", tr("Slanted edge"), edge);
    side_->add(Panel::Settings, "settings", {}, features_);
    side_->add(Panel::Gamma, "gamma", tr("Histogram and gamma"), gamma_);
    defects_.useSearchPanel(*search);
    flat_.usePanel(*flat);
    optics_.usePanels(*edge, *colour);

    sideDock_ = new QDockWidget(tr("Side panel"));
    sideDock_->setObjectName("side");
    sideDock_->setTitleBarWidget(inRow({}));
    sideDock_->setWidget(side_);
    sideDock_->toggleViewAction()->setShortcut(Qt::Key_F4);
    panelMenu_->addAction(sideDock_->toggleViewAction());
    setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    addDockWidget(Qt::LeftDockWidgetArea, sideDock_);
    // The curve is square, so a taller screen is of use to it only in a wider panel.
    resizeDocks({sideDock_}, {screen()->availableSize().height() > 900 ? 420 : 370}, Qt::Horizontal);

    const auto followSearch = [this] { side_->setSearching(bench_.search.state() != SearchModel::State::Closed); };
    connect(&bench_.search, &SearchModel::changed, side_, followSearch);
    followSearch();
    if (bench_.search.state() != SearchModel::State::Closed)
        side_->open(SideColumn::Page::Defects);
    connect(side_, &SideColumn::pageChanged, this, &MainWindow::followPage);
    followPage();
    connect(flat, &FlatPanel::closingWanted, side_, &SideColumn::goBack);
    connect(colour, &ColourPanel::closingWanted, side_, &SideColumn::goBack);
    connect(edge, &EdgePanel::closingWanted, side_, &SideColumn::goBack);
    features_->setHelpShown(preferences_.showsHelp());
    connect(features_, &FeaturePanel::helpToggled, this, [this](bool shown) { preferences_.setShowsHelp(shown); });
    connect(gamma_, &GammaPanel::loadRequested, &files_, &FileActions::askToLoadCurve);
    connect(gamma_, &GammaPanel::saveRequested, &files_, &FileActions::askToSaveCurve);
    connect(gamma_, &GammaPanel::failed, this, [this](const Error& error) { context_.report(fail(error)); });
    connect(defects, &DefectPanel::chosen, &defects_, &DefectActions::showPoint);
    connect(actions_[Action::NextDefect], &QAction::triggered, defects, [defects] { defects->step(1); });
    connect(actions_[Action::PreviousDefect], &QAction::triggered, defects, [defects] { defects->step(-1); });
}

void MainWindow::followPage() {
    using Page = SideColumn::Page;
    const Page page = side_->page();
    gamma_->setForm(page == Page::Tone ? GammaPanel::Form::Full : GammaPanel::Form::Small);
    flat_.setShown(page == Page::Flat);
    actions_[Action::FlatField]->setChecked(page == Page::Flat);
    // A tool must not take clicks while its panel is out of sight.
    for (const auto& [own, tool] :
         {std::pair{Page::Edge, Action::Edge}, {Page::Colour, Action::Colour}, {Page::Defects, Action::Mark}})
        if (page != own)
            actions_[tool]->setChecked(false);
}

void MainWindow::openPage(SideColumn::Page page) {
    side_->open(page);
    if (!windowedLayout_)
        sideDock_->show();
}

void MainWindow::openWorkspace(Workspace workspace) {
    if (QAction* tool = tools_->checkedAction(); tool && workspace != side_->workspace())
        tool->setChecked(false);
    side_->open(workspace);
    openPage(side_->page());
    view_->setFocus();
    if (workspace == Workspace::Measure)
        actions_[Action::Measure]->setChecked(true);
}

QDockWidget* MainWindow::addBottomPanel(const char* name, const QString& title, QWidget* panel) {
    auto* dock = new QDockWidget(title);
    dock->setObjectName(name);
    auto* close = new QToolButton;
    close->setIcon(themedIcon("close"));
    close->setToolTip(tr("Close this panel"));
    close->setAccessibleName(close->toolTip());
    connect(close, &QToolButton::clicked, this,
            [this, dock] { dock == measureDock_ ? actions_[Action::Measure]->setChecked(false) : dock->hide(); });
    dock->setTitleBarWidget(inRow({plainLabel(title, "title"), close}));
    dock->setFeatures(QDockWidget::DockWidgetClosable | QDockWidget::DockWidgetMovable);
    dock->setWidget(panel);
    addDockWidget(Qt::BottomDockWidgetArea, dock);
    panelMenu_->addAction(dock->toggleViewAction());
    connect(dock->toggleViewAction(), &QAction::triggered, dock, &QWidget::raise);
    return dock;
}

void MainWindow::addBottomPanels() {
    auto* registers = new RegisterView(bench_.features);
    auto* log = new SerialLogView(bench_.log, bench_.session);
    auto* console = new ConsoleView(bench_.session);
    QDockWidget* registerDock = addBottomPanel("registers", tr("Registers"), registers);
    QDockWidget* logDock = addBottomPanel("log", tr("Serial log"), log);
    QDockWidget* consoleDock = addBottomPanel("console", tr("Console"), console);
    measureDock_ =
        addBottomPanel("measure", tr("Profiles"), new MeasurePanel(*view_, measureTool_, pictureAdviser_.makeLine()));
    QDockWidget* messageDock = addBottomPanel("messages", tr("Messages"), new NoticeHistory(*notices_));
    for (QDockWidget* dock : {consoleDock, logDock, measureDock_, messageDock})
        tabifyDockWidget(registerDock, dock);
    replacementDock_ = addBottomPanel("replacement", tr("Replace a camera"), new QWidget);
    replacement_.useDock(*replacementDock_);
    for (QDockWidget* dock : {registerDock, consoleDock, logDock, measureDock_, messageDock, replacementDock_})
        dock->hide();
    // The panels at the bottom share one height, which an empty one would make too low for the others.
    resizeDocks({registerDock}, {240}, Qt::Vertical);
    registerDock->toggleViewAction()->setShortcut(tr("Ctrl+R"));
    logDock->toggleViewAction()->setShortcut(tr("Ctrl+L"));
    consoleDock->toggleViewAction()->setShortcut(tr("Ctrl+J"));
    messageDock->toggleViewAction()->setShortcut(tr("Ctrl+M"));

    connect(consoleDock->toggleViewAction(), &QAction::triggered, console, qOverload<>(&QWidget::setFocus));
    connect(new NoticeArea(*notices_, view_), &NoticeArea::historyWanted, messageDock, [messageDock] {
        messageDock->show();
        messageDock->raise();
    });
    connect(features_, &FeaturePanel::levelChanged, this, [this, registers] {
        registers->setLevel(features_->level());
        preferences_.setLevel(features_->level());
    });
    features_->setLevel(preferences_.level());
    connect(registers, &RegisterView::connectDialogWanted, this, &MainWindow::showConnectDialog);
    connect(console, &ConsoleView::connectDialogWanted, this, &MainWindow::showConnectDialog);
    connect(log, &SerialLogView::connectDialogWanted, this, &MainWindow::showConnectDialog);
    connect(log, &SerialLogView::saveRequested, this, [this, log] {
        context_.pickFileToSave(
            tr("Save serial log"), tr("Text (*.txt)"), "serial-log.txt", [this, log](const QString& path) {
                context_.report(writeFile(path, log->shownText().toUtf8()), tr("Saved %1.").arg(path));
            });
    });
}

void MainWindow::addLineScanView() {
    lineScan_ = new LineScanView(*view_, bench_.feed, {actions_[Action::LineRate], actions_[Action::FlatField]});
    static_cast<QBoxLayout*>(tile_->layout())->insertWidget(1, lineScan_, 3);
    lineScan_->hide();
    connect(lineScan_, &LineScanView::exportWanted, this, [this](const QString& csv) {
        context_.pickFileToSave(tr("Export the profile"), "CSV (*.csv)", "profile.csv",
                                [this, csv](const QString& path) {
                                    context_.report(writeFile(path, csv.toUtf8()), tr("Saved %1.").arg(path));
                                });
    });
    connect(&lineScan_->plot(), &ProfilePlot::redrawn, this, &MainWindow::followSensorKind);
    connect(&bench_.session, &CameraSession::descriptionChanged, this, &MainWindow::followSensorKind);
    followSensorKind();
}

void MainWindow::followSensorKind() {
    const bool isLine = bench_.isLineScan();
    if (lineScan_->isHidden() == isLine)
        view_->setWaterfall(isLine);
    lineScan_->setVisible(isLine);
    side_->setLineScan(isLine);
    // Each column of the waterfall stands under its place in the profile.
    const QRect traces = lineScan_->plot().frame().area();
    const QMargins margins = isLine && traces.width() >= view_->minimumWidth()
                                 ? QMargins(traces.left(), 0, lineScan_->plot().width() - traces.right() - 1, 6)
                                 : QMargins();
    if (QLayout& viewRow = *tile_->layout()->itemAt(2)->layout(); viewRow.contentsMargins() != margins)
        viewRow.setContentsMargins(margins);
}

ConnectDialog* MainWindow::showConnectDialog() {
    auto* dialog = new ConnectDialog(this, loadCatalog(), listPorts(), notOpened_.value_or(bench_.options()));
    if (bench_.session.description())
        dialog->setConnectedPort(bench_.options().port);
    connect(dialog, &ConnectDialog::chosen, this, [this](const RigOptions& options, const QString& remark) {
        notOpened_ = options;
        storage_.confirmLeaving([this, options, remark] { openChosen(options, remark); });
    });
    dialog->open();
    return dialog;
}

void MainWindow::openChosen(const RigOptions& options, const QString& remark) {
    if (!remark.isEmpty())
        connect(
            &bench_, &Workbench::opened, this,
            [this, remark] {
                notices_->post("address", {Notice::Severity::Info, remark});
            },
            Qt::SingleShotConnection);
    bench_.open(options);
}

void MainWindow::showConnection() {
    const CameraSession& session = bench_.session;
    const DescriptionPtr& description = session.description();
    const bool simulated = description && bench_.isSimulated();
    QStringList parts{description ? description->name : tr("No camera")};
    if (const QString file = bench_.pictureFile(); !description && !file.isEmpty())
        parts = {QDir(file).dirName()};
    if (const RigOptions& options = bench_.options(); description && !simulated) {
        // "ttyUSB0", "pts/7", "producer.cti#1" or an address.
        const QString way = options.port == noneName ? options.source.section(':', 1) : options.port;
        parts << platform::shortPortName(way);
    }
    for (const auto& fact :
         std::span(session.state().identity).first(std::min<std::size_t>(1, session.state().identity.size())))
        parts << fact.second;
    if (description && session.status() != CameraSession::Status::Connected)
        parts << (session.status() == CameraSession::Status::Closing ? tr("disconnecting…") : tr("connecting…"));

    parts.removeAll(QString());
    cameraName_ = parts.join(" · ");
    cameraBar_->showCamera(cameraName_, simulated, description && session.isReadOnly());
    setWindowTitle((simulated ? tr("%1 (simulated)").arg(parts.front()) : parts.front()) + " – CamTune");
    updateActions();
}

void MainWindow::rememberConnection() {
    notOpened_.reset();
    Q_EMIT connectionChanged();
}

void MainWindow::showPictures(const std::vector<MainWindow*>& panes) {
    auto& grid = *static_cast<QGridLayout*>(centralWidget()->layout());
    const int columns = panes.size() > 4 ? 3 : 2;
    for (int place = 0; const MainWindow* pane : panes) {
        grid.removeWidget(pane->tile_);
        grid.addWidget(pane->tile_, place / columns, place % columns);
        pane->tile_->show();
        ++place;
    }
}

void MainWindow::setCaption(const QString& text, bool present) {
    caption_->setText(text);
    caption_->setVisible(!text.isEmpty());
    setRole(*caption_, present ? "present" : "dim");
}

bool MainWindow::isIdle() const {
    return !closing_ && !bench_.session.isAwaited() && !bench_.session.isBusy() && !bench_.runner.isRunning() &&
           !pictures_.isRecording() && !bench_.operations.isPaused();
}

QByteArray MainWindow::panelLayout() const {
    return saveState(layoutVersion);
}

void MainWindow::restorePanels(const QByteArray& state) {
    restoreState(state, layoutVersion);
    // These come and go with their tools.
    measureDock_->setVisible(actions_[Action::Measure]->isChecked());
    if (!windowedLayout_)
        replacementDock_->hide();
}

void MainWindow::continueFrom(const MainWindow& other) {
    restorePanels(other.panelLayout());
    side_->open(other.side_->page());
    flat_.continueFrom(other.flat_);
    actions_.copySwitches(other.actions_);
    notices_->continueFrom(*other.notices_);
    adviser_.continueFrom(other.adviser_);
    setUp_.continueFrom(other.setUp_);
    sensor_.continueFrom(other.sensor_);
    view_->continueFrom(*other.view_);
    gamma_->continueFrom(*other.gamma_);
}

void MainWindow::closeAtOnce() {
    closing_ = true;
    bench_.close();
}

bool MainWindow::focusNextPrevChild(bool next) {
    const QWidget* present = window()->focusWidget();
    if (focusKeeper_.isTabbing() && (!present || (present->isVisible() && present->isEnabled())))
        return QMainWindow::focusNextPrevChild(next);
    view_->setFocus();
    return true;
}

void MainWindow::closeEvent(QCloseEvent* event) {
    // The window stays, and stays alive, until the camera has been left in order.
    event->setAccepted(closing_ && bench_.isClosed());
    if (event->isAccepted()) {
        recipes_.leave();
        const auto [geometry, docks] = windowedLayout_.value_or(std::pair(window()->saveGeometry(), panelLayout()));
        if (role_ == Role::First)
            preferences_.setLayout(geometry, docks);
        Q_EMIT left();
    } else if (!closing_) {
        storage_.confirmLeaving([this] { closeAtOnce(); });
    }
}

} // namespace camtune
