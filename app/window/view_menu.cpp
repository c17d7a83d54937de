#include "app/common/languages.h"
#include "app/window/main_window.h"
#include "widgets/manual/manual_window.h"
#include "widgets/style/controls.h"

#include <QAction>
#include <QActionGroup>
#include <QDockWidget>
#include <QMenuBar>
#include <QShortcut>
#include <QToolBar>

namespace camtune {

void MainWindow::addViewMenu() {
    QMenu& menu = addMenu(tr("&View"));
    const auto requesting = [this](bool DisplayRequest::*member, bool whenOn = true) {
        return [this, member, whenOn](bool on) {
            view_->changeRequest([=](DisplayRequest& request) { request.*member = on == whenOn; });
        };
    };
    auto* workspaces = new QActionGroup(this);
    // In the order of Workspace.
    for (int place = 0;
         const QString& text : {tr("Set up"), tr("Tone"), tr("Defects"), tr("Calibrate"), tr("Measure")}) {
        const auto workspace = static_cast<Workspace>(place++);
        workspaces
            ->addAction(actions_.add(menu, actionOf(workspace), text, QString("Alt+%1").arg(place),
                                     [this, workspace] { openWorkspace(workspace); }))
            ->setCheckable(true);
    }
    menu.addSeparator();
    actions_.add(menu, Action::Fit, tr("&Fit"), tr("Ctrl+0"), [this] { view_->fit(); })->setIcon(themedIcon("fit"));
    actions_.add(menu, Action::ActualSize, tr("&Actual size"), tr("Ctrl+1"), [this] { view_->zoomTo(1); })
        ->setIcon(themedIcon("actual-size"));
    actions_.add(menu, Action::ZoomIn, tr("Zoom &in"), QKeySequence::ZoomIn, [this] { view_->zoomBy(1); });
    actions_.add(menu, Action::ZoomOut, tr("Zoom &out"), QKeySequence::ZoomOut, [this] { view_->zoomBy(-1); });
    actions_.addSwitch(menu, Action::FullScreen, tr("F&ull screen"), Qt::Key_F11,
                       [this](bool on) { setFullScreen(on); });
    menu.addSeparator();
    actions_.addSwitch(menu, Action::Clipping, tr("&Clipped pixels"), Qt::Key_O, requesting(&DisplayRequest::clipping));
    actions_.addSwitch(menu, Action::Stretch, tr("&Stretch a dark picture"), Qt::Key_S,
                       requesting(&DisplayRequest::stretch));
    actions_.addSwitch(menu, Action::Crosshair, tr("Cross&hair"), Qt::Key_X,
                       [this](bool on) { guides_.showCrosshair(on); });
    actions_.addSwitch(menu, Action::Grid, tr("&Grid"), Qt::Key_G, [this](bool on) { guides_.showGrid(on); });
    actions_
        .addSwitch(menu, Action::Zones, tr("Metering &zones"), Qt::Key_Z,
                   [this](bool shown) { zoneOverlay_.setShown(shown); })
        ->setIcon(themedIcon("zones"));
    actions_.addSwitch(menu, Action::Raw, tr("&Raw Bayer pixels"), Qt::Key_B,
                       requesting(&DisplayRequest::demosaic, false));
    addBayerMenu(menu);
    menu.addSeparator();
    panelMenu_ = menu.addMenu(tr("&Panels"));
    QAction* light = actions_.add(menu, Action::Light, tr("&Light theme"), {}, [this] {
        const Shade shade = actions_[Action::Light]->isChecked() ? Shade::Light : Shade::Dark;
        preferences_.setShade(shade);
        applyTheme(shade);
    });
    light->setCheckable(true);
    light->setChecked(preferences_.shade() == Shade::Light);

    addLanguageMenu(menu);

    connect(new QShortcut(Qt::Key_Escape, this), &QShortcut::activated, this, [this] {
        // The arrow keys must no longer move a setting or a point of the curve.
        view_->setFocus();
        for (QAction* action : {tools_->checkedAction(), actions_[Action::FullScreen], actions_[Action::Focus]})
            if (action && action->isChecked())
                return action->setChecked(false);
    });
}

void MainWindow::addBayerMenu(QMenu& parent) {
    QMenu& menu = *parent.addMenu(tr("&Bayer order"));
    auto* group = new QActionGroup(this);
    for (const std::optional<Colours> order : std::initializer_list<std::optional<Colours>>{
             std::nullopt, Colours::BayerRG, Colours::BayerGR, Colours::BayerGB, Colours::BayerBG}) {
        const QString letters = order ? bayerLetters(*order) : QString();
        QAction* action = group->addAction(menu.addAction(order ? letters : tr("Automatic"), this, [this, order] {
            bench_.setBayerOrder(order);
            rememberConnection();
        }));
        action->setObjectName("bayer" + letters);
        action->setCheckable(true);
        connect(&menu, &QMenu::aboutToShow, this,
                [this, action, order] { action->setChecked(bench_.options().bayerOrder == order); });
    }
}

void MainWindow::addLanguageMenu(QMenu& parent) {
    QMenu& menu = *parent.addMenu(tr("La&nguage"));
    auto* group = new QActionGroup(this);
    std::vector<Language> choices = languages();
    choices.insert(choices.begin(), {{}, tr("As the system")});
    for (const Language& language : choices) {
        QAction* action = group->addAction(menu.addAction(language.name, this, [this, code = language.code] {
            chooseLanguage(code);
            if (!isIdle())
                context_.report({}, tr("The language changes as soon as the work under way is finished."));
            Q_EMIT languageChosen();
        }));
        action->setObjectName("language_" + language.code);
        action->setCheckable(true);
        action->setChecked(chosenLanguage() == language.code);
    }
}

void MainWindow::addHelpMenu() {
    QMenu& menu = addMenu(tr("&Help"));
    actions_.add(menu, Action::Manual, tr("&Manual"), Qt::Key_F1, [this] { showManual(*this); });
    actions_.add(menu, Action::About, tr("&About CamTune"), {}, [this] {
        ask(this, "CamTune " CAMTUNE_VERSION,
            tr("It sets up machine-vision cameras. It has been checked against the manuals and against its own "
               "simulators, but not on real cameras, so make a backup first.") +
                "\n\n" +
                tr("The translations are model-translated. This program links Qt Charts, and so may be passed on only "
                   "under the GPL 3.0."),
            {}, {})
            ->setStandardButtons(QMessageBox::Close);
    });
}

void MainWindow::setFullScreen(bool on) {
    if (on) {
        windowedLayout_ = {window()->saveGeometry(), panelLayout()};
        for (QWidget* part : findChildren<QDockWidget*>())
            part->hide();
        for (QWidget* bar : findChildren<QToolBar*>())
            bar->hide();
    }
    menus_->setVisible(!on);
    window()->setWindowState(window()->windowState().setFlag(Qt::WindowFullScreen, on));
    if (on)
        context_.report({}, tr("Esc leaves full screen."));
    if (!on) {
        restorePanels(windowedLayout_->second);
        windowedLayout_.reset();
    }
}

} // namespace camtune
