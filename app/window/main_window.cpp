#include "app/window/main_window.h"

#include "app/window/status_line.h"
#include "core/base/files.h"
#include "core/base/text.h"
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
#include <QMenu>
#include <QScreen>
#include <QToolButton>

namespace camtune {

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
    addFileMenu();
    addEditMenu();
    addCameraMenu();
    addToolsMenu();
    addViewMenu();
    addHelpMenu();
    addToolBar();
    addPanels();
    addLineScanView();
    new ResizeCover(*this);
    view_->setFocus();

    connect(&adviser_, &Adviser::connectDialogWanted, this, &MainWindow::showConnectDialog);
    connect(&adviser_, &Adviser::realCameraWanted, this, [this] { showConnectDialog()->choose(Way::Serial); });
    connect(&adviser_, &Adviser::searchWanted, actions_[Action::SearchCameras], &QAction::trigger);
    connect(&pictureAdviser_, &PictureAdviser::linkDialogWanted, this, &MainWindow::linkDialogWanted);
    connect(&adviser_, &Adviser::tutorialWanted, this, [this] { showManual(*this, "tutorial.md"); });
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
            nameLabel_->setText(tr("Reading the camera: %1 %").arg(100LL * done / total));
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
    connect(&recipes_, &RecipeActions::lockChanged, this, &MainWindow::updateActions);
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
}

QDockWidget* MainWindow::addPanel(const char* name, const QString& title, QWidget* panel, Qt::DockWidgetArea area) {
    auto* dock = new QDockWidget(title);
    dock->setObjectName(name);
    QWidget* heading = plainLabel(title, "title");
    // These come and go, where the panels at the sides stay.
    if (area == Qt::BottomDockWidgetArea) {
        auto* close = new QToolButton;
        close->setIcon(themedIcon("close"));
        close->setToolTip(tr("Close this panel"));
        close->setAccessibleName(close->toolTip());
        connect(close, &QToolButton::clicked, this,
                [this, dock] { dock == measureDock_ ? actions_[Action::Measure]->setChecked(false) : dock->hide(); });
        heading = inRow({heading, close});
    }
    dock->setTitleBarWidget(heading);
    dock->setFeatures(QDockWidget::DockWidgetClosable | QDockWidget::DockWidgetMovable);
    dock->setWidget(panel);
    addDockWidget(area, dock);
    panelMenu_->addAction(dock->toggleViewAction());
    connect(dock->toggleViewAction(), &QAction::triggered, dock, &QWidget::raise);
    return dock;
}

