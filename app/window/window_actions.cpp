#include "app/window/main_window.h"

#include "widgets/style/controls.h"

#include <QDockWidget>
#include <QInputDialog>
#include <QMenuBar>
#include <QToolBar>
#include <QToolButton>

namespace camtune {

void MainWindow::updateActions() {
    actions_.updateConditions();
    actions_["wholeSensor"]->setVisible(regionTool_.isUsable() && !regionTool_.readsWholeSensor());
    actions_["live"]->setChecked(bench_.feed.mode() == LiveFeed::Mode::Live);
    actions_["record"]->setText(pictures_.isRecording() ? tr("Stop recor&ding") : tr("Recor&d…"));
    actions_["zones"]->setVisible(zoneOverlay_.cameraHasZones());
    actions_["speedUp"]->setChecked(preferences_.speedUp().value_or(false));
    const QUndoStack& stack = bench_.history.stack();
    actions_["undo"]->setText(tr("&Undo %1").arg(stack.undoText().replace('&', "&&")).trimmed());
    actions_["redo"]->setText(tr("&Redo %1").arg(stack.redoText().replace('&', "&&")).trimmed());
}

void MainWindow::addFileMenu() {
    QMenu& menu = *menuBar()->addMenu(tr("&File"));
    const Condition connected = [this] { return bench_.session.status() == CameraSession::Status::Connected; };
    const QString presets = tr("Presets (*.toml)");
    const QString backups = tr("Backups (*.toml)");
    actions_.add(
        menu, "applyPreset", tr("&Apply preset…"), QKeySequence::Open,
        [this, presets] {
            context_.pickFileToOpen(tr("Apply preset"), presets,
                                    [this](const QString& path) { storage_.applyPresetFile(path); });
        },
        connected);
    QMenu* recent = menu.addMenu(tr("Rec&ent files"));
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { files_.fillRecentMenu(*recent); });
    const auto savePreset = [this, presets](UnitData include) {
        context_.pickFileToSave(tr("Save preset"), presets, "preset.toml",
                                [&](const QString& path) { storage_.savePreset(path, include); });
    };
    actions_.add(
        menu, "savePreset", tr("&Save preset…"), QKeySequence::Save, [savePreset] { savePreset({}); }, connected);
    actions_.add(
        menu, "saveUnitPreset", tr("Save preset with &calibration and defects…"), {},
        [savePreset] {
            savePreset({true, true});
        },
        connected);
    menu.addSeparator();
    actions_.add(
        menu, "backUp", tr("&Back up this camera…"), {},
        [this, backups] {
            bool accepted = false;
            const QString label = QInputDialog::getText(this, tr("Back up"),
                                                        tr("Your name for this unit, such as its place on the line:"),
                                                        QLineEdit::Normal, {}, &accepted);
            if (accepted)
                context_.pickFileToSave(tr("Back up"), backups, "backup.toml",
                                        [&](const QString& path) { storage_.backUp(path, label); });
        },
        connected);
    actions_.add(
        menu, "restore", tr("&Restore a backup…"), {},
        [this, backups] {
            context_.pickFileToOpen(tr("Restore"), backups, [this](const QString& path) { storage_.restore(path); });
        },
        [this] { return bench_.session.canEdit(); });
    menu.addSeparator();
    const Condition hasFrame = [this] { return view_->frame() != nullptr; };
    actions_
        .add(
            menu, "snapshot", tr("Save &frame…"), tr("Ctrl+Shift+S"), [this] { pictures_.saveFrame(); }, hasFrame)
        ->setIcon(themedIcon("snapshot"));
    actions_.add(
        menu, "savePicture", tr("Save &picture as displayed…"), {}, [this] { pictures_.savePicture(); }, hasFrame);
    actions_.add(
        menu, "copyPicture", tr("Cop&y picture"), tr("Ctrl+Shift+C"), [this] { pictures_.copyPicture(); }, hasFrame);
    actions_
        .add(
            menu, "record", tr("Recor&d…"), tr("F9"),
            [this] { pictures_.isRecording() ? pictures_.stopRecording() : pictures_.askToRecord(); }, hasFrame)
        ->setIcon(themedIcon("record"));
    connect(&pictures_, &PictureActions::recordingChanged, this, &MainWindow::updateActions);
    menu.addSeparator();
    actions_.add(menu, "quit", tr("&Quit"), tr("Ctrl+Q"), [this] { close(); });
}

