#include "app/window/main_window.h"
#include "widgets/features/files_dialog.h"
#include "widgets/features/io_dialog.h"
#include "widgets/style/controls.h"

#include "widgets/connection/connect_dialog.h"
#include "widgets/line_scan/line_rate_dialog.h"
#include <QDockWidget>
#include <QInputDialog>
#include <QMenuBar>

namespace camtune {

void MainWindow::updateActions() {
    actions_.updateConditions(context_.isLocked);
    actions_[Action::WholeSensor]->setVisible(regionTool_.isUsable() && !regionTool_.readsWholeSensor());
    actions_[Action::Live]->setChecked(bench_.feed.mode() == LiveFeed::Mode::Live);
    actions_[Action::Record]->setText(pictures_.isRecording() ? tr("Stop recor&ding") : tr("Recor&d…"));
    actions_[Action::Record]->setIconText(pictures_.isRecording() ? tr("Recording") : tr("Record…"));
    setRole(*cameraBar_->widgetForAction(actions_[Action::Record]), pictures_.isRecording() ? "pending" : "");
    actions_[Action::Zones]->setVisible(zoneOverlay_.cameraHasZones());
    // A row has no points to mark, unless the camera keeps a table of them.
    const bool hasPoints = !bench_.isLineScan() || bench_.session.description()->defectSlots > 0;
    for (const Action name :
         {Action::Mark, Action::FindDefects, Action::VerifyDefects, Action::NextDefect, Action::PreviousDefect,
          Action::ImportDefects, Action::ExportDefects, Action::StoreDefects})
        actions_[name]->setVisible(hasPoints);
    actions_[Action::LineRate]->setVisible(bench_.isLineScan());

    const QUndoStack& stack = bench_.history.stack();
    actions_[Action::Undo]->setText(tr("&Undo %1").arg(stack.undoText().replace('&', "&&")).trimmed());
    actions_[Action::Redo]->setText(tr("&Redo %1").arg(stack.redoText().replace('&', "&&")).trimmed());
}

void MainWindow::showPending() {
    const DescriptionPtr& camera = bench_.session.description();
    cameraBar_->showPending(camera && camera->powerOnMemory != PowerOnMemory::None ? bench_.unstored.count() : 0);
}

void MainWindow::addFileMenu() {
    QMenu& menu = addMenu(tr("&File"));
    const Condition connected = [this] { return bench_.session.status() == CameraSession::Status::Connected; };
    const QString presets = tr("Presets (*.toml *.pfs *.ini *.mfs *.txt *.xml)");
    const QString backups = tr("Backups (*.toml)");
    actions_.add(
        menu, Action::ApplyPreset, tr("&Apply preset…"), QKeySequence::Open,
        [this, presets] {
            context_.pickFileToOpen(tr("Apply preset"), presets,
                                    [this](const QString& path) { storage_.applyPresetFile(path); });
        },
        connected);
    QMenu* recent = menu.addMenu(tr("Rec&ent files"));
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { files_.fillRecentMenu(*recent); });
    const Condition isKnown = [this] { return bench_.session.state().settings.has_value(); };
    const auto savePreset = [this, presets](UnitData include) {
        context_.pickFileToSave(tr("Save preset"), presets, "preset.toml",
                                [this, include](const QString& path) { storage_.savePreset(path, include); });
    };
    actions_.add(
        menu, Action::SavePreset, tr("&Save preset…"), QKeySequence::Save, [savePreset] { savePreset({}); }, isKnown);
    actions_.add(
        menu, Action::SaveUnitPreset, tr("Save preset with &calibration and defects…"), {},
        [savePreset] {
            savePreset({true, true});
        },
        connected);
    menu.addSeparator();
    actions_.add(
        menu, Action::BackUp, tr("&Back up this camera…"), {},
        [this, backups] {
            auto* dialog = new QInputDialog(this);
            dialog->setAttribute(Qt::WA_DeleteOnClose);
            dialog->setWindowTitle(tr("Back up"));
            dialog->setLabelText(tr("Your name for this unit, such as its place on the line:"));
            connect(dialog, &QInputDialog::textValueSelected, this, [this, backups](const QString& label) {
                context_.pickFileToSave(tr("Back up"), backups, "backup.toml",
                                        [this, label](const QString& path) { storage_.backUp(path, label); });
            });
            dialog->open();
        },
        connected);
    actions_.add(
        menu, Action::Restore, tr("&Restore a backup…"), {},
        [this, backups] {
            context_.pickFileToOpen(tr("Restore"), backups, [this](const QString& path) { storage_.restore(path); });
        },
        [this] { return bench_.session.canEdit(); });
    actions_.add(menu, Action::History, tr("&History…"), {},
                 [this] { replacement_.showHistory(HistoryDialog::Purpose::Restoring); });
    actions_.add(
        menu, Action::Replace, tr("Rep&lace a camera…"), {},
        [this] { replacement_.showHistory(HistoryDialog::Purpose::Replacing); },
        [this] { return bench_.session.canEdit(); });
    menu.addSeparator();
    const Condition hasFrame = [this] { return view_->frame() != nullptr; };
    actions_
        .add(
            menu, Action::Snapshot, tr("Save &frame…"), tr("Ctrl+Shift+S"), [this] { pictures_.saveFrame(); }, hasFrame)
        ->setIcon(themedIcon("snapshot"));
    actions_.add(
        menu, Action::SavePicture, tr("Save &picture as displayed…"), {}, [this] { pictures_.savePicture(); },
        hasFrame);
    actions_.add(
        menu, Action::CopyPicture, tr("Cop&y picture"), tr("Ctrl+Shift+C"), [this] { pictures_.copyPicture(); },
        hasFrame);
    actions_
        .add(
            menu, Action::Record, tr("Recor&d…"), tr("F9"),
            [this] { pictures_.isRecording() ? pictures_.stopRecording() : pictures_.askToRecord(); }, hasFrame)
        ->setIcon(themedIcon("record"));
    connect(&pictures_, &PictureActions::recordingChanged, this, &MainWindow::updateActions);
    menu.addSeparator();
    actions_.add(menu, Action::Quit, tr("&Quit"), tr("Ctrl+Q"), [this] { window()->close(); });
}