void MainWindow::addPanels() {
    setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    auto* defects = new DefectPanel(bench_.defects, {*actions_[Action::Mark],
                                                     *actions_[Action::FindDefects],
                                                     *actions_[Action::VerifyDefects],
                                                     *actions_[Action::StoreDefects],
                                                     {actions_[Action::ImportDefects], actions_[Action::ExportDefects],
                                                      actions_[Action::NextDefect], actions_[Action::PreviousDefect]}});
    auto* search = new SearchPanel(bench_.search, bench_.defects, defectOverlay_, pictureAdviser_.makeLine());
    auto* gamma = new GammaPanel(bench_.gamma, bench_.feed, bench_.runner, *view_, *tools_, pictureAdviser_.makeLine());
    auto* measure = new MeasurePanel(*view_, measureTool_, pictureAdviser_.makeLine());
    auto* registers = new RegisterView(bench_.features);
    auto* log = new SerialLogView(bench_.log, bench_.session);
    QDockWidget* settingsDock = addPanel("settings", tr("Settings"), features_, Qt::LeftDockWidgetArea);
    QDockWidget* gammaDock = addPanel("gamma", tr("Histogram and gamma"), gamma, Qt::RightDockWidgetArea);
    QDockWidget* defectDock = addPanel("defects", tr("Defect pixels"), defects, Qt::RightDockWidgetArea);
    QDockWidget* searchDock = addPanel("search", tr("Find defect pixels"), search, Qt::RightDockWidgetArea);
    searchDock->hide();
    defects_.useSearchPanel(*searchDock, *gammaDock);
    for (QDockWidget* dock : {gammaDock, defectDock, searchDock})
        side_.add(SidePanels::Page::Usual, *dock);
    addSidePages();
    QDockWidget* registerDock = addPanel("registers", tr("Registers"), registers, Qt::BottomDockWidgetArea);
    QDockWidget* logDock = addPanel("log", tr("Serial log"), log, Qt::BottomDockWidgetArea);
    registerDock->toggleViewAction()->setShortcut(tr("Ctrl+R"));
    logDock->toggleViewAction()->setShortcut(tr("Ctrl+L"));
    auto* console = new ConsoleView(bench_.session);
    QDockWidget* consoleDock = addPanel("console", tr("Console"), console, Qt::BottomDockWidgetArea);
    consoleDock->toggleViewAction()->setShortcut(tr("Ctrl+J"));
    connect(consoleDock->toggleViewAction(), &QAction::triggered, console, qOverload<>(&QWidget::setFocus));
    tabifyDockWidget(registerDock, consoleDock);
    consoleDock->hide();
    measureDock_ = addPanel("measure", tr("Measure"), measure, Qt::BottomDockWidgetArea);
    tabifyDockWidget(registerDock, logDock);
    tabifyDockWidget(logDock, measureDock_);
    QDockWidget* messageDock =
        addPanel("messages", tr("Messages"), new NoticeHistory(*notices_), Qt::BottomDockWidgetArea);
    messageDock->toggleViewAction()->setShortcut(tr("Ctrl+M"));
    tabifyDockWidget(logDock, messageDock);
    messageDock->hide();
    connect(new NoticeArea(*notices_, view_), &NoticeArea::historyWanted, messageDock, [messageDock] {
        messageDock->show();
        messageDock->raise();
    });
    replacementDock_ = addPanel("replacement", tr("Replace a camera"), new QWidget, Qt::BottomDockWidgetArea);
    replacement_.useDock(*replacementDock_);
    replacementDock_->hide();
    measureDock_->hide();
    registerDock->hide();
    logDock->hide();
    // The panels at the bottom share one height, which an empty one would make too low for the others.
    resizeDocks({registerDock}, {260}, Qt::Vertical);
    resizeDocks({gammaDock, defectDock}, {520, 290}, Qt::Vertical);
    // The curve is square, so a taller screen is of use to it only in a wider panel.
    resizeDocks({settingsDock, gammaDock}, {360, screen()->availableSize().height() > 900 ? 430 : 340}, Qt::Horizontal);

    connect(features_, &FeaturePanel::levelChanged, this, [this, registers] {
        registers->setLevel(features_->level());
        preferences_.setLevel(features_->level());
    });
    features_->setLevel(preferences_.level());
    connect(registers, &RegisterView::connectDialogWanted, this, &MainWindow::showConnectDialog);
    connect(console, &ConsoleView::connectDialogWanted, this, &MainWindow::showConnectDialog);
    connect(log, &SerialLogView::connectDialogWanted, this, &MainWindow::showConnectDialog);
    connect(gamma, &GammaPanel::heightWanted, this, [this, gammaDock, defectDock](int more) {
        resizeDocks({gammaDock, defectDock}, {gammaDock->height() + more, std::max(1, defectDock->height() - more)},
                    Qt::Vertical);
    });
    connect(gamma, &GammaPanel::loadRequested, &files_, &FileActions::askToLoadCurve);
    connect(gamma, &GammaPanel::saveRequested, &files_, &FileActions::askToSaveCurve);
    connect(gamma, &GammaPanel::failed, this, [this](const Error& error) { context_.report(fail(error)); });
    connect(defects, &DefectPanel::chosen, &defects_, &DefectActions::showPoint);
    connect(actions_[Action::NextDefect], &QAction::triggered, defects, [defects] { defects->step(1); });
    connect(actions_[Action::PreviousDefect], &QAction::triggered, defects, [defects] { defects->step(-1); });
    connect(log, &SerialLogView::saveRequested, this, [this, log] {
        context_.pickFileToSave(
            tr("Save serial log"), tr("Text (*.txt)"), "serial-log.txt", [this, log](const QString& path) {
                context_.report(writeFile(path, log->shownText().toUtf8()), tr("Saved %1.").arg(path));
            });
    });
}