void MainWindow::addEditMenu() {
    QMenu& menu = *menuBar()->addMenu(tr("&Edit"));
    const QUndoStack* stack = &bench_.history.stack();
    actions_
        .add(
            menu, "undo", tr("Undo"), QKeySequence::Undo, [this] { bench_.history.undo(); },
            [this, stack] { return stack->canUndo() && bench_.session.canEdit(); })
        ->setIcon(themedIcon("undo"));
    actions_
        .add(
            menu, "redo", tr("Redo"), tr("Ctrl+Shift+Z"), [this] { bench_.history.redo(); },
            [this, stack] { return stack->canRedo() && bench_.session.canEdit(); })
        ->setIcon(themedIcon("redo"));
    connect(stack, &QUndoStack::indexChanged, this, &MainWindow::updateActions);
    menu.addSeparator();
    actions_.add(menu, "find", tr("&Find a setting"), QKeySequence::Find, [this] {
        features_->parentWidget()->show();
        features_->focusSearch();
    });
}

void MainWindow::addCameraMenu() {
    QMenu& menu = *menuBar()->addMenu(tr("&Camera"));
    const CameraSession* session = &bench_.session;
    LiveFeed* feed = &bench_.feed;
    actions_.add(menu, "connect", tr("&Connect…"), tr("Ctrl+K"), [this] { showConnectDialog(); })
        ->setIcon(themedIcon("camera"));
    actions_.add(
        menu, "disconnect", tr("&Disconnect"), {}, [this] { storage_.confirmLeaving([this] { bench_.close(); }); },
        [this, feed] { return !bench_.isClosed() || feed->hasSource(); });
    QAction* speedUp = actions_.add(menu, "speedUp", tr("Use the fastest &baud rate"), {}, [this] {
        preferences_.setSpeedUp(!preferences_.speedUp().value_or(false));
        notices_->dismiss("speed");
        if (*preferences_.speedUp() && bench_.session.canEdit())
            bench_.session.speedUp();
    });
    speedUp->setCheckable(true);
    connect(&menu, &QMenu::aboutToShow, this, &MainWindow::updateActions);
    menu.addSeparator();

    const Condition hasSource = [feed] { return feed->hasSource(); };
    QAction* live = actions_.add(
        menu, "live", tr("&Live"), tr("F5"), [feed] { feed->setMode(LiveFeed::Mode::Live); }, hasSource);
    live->setIcon(themedIcon("live"));
    live->setCheckable(true);
    actions_
        .add(
            menu, "stop", tr("&Stop"), tr("F6"), [feed] { feed->setMode(LiveFeed::Mode::Stopped); },
            [feed] { return feed->mode() != LiveFeed::Mode::Stopped; })
        ->setIcon(themedIcon("stop"));
    actions_
        .add(
            menu, "single", tr("S&ingle"), tr("F7"), [feed] { feed->setMode(LiveFeed::Mode::Single); }, hasSource)
        ->setIcon(themedIcon("single"));
    actions_
        .add(
            menu, "trigger", tr("&Trigger"), tr("F8"), [feed] { feed->trigger(); },
            [session, feed] {
                const DescriptionPtr& camera = session->description();
                return feed->canTrigger() && (!camera || !camera->find("TriggerMode") ||
                                              waitsForTrigger(*camera, session->state().confirmed));
            })
        ->setIcon(themedIcon("trigger"));
    menu.addSeparator();

    const auto editableWith = [session](const std::function<bool(const Description&)>& has) -> Condition {
        return [session, has] { return session->canEdit() && has(*session->description()); };
    };
    const Condition hasBanks = editableWith([](const Description& camera) { return camera.memoryBanks.has_value(); });
    actions_
        .add(
            menu, "store", tr("Store in ca&mera…"), tr("Ctrl+E"), [this] { storage_.storeSettings(); },
            editableWith([](const Description& camera) { return camera.hasPowerOnPage() || camera.memoryBanks; }))
        ->setIcon(themedIcon("store"));
    actions_.add(
        menu, "storeDefects", tr("Store d&efect table"), {}, [this] { storage_.storeDefectTable(); },
        editableWith([](const Description& camera) { return camera.defectTable.has_value(); }));
    actions_.add(
        menu, "loadBank", tr("L&oad memory bank…"), {}, [this] { storage_.useMemoryBank(false); }, hasBanks);
    actions_.add(
        menu, "saveBank", tr("S&ave memory bank…"), {}, [this] { storage_.useMemoryBank(true); }, hasBanks);
    actions_.add(
        menu, "reset", tr("&Reset to defaults…"), {}, [this] { storage_.resetToDefaults(); },
        [session] { return session->canEdit(); });
    menu.addSeparator();
    actions_.add(
        menu, "powerCycle", tr("Switch the simulator off and o&n"), {}, [this] { bench_.simulator()->switchOn(); },
        [this] { return bench_.simulator() != nullptr; });

    connect(feed, &LiveFeed::modeChanged, this, &MainWindow::updateActions);
    connect(feed, &LiveFeed::displayedChanged, this, [this, hadFrame = false]() mutable {
        if (std::exchange(hadFrame, view_->frame() != nullptr) != (view_->frame() != nullptr))
            updateActions();
    });
    connect(&bench_.features, &FeatureModel::changed, this, &MainWindow::updateActions);
}