void MainWindow::addEditMenu() {
    QMenu& menu = addMenu(tr("&Edit"));
    const QUndoStack* stack = &bench_.history.stack();
    actions_
        .add(
            menu, Action::Undo, tr("Undo"), QKeySequence::Undo, [this] { bench_.history.undo(); },
            [this, stack] { return stack->canUndo() && bench_.session.canEdit(); })
        ->setIcon(themedIcon("undo"));
    actions_
        .add(
            menu, Action::Redo, tr("Redo"), tr("Ctrl+Shift+Z"), [this] { bench_.history.redo(); },
            [this, stack] { return stack->canRedo() && bench_.session.canEdit(); })
        ->setIcon(themedIcon("redo"));
    connect(stack, &QUndoStack::indexChanged, this, &MainWindow::updateActions);
    menu.addSeparator();
    actions_.add(menu, Action::Find, tr("&Find a setting"), QKeySequence::Find, [this] {
        openPage(side_->shows(SideColumn::Panel::Settings) ? side_->page() : SideColumn::Page::SetUp);
        features_->focusSearch();
    });
}

void MainWindow::addCameraMenu() {
    QMenu& menu = addMenu(tr("&Camera"));
    const CameraSession* session = &bench_.session;
    LiveFeed* feed = &bench_.feed;
    actions_.add(menu, Action::Connect, tr("&Connect…"), tr("Ctrl+K"), [this] { showConnectDialog(); })
        ->setIcon(themedIcon("camera"));
    actions_.add(menu, Action::SearchCameras, tr("Search for GigE and &USB cameras…"), {},
                 [this] { showConnectDialog()->search(); });
    actions_.add(menu, Action::AddCamera, tr("Add a camera…"), tr("Ctrl+Shift+K"),
                 [this] { Q_EMIT anotherCameraWanted(); });
    actions_.add(
        menu, Action::Disconnect, tr("&Disconnect"), {},
        [this] { storage_.confirmLeaving([this] { bench_.close(); }); },
        [this, feed] { return !bench_.isClosed() || feed->hasSource(); });
    connect(&menu, &QMenu::aboutToShow, this, &MainWindow::updateActions);
    menu.addSeparator();

    const Condition hasSource = [feed] { return feed->hasSource(); };
    QAction* live = actions_.add(
        menu, Action::Live, tr("&Live"), tr("F5"), [feed] { feed->setMode(LiveFeed::Mode::Live); }, hasSource);
    live->setIcon(themedIcon("live"));
    live->setCheckable(true);
    actions_
        .add(
            menu, Action::Stop, tr("&Stop"), tr("F6"), [feed] { feed->setMode(LiveFeed::Mode::Stopped); },
            [feed] { return feed->mode() != LiveFeed::Mode::Stopped; })
        ->setIcon(themedIcon("stop"));
    actions_
        .add(
            menu, Action::Single, tr("S&ingle"), tr("F7"), [feed] { feed->setMode(LiveFeed::Mode::Single); }, hasSource)
        ->setIcon(themedIcon("single"));
    actions_
        .add(
            menu, Action::Trigger, tr("&Trigger"), tr("F8"), [feed] { feed->trigger(); },
            [session, feed] {
                const DescriptionPtr& camera = session->description();
                const std::optional<Settings>& settings = session->state().settings;
                return feed->canTrigger() &&
                       (!camera || !camera->find(Known::triggerMode) || (settings && settings->waitsForTrigger()));
            })
        ->setIcon(themedIcon("trigger"));
    menu.addSeparator();

    const auto editableWith = [session](const std::function<bool(const Description&)>& has) -> Condition {
        return [session, has] { return session->canEdit() && has(*session->description()); };
    };
    const Condition hasBanks = editableWith([](const Description& camera) { return camera.memoryBanks.has_value(); });
    actions_
        .add(
            menu, Action::Store, tr("Store in ca&mera…"), tr("Ctrl+E"), [this] { storage_.storeSettings(); },
            editableWith([](const Description& camera) { return camera.powerOnMemory != PowerOnMemory::None; }))
        ->setIcon(themedIcon("store"));
    actions_.add(
        menu, Action::StoreDefects, tr("Store d&efect table"), {}, [this] { storage_.storeDefectTable(); },
        editableWith([](const Description& camera) { return camera.defectSlots > 0 && camera.defectsWritable; }));
    actions_.add(
        menu, Action::LoadBank, tr("L&oad memory bank…"), {}, [this] { storage_.useMemoryBank(false); }, hasBanks);
    actions_.add(
        menu, Action::SaveBank, tr("S&ave memory bank…"), {}, [this] { storage_.useMemoryBank(true); }, hasBanks);
    actions_.add(
        menu, Action::Reset, tr("&Reset to defaults…"), {}, [this] { storage_.resetToDefaults(); },
        [session] { return session->canEdit(); });
    menu.addSeparator();
    actions_.add(
        menu, Action::IoLines, tr("Tri&ggers and I/O lines…"), {},
        [this] { (new IoDialog(this, bench_.features))->show(); }, editableWith(hasIoTable));
    actions_.add(
        menu, Action::CameraFiles, tr("&Files in the camera…"), {},
        [this] { (new FilesDialog(this, bench_.session))->open(); },
        editableWith([](const Description& camera) { return camera.hasFiles; }));
    actions_.add(
        menu, Action::NetworkLink, tr("Net&work link…"), {}, [this] { Q_EMIT linkDialogWanted(); },
        [feed] { return feed->status().packets.has_value(); });
    menu.addSeparator();
    actions_.add(
        menu, Action::PowerCycle, tr("Switch the simulator off and o&n"), {},
        [this] {
            bench_.simulator()->switchOn();
            context_.report({}, tr("The simulator has been switched off and on."));
        },
        [this] { return bench_.simulator() != nullptr; });
    addSimulatorMenu(menu);
    actions_.add(
        menu, Action::Lens, tr("Turn the simulator's focus ring…"), {}, [this] { optics_.showLens(); },
        [this] { return bench_.simulator() != nullptr; });

    connect(feed, &LiveFeed::modeChanged, this, &MainWindow::updateActions);
    connect(feed, &LiveFeed::displayedChanged, this, [this, hadFrame = false]() mutable {
        if (std::exchange(hadFrame, view_->frame() != nullptr) != (view_->frame() != nullptr))
            updateActions();
    });
    connect(&bench_.features, &FeatureModel::changed, this, &MainWindow::updateActions);
}

