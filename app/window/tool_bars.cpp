#include "app/window/tool_bars.h"

#include "widgets/style/controls.h"
#include "widgets/style/elided_label.h"
#include "widgets/style/theme.h"

#include <QToolButton>

namespace camtune {
namespace {

void setUpBar(QToolBar& bar, const char* name) {
    bar.setObjectName(name);
    bar.setMovable(false);
    bar.toggleViewAction()->setVisible(false);
    bar.setIconSize({18, 18});
    bar.setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
}

QToolButton& addButton(QToolBar& bar, QAction* action) {
    bar.addAction(action);
    return *qobject_cast<QToolButton*>(bar.widgetForAction(action));
}

std::vector<Action> toolsOf(Workspace workspace) {
    using enum Action;
    switch (workspace) {
    case Workspace::SetUp: return {AutoExposure, WhiteBalance, Region, WholeSensor, Zones, Focus, Mark};
    case Workspace::Tone: return {AutoExposure, Clipping, Stretch};
    case Workspace::Defects:
        return {Mark, FindDefects, VerifyDefects, PreviousDefect, NextDefect, ImportDefects, ExportDefects};
    case Workspace::Calibrate: return {FlatField, Colour, WhiteBalance, MatchSnapshot, LineRate};
    case Workspace::Measure: return {Measure, Focus, Edge, Ruler, MeasureSensor, Check, Report};
    }
    return {};
}

} // namespace

Action actionOf(Workspace workspace) {
    return std::array{Action::SetUpSpace, Action::ToneSpace, Action::DefectsSpace, Action::CalibrateSpace,
                      Action::MeasureSpace}
        .at(static_cast<std::size_t>(workspace));
}

CameraBar::CameraBar(const ActionSet& actions) : store_(*actions[Action::Store]), name_(new ElidedLabel("strong")) {
    setUpBar(*this, "tools");
    actions[Action::Snapshot]->setIconText(tr("Snapshot"));
    addAction(actions[Action::Connect]);
    name_->setObjectName("cameraName");
    name_->setContentsMargins(6, 0, 2, 0);
    addWidget(name_);
    simulated_ = addWidget(plainLabel(tr("SIMULATED"), "badge"));
    readOnly_ = addWidget(plainLabel(tr("READ-ONLY"), "badge"));
    addSeparator();
    addAction(actions[Action::Live]);
    for (const Action name : {Action::Stop, Action::Single, Action::Trigger, Action::Snapshot, Action::Record}) {
        if (name == Action::Snapshot)
            addSeparator();
        plain_ << &addButton(*this, actions[name]);
    }
    addSeparator();
    for (const Action name : {Action::Fit, Action::ActualSize})
        addButton(*this, actions[name]).setToolButtonStyle(Qt::ToolButtonIconOnly);
    auto* space = new QWidget;
    space->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    addWidget(space);
    for (const Action name : {Action::Undo, Action::Redo})
        addButton(*this, actions[name]).setToolButtonStyle(Qt::ToolButtonIconOnly);
    addSeparator();
    addAction(&store_);
}

void CameraBar::showCamera(const QString& name, bool isSimulated, bool isReadOnly) {
    simulated_->setVisible(isSimulated);
    readOnly_->setVisible(isReadOnly);
    showName(name);
}

void CameraBar::showName(const QString& name) {
    name_->setText(name);
    fitWords();
}

void CameraBar::resizeEvent(QResizeEvent* event) {
    QToolBar::resizeEvent(event);
    fitWords();
}

void CameraBar::fitWords() {
    const auto needed = [this] {
        layout()->invalidate();
        return sizeHint().width();
    };
    const int withWords = needed() + widthOfWords_;
    const bool fits = withWords <= width();
    if (fits == (widthOfWords_ == 0))
        return;
    for (QToolButton* button : plain_)
        button->setToolButtonStyle(fits ? Qt::ToolButtonTextBesideIcon : Qt::ToolButtonIconOnly);
    widthOfWords_ = fits ? 0 : withWords - needed();
}

void CameraBar::showPending(std::size_t count) {
    store_.setIconText(count == 0 ? tr("Store…") : tr("Store (%1)…").arg(count));
    store_.setToolTip((count == 0
                           ? tr("Make the camera start with the present settings")
                           : tr("Changes that the camera loses at power-off unless they are stored: %1").arg(count)) +
                      " (" + store_.shortcut().toString(QKeySequence::NativeText) + ')');
    setRole(*widgetForAction(&store_), count == 0 ? "" : "pending");
    fitWords();
}

WorkspaceBar::WorkspaceBar(const ActionSet& actions, const SideColumn& column) : actions_(actions) {
    struct Face {
        Action name;
        const char* icon;
        QString text{}; ///< If the menu's is too long for a button.
    };

    setUpBar(*this, "workspaces");
    for (const auto& [name, icon, text] :
         std::initializer_list<Face>{{Action::Region, "region", tr("Region")},
                                     {Action::Zones, "zones", tr("Zones")},
                                     {Action::Clipping, "clipping"},
                                     {Action::Stretch, "stretch"},
                                     {Action::FindDefects, "search", tr("Find…")},
                                     {Action::VerifyDefects, "verify", tr("Verify")},
                                     {Action::PreviousDefect, "previous", tr("Previous")},
                                     {Action::NextDefect, "next", tr("Next")},
                                     {Action::ImportDefects, "import", tr("Import…")},
                                     {Action::ExportDefects, "export", tr("Export…")},
                                     {Action::FlatField, "flat", tr("Flat field")},
                                     {Action::MatchSnapshot, "match"},
                                     {Action::LineRate, "line-rate"},
                                     {Action::Measure, "measure", tr("Profiles")},
                                     {Action::Edge, "edge", tr("Edge (MTF)")},
                                     {Action::MeasureSensor, "sensor", tr("Sensor…")},
                                     {Action::Check, "check", tr("Check")},
                                     {Action::Report, "report", tr("Report…")}}) {
        actions[name]->setIcon(themedIcon(icon));
        if (!text.isEmpty())
            actions[name]->setIconText(text);
    }
    for (const Workspace workspace :
         {Workspace::SetUp, Workspace::Tone, Workspace::Defects, Workspace::Calibrate, Workspace::Measure})
        setRole(addButton(*this, actions[actionOf(workspace)]), "workspace");
    addSeparator();
    const auto follow = [this, &column] { showTools(column.workspace()); };
    connect(&column, &SideColumn::pageChanged, this, follow);
    follow();
}

void WorkspaceBar::showTools(Workspace workspace) {
    actions_[actionOf(workspace)]->setChecked(true);
    QList<QAction*> wanted;
    for (const Action name : toolsOf(workspace))
        wanted << actions_[name];
    if (wanted == tools_)
        return;
    for (QAction* tool : std::exchange(tools_, wanted))
        removeAction(tool);
    addActions(tools_);
}

} // namespace camtune
