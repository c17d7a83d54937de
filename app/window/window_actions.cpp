#include "main_window.h"

#include "controls.h"

#include <QActionGroup>
#include <QInputDialog>
#include <QMenuBar>
#include <QToolBar>
#include <QToolButton>

namespace camtune {

QAction* MainWindow::addAction(QMenu& menu, const char* name, const QString& text, const QKeySequence& shortcut,
                               const std::function<void()>& run, const Condition& usable) {
    QAction* action = menu.addAction(text);
    action->setObjectName(name);
    action->setShortcut(shortcut);
    if (!shortcut.isEmpty())
        action->setToolTip(QString("%1 (%2)").arg(action->toolTip(), shortcut.toString(QKeySequence::NativeText)));
    connect(action, &QAction::triggered, this, run);
    if (usable)
        conditions_.emplace_back(action, usable);
    return action;
}

void MainWindow::updateActions() {
    for (const auto& [action, usable] : conditions_)
        action->setEnabled(usable());
    findChild<QAction*>("live")->setChecked(bench_.feed.mode() == LiveFeed::Mode::Live);
    findChild<QAction*>("record")->setText(pictures_.isRecording() ? tr("Stop recor&ding") : tr("Recor&d…"));
    findChild<QAction*>("zones")->setVisible(zoneOverlay_.cameraHasZones());
    findChild<QAction*>("speedUp")->setChecked(preferences_.speedUp().value_or(false));
    const QUndoStack& stack = bench_.history.stack();
    findChild<QAction*>("undo")->setText(tr("&Undo %1").arg(stack.undoText().replace('&', "&&")).trimmed());
    findChild<QAction*>("redo")->setText(tr("&Redo %1").arg(stack.redoText().replace('&', "&&")).trimmed());
}

void MainWindow::addFileMenu() {
    QMenu& menu = *menuBar()->addMenu(tr("&File"));
    const Condition connected = [this] { return bench_.session.status() == CameraSession::Status::Connected; };
    const QString presets = tr("Presets (*.toml)");
    const QString backups = tr("Backups (*.toml)");
    addAction(
        menu, "applyPreset", tr("&Apply preset…"), QKeySequence::Open,
        [this, presets] {
            shell_.pickFileToOpen(tr("Apply preset"), presets,
                                  [this](const QString& path) { storage_.applyPresetFile(path); });
        },
        connected);
    const auto savePreset = [this, presets](UnitData include) {
        shell_.pickFileToSave(tr("Save preset"), presets, "preset.toml",
                              [&](const QString& path) { storage_.savePreset(path, include); });
    };
    addAction(
        menu, "savePreset", tr("&Save preset…"), QKeySequence::Save, [savePreset] { savePreset({}); }, connected);
    addAction(
        menu, "saveUnitPreset", tr("Save preset with &calibration and defects…"), {},
        [savePreset] {
            savePreset({true, true});
        },
        connected);
    menu.addSeparator();
    addAction(
        menu, "backUp", tr("&Back up this camera…"), {},
        [this, backups] {
            bool accepted = false;
            const QString label = QInputDialog::getText(this, tr("Back up"),
                                                        tr("Your name for this unit, such as its place on the line:"),
                                                        QLineEdit::Normal, {}, &accepted);
            if (accepted)
                shell_.pickFileToSave(tr("Back up"), backups, "backup.toml",
                                      [&](const QString& path) { storage_.backUp(path, label); });
        },
        connected);
    addAction(
        menu, "restore", tr("&Restore a backup…"), {},
        [this, backups] {
            shell_.pickFileToOpen(tr("Restore"), backups, [this](const QString& path) { storage_.restore(path); });
        },
        [this] { return bench_.session.canEdit(); });
    menu.addSeparator();
    const Condition hasFrame = [this] { return view_->frame() != nullptr; };
    addAction(
        menu, "snapshot", tr("Save &frame…"), tr("Ctrl+Shift+S"), [this] { pictures_.saveFrame(); }, hasFrame)
        ->setIcon(themedIcon("snapshot"));
    addAction(
        menu, "savePicture", tr("Save &picture as displayed…"), {}, [this] { pictures_.savePicture(); }, hasFrame);
    addAction(
        menu, "copyPicture", tr("Cop&y picture"), tr("Ctrl+Shift+C"), [this] { pictures_.copyPicture(); }, hasFrame);
    addAction(
        menu, "record", tr("Recor&d…"), tr("F9"),
        [this] { pictures_.isRecording() ? pictures_.stopRecording() : pictures_.askToRecord(); }, hasFrame)
        ->setIcon(themedIcon("record"));
    connect(&pictures_, &PictureActions::recordingChanged, this, &MainWindow::updateActions);
    menu.addSeparator();
    addAction(menu, "quit", tr("&Quit"), tr("Ctrl+Q"), [this] { close(); });
}

void MainWindow::addEditMenu() {
    QMenu& menu = *menuBar()->addMenu(tr("&Edit"));
    const QUndoStack* stack = &bench_.history.stack();
    addAction(
        menu, "undo", tr("Undo"), QKeySequence::Undo, [this] { bench_.history.undo(); },
        [this, stack] { return stack->canUndo() && bench_.session.canEdit(); })
        ->setIcon(themedIcon("undo"));
    addAction(
        menu, "redo", tr("Redo"), tr("Ctrl+Shift+Z"), [this] { bench_.history.redo(); },
        [this, stack] { return stack->canRedo() && bench_.session.canEdit(); })
        ->setIcon(themedIcon("redo"));
    connect(stack, &QUndoStack::indexChanged, this, &MainWindow::updateActions);
    menu.addSeparator();
    addAction(menu, "find", tr("&Find a setting"), QKeySequence::Find, [this] {
        features_->parentWidget()->show();
        features_->focusSearch();
    });
    QAction* mark = addAction(menu, "mark", tr("&Mark defects"), tr("M"), [] {});
    mark->setIcon(themedIcon("mark"));
    mark->setCheckable(true);
    connect(mark, &QAction::toggled, &defectOverlay_, &DefectOverlay::setMarking);
}

void MainWindow::addCameraMenu() {
    QMenu& menu = *menuBar()->addMenu(tr("&Camera"));
    const CameraSession* session = &bench_.session;
    LiveFeed* feed = &bench_.feed;
    addAction(menu, "connect", tr("&Connect…"), tr("Ctrl+K"), [this] {
        showConnectDialog();
    })->setIcon(themedIcon("camera"));
    addAction(
        menu, "disconnect", tr("&Disconnect"), {}, [this] { storage_.confirmLeaving([this] { bench_.close(); }); },
        [this, feed] { return !bench_.isClosed() || feed->hasSource(); });
    QAction* speedUp = addAction(menu, "speedUp", tr("Use the fastest &baud rate"), {}, [this] {
        preferences_.setSpeedUp(!preferences_.speedUp().value_or(false));
        notices_->dismiss("speed");
        if (*preferences_.speedUp() && bench_.session.canEdit())
            bench_.session.speedUp();
    });
    speedUp->setCheckable(true);
    connect(&menu, &QMenu::aboutToShow, this, &MainWindow::updateActions);
    menu.addSeparator();

    const Condition hasSource = [feed] { return feed->hasSource(); };
    QAction* live = addAction(
        menu, "live", tr("&Live"), tr("F5"), [feed] { feed->setMode(LiveFeed::Mode::Live); }, hasSource);
    live->setIcon(themedIcon("live"));
    live->setCheckable(true);
    addAction(
        menu, "stop", tr("&Stop"), tr("F6"), [feed] { feed->setMode(LiveFeed::Mode::Stopped); },
        [feed] { return feed->mode() != LiveFeed::Mode::Stopped; })
        ->setIcon(themedIcon("stop"));
    addAction(
        menu, "single", tr("S&ingle"), tr("F7"), [feed] { feed->setMode(LiveFeed::Mode::Single); }, hasSource)
        ->setIcon(themedIcon("single"));
    addAction(
        menu, "trigger", tr("&Trigger"), tr("F8"), [feed] { feed->trigger(); },
        [session, feed] {
            const DescriptionPtr& camera = session->description();
            return feed->canTrigger() &&
                   (!camera || !camera->find("TriggerMode") || waitsForTrigger(*camera, session->state().confirmed));
        })
        ->setIcon(themedIcon("trigger"));
    menu.addSeparator();

    const auto editableWith = [session](const std::function<bool(const Description&)>& has) -> Condition {
        return [session, has] { return session->canEdit() && has(*session->description()); };
    };
    const Condition hasBanks = editableWith([](const Description& camera) { return camera.memoryBanks.has_value(); });
    addAction(
        menu, "store", tr("Store in ca&mera…"), tr("Ctrl+E"), [this] { storage_.storeSettings(); },
        editableWith([](const Description& camera) { return camera.hasPowerOnPage() || camera.memoryBanks; }))
        ->setIcon(themedIcon("store"));
    addAction(
        menu, "storeDefects", tr("Store d&efect table"), {}, [this] { storage_.storeDefectTable(); },
        editableWith([](const Description& camera) { return camera.defectTable.has_value(); }));
    addAction(
        menu, "loadBank", tr("L&oad memory bank…"), {}, [this] { storage_.useMemoryBank(false); }, hasBanks);
    addAction(
        menu, "saveBank", tr("S&ave memory bank…"), {}, [this] { storage_.useMemoryBank(true); }, hasBanks);
    addAction(
        menu, "reset", tr("&Reset to defaults…"), {}, [this] { storage_.resetToDefaults(); },
        [session] { return session->canEdit(); });
    menu.addSeparator();
    addAction(
        menu, "powerCycle", tr("Switch the simulator off and o&n"), {}, [this] { bench_.simulator()->switchOn(); },
        [this] { return bench_.simulator() != nullptr; });

    connect(feed, &LiveFeed::modeChanged, this, &MainWindow::updateActions);
    connect(view_, &LiveView::viewChanged, this, &MainWindow::updateActions);
    connect(feed, &LiveFeed::shotChanged, this, [this, hadFrame = false]() mutable {
        if (std::exchange(hadFrame, view_->frame() != nullptr) != (view_->frame() != nullptr))
            updateActions();
    });
    connect(&bench_.registers, &RegisterModel::changed, this, &MainWindow::updateActions);
}

void MainWindow::addViewMenu() {
    QMenu& menu = *menuBar()->addMenu(tr("&View"));
    const auto addSwitch = [&](const char* name, const QString& text, const QKeySequence& shortcut, bool on,
                               const std::function<void(bool)>& set) {
        QAction* action = addAction(menu, name, text, shortcut, [] {});
        action->setCheckable(true);
        action->setChecked(on);
        connect(action, &QAction::toggled, this, set);
        return action;
    };
    addAction(menu, "fit", tr("&Fit"), tr("Ctrl+0"), [this] { view_->fit(); })->setIcon(themedIcon("fit"));
    addAction(menu, "actualSize", tr("&Actual size"), tr("Ctrl+1"), [this] {
        view_->zoomTo(1);
    })->setIcon(themedIcon("actual-size"));
    addAction(menu, "zoomIn", tr("Zoom &in"), QKeySequence::ZoomIn, [this] { view_->zoomBy(1); });
    addAction(menu, "zoomOut", tr("Zoom &out"), QKeySequence::ZoomOut, [this] { view_->zoomBy(-1); });
    menu.addSeparator();
    addSwitch("raw", tr("&Raw Bayer pixels"), tr("B"), false,
              [this](bool raw) { view_->changeRequest([raw](DisplayRequest& request) { request.demosaic = !raw; }); });
    addBayerMenu(menu);
    addSwitch("zones", tr("Metering &zones"), tr("Z"), false, [this](bool shown) {
        zoneOverlay_.setShown(shown);
    })->setIcon(themedIcon("zones"));
    addSwitch("light", tr("&Light theme"), {}, preferences_.shade() == Shade::Light, [this](bool light) {
        preferences_.setShade(light ? Shade::Light : Shade::Dark);
        applyTheme(light ? Shade::Light : Shade::Dark);
    });
    menu.addSeparator();
    panelMenu_ = &menu;
}

void MainWindow::addBayerMenu(QMenu& parent) {
    QMenu& menu = *parent.addMenu(tr("&Bayer order"));
    auto* group = new QActionGroup(this);
    for (const std::optional<Colours> order : std::initializer_list<std::optional<Colours>>{
             std::nullopt, Colours::BayerRG, Colours::BayerGR, Colours::BayerGB, Colours::BayerBG}) {
        const QString letters = order ? bayerLetters(*order) : QString();
        QAction* action = group->addAction(
            addAction(menu, qPrintable("bayer" + letters), order ? letters : tr("Automatic"), {}, [this, order] {
                bench_.setBayerOrder(order);
                preferences_.setConnection(bench_.options());
            }));
        action->setCheckable(true);
        connect(&menu, &QMenu::aboutToShow, this,
                [this, action, order] { action->setChecked(bench_.options().bayerOrder == order); });
    }
}

void MainWindow::addToolBar() {
    QToolBar& bar = *QMainWindow::addToolBar(tr("Tools"));
    bar.setObjectName("tools");
    bar.setMovable(false);
    bar.toggleViewAction()->setVisible(false);
    bar.setIconSize({18, 18});
    const auto add = [&](std::initializer_list<const char*> names, Qt::ToolButtonStyle style) {
        for (const char* name : names) {
            auto* action = findChild<QAction*>(name);
            bar.addAction(action);
            qobject_cast<QToolButton*>(bar.widgetForAction(action))->setToolButtonStyle(style);
        }
    };
    add({"connect"}, Qt::ToolButtonTextBesideIcon);
    simulatedBadge_ = bar.addWidget(plainLabel(tr("SIMULATED"), "badge"));
    readOnlyBadge_ = bar.addWidget(plainLabel(tr("READ-ONLY"), "badge"));
    bar.addSeparator();
    add({"live", "stop", "single", "trigger"}, Qt::ToolButtonTextBesideIcon);
    bar.addSeparator();
    add({"fit", "actualSize", "snapshot", "record"}, Qt::ToolButtonIconOnly);
    bar.addSeparator();
    add({"mark", "zones"}, Qt::ToolButtonTextBesideIcon);
    auto* space = new QWidget;
    space->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar.addWidget(space);
    add({"undo", "redo"}, Qt::ToolButtonIconOnly);
    bar.addSeparator();
    add({"store"}, Qt::ToolButtonTextBesideIcon);
}

} // namespace camtune