void MainWindow::addSimulatorMenu(QMenu& parent) {
    QMenu& menu = *parent.addMenu(tr("The simulator loo&ks at"));
    connect(&parent, &QMenu::aboutToShow, &menu, [this, &menu] { menu.setEnabled(bench_.simulator()); });
    auto* group = new QActionGroup(this);
    for (const auto& [light, text] : {std::pair{sim::Light::Scene, tr("Its scene")},
                                      {sim::Light::Even, tr("A white target")},
                                      {sim::Light::Capped, tr("The lens cap")}}) {
        QAction* action = group->addAction(menu.addAction(text, this, [this, light = light] {
            bench_.simulator()->withDevice([light](sim::Device& device) { device.options.light = light; });
        }));
        action->setCheckable(true);
        connect(&menu, &QMenu::aboutToShow, action, [this, action, light = light] {
            action->setChecked(
                bench_.simulator()->withDevice([light](sim::Device& own) { return own.options.light == light; }));
        });
    }
}

void MainWindow::addToolsMenu() {
    QMenu& menu = addMenu(tr("&Tools"));
    tools_->setExclusionPolicy(QActionGroup::ExclusionPolicy::ExclusiveOptional);
    const auto addTool = [&](Action name, const QString& text, Qt::Key key, const std::function<void(bool)>& set,
                             const Condition& usable = {}) {
        QAction* action = tools_->addAction(actions_.addSwitch(menu, name, text, key, set, usable));
        action->setIcon(themedIcon(action->objectName()));
    };
    const Condition connected = [this] { return bench_.session.status() == CameraSession::Status::Connected; };
    const Condition canLook = [this] { return bench_.feed.hasSource() && !bench_.runner.isRunning(); };
    const Condition canAdjust = [this, canLook] {
        return canLook() && bench_.session.canEdit() && bench_.cameraOfPicture();
    };
    actions_
        .add(
            menu, Action::AutoExposure, tr("&Auto exposure"), Qt::Key_A, [this] { setUp_.expose(); },
            [this, canAdjust] { return canAdjust() && bench_.session.description()->find(Known::exposureTime); })
        ->setIcon(themedIcon("exposure"));
    actions_.add(menu, Action::ExposureTarget, tr("Target of auto exposure…"), {},
                 [this] { setUp_.askForExposureTarget(); });
    actions_
        .add(
            menu, Action::WhiteBalance, tr("White &balance"), Qt::Key_W, [this] { setUp_.balance(); },
            [this, canAdjust] { return canAdjust() && canBalance(*bench_.session.description()); })
        ->setIcon(themedIcon("balance"));
    actions_.add(
        menu, Action::MatchSnapshot, tr("Match to a snapshot…"), {}, [this] { setUp_.askToMatchSnapshot(); },
        [this, canAdjust] { return canAdjust() && bench_.session.description()->find(Known::exposureTime); });
    addTool(Action::Measure, tr("Box and profil&es"), Qt::Key_E, [this](bool on) {
        measureTool_.setActive(on);
        measureDock_->setVisible(on);
        measureDock_->raise();
    });
    actions_.addSwitch(menu, Action::Focus, tr("Focus"), Qt::Key_F, [this](bool on) { optics_.focus.setShown(on); })
        ->setIcon(themedIcon("focus"));
    const auto withPage = [this](SideColumn::Page page, auto* tool) {
        return [this, page, tool](bool on) {
            tool->setActive(on);
            if (on)
                actions_[Action::Focus]->setChecked(false);
            if (on || side_->page() == page)
                on ? openPage(page) : side_->goBack();
        };
    };
    addTool(Action::Edge, tr("Slanted edge (MTF)"), Qt::Key_T, withPage(SideColumn::Page::Edge, &optics_.edge));
    addTool(Action::Ruler, tr("Ruler"), Qt::Key_L, [this](bool on) {
        optics_.ruler.setActive(on);
        notices_->dismiss("ruler");
    });
    addTool(Action::Colour, tr("Colour chart"), Qt::Key_K, withPage(SideColumn::Page::Colour, &optics_.chart));
    addTool(
        Action::Region, tr("Drag a &region"), Qt::Key_R, [this](bool on) { regionTool_.setActive(on); },
        [this] { return regionTool_.isUsable(); });
    actions_
        .add(menu, Action::WholeSensor, tr("&Whole sensor"), tr("Shift+R"), [this] { regionTool_.chooseWholeSensor(); })
        ->setIcon(themedIcon("whole-sensor"));
    menu.addSeparator();

    const DefectModel* marks = &bench_.defects;
    const Condition hasMarks = [marks] { return !marks->markers().empty(); };
    addTool(Action::Mark, tr("&Mark defects"), Qt::Key_M, [this](bool on) {
        if (on)
            openPage(SideColumn::Page::Defects);
        defectOverlay_.setMarking(on);
    });
    // A click that was meant to do nothing must not write to the next camera.
    connect(&bench_, &Workbench::opened, this, [this] {
        for (const Action tool : {Action::Mark, Action::Region})
            actions_[tool]->setChecked(false);
    });
    actions_.add(
        menu, Action::FindDefects, tr("&Find defect pixels…"), tr("Ctrl+D"),
        [this] {
            openPage(SideColumn::Page::Defects);
            defects_.showSearch();
        },
        canLook);
    actions_.add(
        menu, Action::VerifyDefects, tr("&Verify defects in the picture"), {}, [this] { defects_.verify(); },
        [=, this] { return canLook() && hasMarks() && !marks->actsOnDisplay() && bench_.session.canEdit(); });
    actions_.add(menu, Action::NextDefect, tr("&Next defect"), Qt::Key_N, {}, hasMarks);
    actions_.add(menu, Action::PreviousDefect, tr("&Previous defect"), Qt::Key_P, {}, hasMarks);
    actions_.add(
        menu, Action::ImportDefects, tr("&Import defects…"), {}, [this] { defects_.askToImport(); },
        [marks] { return marks->canEdit(); });
    actions_.add(
        menu, Action::ExportDefects, tr("E&xport defects…"), {}, [this] { defects_.askToExport(); }, hasMarks);
    menu.addSeparator();

    actions_
        .add(menu, Action::FlatField, tr("F&lat field…"), tr("Ctrl+Shift+F"),
             [this] {
                 openPage(SideColumn::Page::Flat);
                 actions_[Action::FlatField]->setChecked(true);
             })
        ->setCheckable(true);
    actions_.add(
        menu, Action::LineRate, tr("L&ine rate…"), {},
        [this] {
            (new LineRateDialog(this, bench_.features, bench_.features.settings()->geometry().frameSize().width()))
                ->open();
        },
        connected);
    menu.addSeparator();

    actions_
        .add(
            menu, Action::Check, tr("&Check camera"), tr("Ctrl+T"), [this] { setUp_.check(); },
            [this, connected] { return connected() && !bench_.runner.isRunning(); })
        ->setIcon(themedIcon("check"));
    actions_.add(
        menu, Action::Assumptions, tr("A&ssumptions…"), {}, [this] { setUp_.editAssumptions(); },
        [this, connected] { return connected() && !listAssumptions(*bench_.session.description(), {}).empty(); });
    actions_.add(menu, Action::MeasureSensor, tr("Measure the sensor (EMVA &1288)…"), {},
                 [this] { sensor_.showPanel(); });
    const Condition canRun = [this] { return bench_.session.canEdit() && isIdle(); };
    actions_.add(
        menu, Action::PowerTest, tr("Test a p&ower cycle…"), {}, [this] { setUp_.testPowerCycle(); },
        [this, canRun] { return canRun() && bench_.session.description()->powerOnMemory != PowerOnMemory::None; });
    actions_.add(
        menu, Action::Report, tr("Set-&up report…"), QKeySequence::Print, [this] { setUp_.askForReport(); }, connected);
    menu.addSeparator();
    actions_.add(
        menu, Action::MakeRecipe, tr("Ma&ke a recipe from this camera…"), {}, [this] { recipes_.askToMake(); }, canRun);
    actions_.add(
        menu, Action::RunRecipe, tr("Run a recipe (operator's view)…"), {}, [this] { recipes_.askToOpen(); },
        [this] { return bench_.session.description() && isIdle(); });
    connect(&menu, &QMenu::aboutToShow, this, &MainWindow::updateActions);
}

} // namespace camtune