void MainWindow::addSidePages() {
    using Page = SidePanels::Page;
    const auto addPage = [this](Page page, const char* name, const QString& title, auto* panel) {
        side_.add(page, *addPanel(name, title, panel, Qt::RightDockWidgetArea));
        connect(panel, &std::remove_pointer_t<decltype(panel)>::closingWanted, &side_, &SidePanels::goHome);
        return panel;
    };
    FlatPanel* flat = addPage(Page::Flat, "flat", tr("Flat field"), new FlatPanel);
    flat_.usePanel(*flat);
    optics_.usePanels(*addPage(Page::Edge, "edge", tr("Slanted edge"), new EdgePanel(*view_, optics_.edge)),
                      *addPage(Page::Colour, "colour", tr("Colour chart"), new ColourPanel(optics_.chart)));
    connect(&side_, &SidePanels::pageChanged, flat, [this] {
        flat_.setShown(side_.page() == Page::Flat);
        for (const auto& [page, tool] : {std::pair{Page::Edge, Action::Edge}, {Page::Colour, Action::Colour}})
            if (side_.page() != page)
                actions_[tool]->setChecked(false);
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
    side_.setHome(isLine ? SidePanels::Page::None : SidePanels::Page::Usual);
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
        parts << (way.startsWith("/dev/") && way.count('/') < 4 ? way.section('/', 2) : way.section('/', -1));
    }
    for (const auto& fact :
         std::span(session.state().identity).first(std::min<std::size_t>(1, session.state().identity.size())))
        parts << fact.second;
    if (description && session.status() != CameraSession::Status::Connected)
        parts << (session.status() == CameraSession::Status::Closing ? tr("disconnecting…") : tr("connecting…"));

    parts.removeAll(QString());
    cameraName_ = parts.join(" · ");
    nameLabel_->setText(cameraName_);
    simulatedBadge_->setVisible(simulated);
    readOnlyBadge_->setVisible(description && session.isReadOnly());
    setWindowTitle((simulated ? tr("%1 (simulated)").arg(parts.front()) : parts.front()) + " – CamTune");
    updateActions();
}

void MainWindow::rememberConnection() {
    notOpened_.reset();
    if (role_ == Role::First)
        preferences_.setConnection(bench_.options());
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

void MainWindow::restorePanels(const QByteArray& state) {
    side_.restore(state);
    // These come and go with their tools.
    measureDock_->hide();
    replacementDock_->hide();
    defects_.restoreSearchPanel();
}

void MainWindow::continueFrom(const MainWindow& other) {
    restorePanels(other.side_.state());
    side_.show(other.side_.page());
    flat_.continueFrom(other.flat_);
    actions_.copySwitches(other.actions_);
    notices_->continueFrom(*other.notices_);
    adviser_.continueFrom(other.adviser_);
    setUp_.continueFrom(other.setUp_);
    sensor_.continueFrom(other.sensor_);
    view_->continueFrom(*other.view_);
    findChild<GammaPanel*>()->continueFrom(*other.findChild<GammaPanel*>());
    // After the search has taken its place, which squeezes the panel below it.
    QMetaObject::invokeMethod(
        this,
        [this, height = other.findChild<QDockWidget*>("defects")->height()] {
            resizeDocks({findChild<QDockWidget*>("defects")}, {height}, Qt::Vertical);
        },
        Qt::QueuedConnection);
}

void MainWindow::closeAtOnce() {
    closing_ = true;
    bench_.close();
}

void MainWindow::closeEvent(QCloseEvent* event) {
    // The window stays, and stays alive, until the camera has been left in order.
    event->setAccepted(closing_ && bench_.isClosed());
    if (event->isAccepted()) {
        recipes_.leave();
        const auto [geometry, docks] = windowedLayout_.value_or(std::pair(window()->saveGeometry(), side_.state()));
        if (role_ == Role::First)
            preferences_.setLayout(geometry, docks);
        Q_EMIT left();
    } else if (!closing_) {
        storage_.confirmLeaving([this] { closeAtOnce(); });
    }
}

} // namespace camtune