void MainWindow::addToolsMenu() {
    QMenu& menu = *menuBar()->addMenu(tr("&Tools"));
    tools_->setExclusionPolicy(QActionGroup::ExclusionPolicy::ExclusiveOptional);
    const auto addTool = [&](const char* name, const QString& text, Qt::Key key, const std::function<void(bool)>& set,
                             const Condition& usable = {}) {
        tools_->addAction(actions_.addSwitch(menu, name, text, key, set, usable))->setIcon(themedIcon(name));
    };
    const Condition connected = [this] { return bench_.session.status() == CameraSession::Status::Connected; };
    const Condition canLook = [this] { return bench_.feed.hasSource() && !bench_.runner.isRunning(); };
    const Condition canAdjust = [this, canLook] {
        return canLook() && bench_.session.canEdit() && bench_.cameraOfPicture();
    };
    actions_
        .add(
            menu, "autoExposure", tr("&Auto exposure"), Qt::Key_A, [this] { setUp_.expose(); },
            [this, canAdjust] { return canAdjust() && bench_.session.description()->find("ExposureTime"); })
        ->setIcon(themedIcon("exposure"));
    actions_
        .add(
            menu, "whiteBalance", tr("White &balance"), Qt::Key_W, [this] { setUp_.balance(); },
            [this, canAdjust] { return canAdjust() && canBalance(*bench_.session.description()); })
        ->setIcon(themedIcon("balance"));
    addTool("measure", tr("M&easure"), Qt::Key_E, [this](bool on) {
        measureTool_.setActive(on);
        auto* dock = findChild<QDockWidget*>("measure");
        dock->setVisible(on);
        dock->raise();
    });
    addTool(
        "region", tr("Drag a &region"), Qt::Key_R, [this](bool on) { regionTool_.setActive(on); },
        [this] { return regionTool_.isUsable(); });
    connect(&regionTool_, &RegionTool::finished, this, [this] { actions_["region"]->setChecked(false); });
    actions_.add(menu, "wholeSensor", tr("&Whole sensor"), tr("Shift+R"), [this] { regionTool_.chooseWholeSensor(); });
    menu.addSeparator();

    const DefectModel* marks = &bench_.defects;
    const Condition hasMarks = [marks] { return !marks->markers().empty(); };
    addTool("mark", tr("&Mark defects"), Qt::Key_M, [this](bool on) { defectOverlay_.setMarking(on); });
    actions_.add(
        menu, "findDefects", tr("&Find defect pixels…"), tr("Ctrl+D"), [this] { defects_.showSearch(); }, canLook);
    actions_.add(
        menu, "verifyDefects", tr("&Verify defects in the picture"), {}, [this] { defects_.verify(); },
        [=] { return canLook() && hasMarks() && !marks->actsOnDisplay() && marks->canEdit(); });
    actions_.add(menu, "nextDefect", tr("&Next defect"), Qt::Key_N, {}, hasMarks);
    actions_.add(menu, "previousDefect", tr("&Previous defect"), Qt::Key_P, {}, hasMarks);
    actions_.add(
        menu, "importDefects", tr("&Import defects…"), {}, [this] { defects_.askToImport(); },
        [marks] { return marks->canEdit(); });
    actions_.add(
        menu, "exportDefects", tr("E&xport defects…"), {}, [this] { defects_.askToExport(); }, hasMarks);
    menu.addSeparator();

    actions_
        .add(
            menu, "check", tr("&Check camera"), tr("Ctrl+T"), [this] { setUp_.check(); },
            [this, connected] { return connected() && !bench_.runner.isRunning(); })
        ->setIcon(themedIcon("check"));
    actions_.add(
        menu, "assumptions", tr("A&ssumptions…"), {}, [this] { setUp_.editAssumptions(); },
        [this, connected] { return connected() && !listAssumptions(*bench_.session.description(), {}).empty(); });
    actions_.add(
        menu, "report", tr("Set-&up report…"), QKeySequence::Print, [this] { setUp_.askForReport(); }, connected);
}

void MainWindow::addToolBar() {
    QToolBar& bar = *QMainWindow::addToolBar(tr("Tools"));
    bar.setObjectName("tools");
    bar.setMovable(false);
    bar.toggleViewAction()->setVisible(false);
    bar.setIconSize({18, 18});
    const auto add = [&](std::initializer_list<const char*> names, Qt::ToolButtonStyle style) {
        for (const char* name : names) {
            auto* action = actions_[name];
            bar.addAction(action);
            qobject_cast<QToolButton*>(bar.widgetForAction(action))->setToolButtonStyle(style);
        }
    };
    add({"connect"}, Qt::ToolButtonTextBesideIcon);
    simulatedBadge_ = bar.addWidget(plainLabel(tr("SIMULATED"), "badge"));
    readOnlyBadge_ = bar.addWidget(plainLabel(tr("READ-ONLY"), "badge"));
    bar.addSeparator();
    add({"live"}, Qt::ToolButtonTextBesideIcon);
    add({"stop", "single", "trigger"}, Qt::ToolButtonIconOnly);
    bar.addSeparator();
    add({"fit", "actualSize", "snapshot", "record"}, Qt::ToolButtonIconOnly);
    bar.addSeparator();
    add({"mark"}, Qt::ToolButtonTextBesideIcon);
    add({"autoExposure", "whiteBalance", "measure", "zones", "region"}, Qt::ToolButtonIconOnly);
    add({"wholeSensor"}, Qt::ToolButtonTextOnly);
    auto* space = new QWidget;
    space->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar.addWidget(space);
    add({"undo", "redo"}, Qt::ToolButtonIconOnly);
    bar.addSeparator();
    add({"check"}, Qt::ToolButtonIconOnly);
    add({"store"}, Qt::ToolButtonTextBesideIcon);
}

} // namespace camtune
