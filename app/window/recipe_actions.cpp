#include "app/window/recipe_actions.h"

#include "app/window/operator_view.h"
#include "core/base/files.h"
#include "widgets/recipes/make_recipe_dialog.h"
#include "widgets/style/controls.h"
#include "widgets/style/notice_area.h"

#include <QDockWidget>
#include <QLineEdit>
#include <QStatusBar>
#include <QToolBar>

namespace camtune {

void RecipeActions::askToMake() {
    const Workbench& bench = context_.bench;
    const RecipePlan all{.path = {}, .testsPowerCycle = true};
    auto* dialog = new MakeRecipeDialog(
        &window_, all.fitted(*bench.session.description(), bench.feed.hasSource() && bench.cameraOfPicture()));
    connect(dialog, &MakeRecipeDialog::chosen, this, [this](const RecipePlan& plan) {
        const QString name = forFileName(plan.name);
        context_.pickFileToSave(tr("Make a recipe"), tr("Recipes (*.toml)"),
                                (name.isEmpty() ? "recipe" : name) + ".toml", [this, own = plan](const QString& path) {
                                    RecipePlan placed = own;
                                    placed.path = path;
                                    make(placed);
                                });
    });
    dialog->open();
}

void RecipeActions::make(const RecipePlan& plan) {
    context_.bench.operations.run(
        tr("Make a recipe"), OperationRunner::Kind::Pictures,
        [plan](OperationContext& own) { return makeRecipe(own, plan); },
        [this, path = plan.path](const Result<Report>& report) {
            if (!report)
                return context_.reportOperation(report);
            const QStringList lines = report->lines.first(report->lines.size() - 1) + report->warnings;
            ask(&window_, report->lines.back(),
                lines.empty()
                    ? QString()
                    : tr("These limits are proposed. You can change them in that file.") + "\n\n" + lines.join('\n'),
                {tr("Open the operator's view")}, [this, path](int) { open(path); })
                ->button(QMessageBox::Cancel)
                ->setText(tr("Close"));
        });
}

void RecipeActions::askToOpen() {
    context_.pickFileToOpen(tr("Run a recipe"), tr("Recipes (*.toml)"), [this](const QString& path) { open(path); });
}

void RecipeActions::open(const QString& path) {
    const Result<std::shared_ptr<const Recipe>> recipe = readRecipe(path);
    recipe ? enter({*recipe}) : context_.report(withoutValue(recipe));
}

void RecipeActions::setLocked(bool locked) {
    context_.isLocked = locked;
    window_.statusBar()->setVisible(!locked);
    window_.setAcceptDrops(!locked);
    window_.setContextMenuPolicy(locked ? Qt::NoContextMenu : Qt::DefaultContextMenu);
    // The overlays on the picture can change settings.
    context_.view.setEnabled(!locked);
    context_.view.findChild<NoticeArea*>()->setMuted(locked);
    Q_EMIT lockChanged();
}

void RecipeActions::enter(const RecipeRun::Request& request) {
    leave();
    layout_ = window_.saveState();
    for (QWidget* part : window_.findChildren<QDockWidget*>())
        part->hide();
    for (QWidget* bar : window_.findChildren<QToolBar*>())
        bar->hide();
    // A dialog that was left open could change settings too.
    for (QDialog* dialog : window_.findChildren<QDialog*>())
        dialog->close();
    setLocked(true);
    context_.view.fit();
    auto* panel =
        new OperatorPanel(*request.recipe, request.operatorName.isEmpty() ? loginName() : request.operatorName);
    new OperatorView(context_, request, *panel);
    connect(panel, &OperatorPanel::leaveWanted, this, &RecipeActions::leave);
    dock_ = new QDockWidget;
    dock_->setObjectName("operator");
    dock_->setFeatures({});
    dock_->setTitleBarWidget(inRow({}));
    dock_->setWidget(panel);
    window_.addDockWidget(Qt::RightDockWidgetArea, dock_);
    window_.resizeDocks({dock_}, {window_.width() * 3 / 8}, Qt::Horizontal);
    panel->awaitLabel();
}

void RecipeActions::leave() {
    if (!dock_)
        return;
    context_.bench.operations.stop();
    window_.removeDockWidget(dock_);
    std::exchange(dock_, nullptr)->deleteLater();
    window_.restoreState(layout_);
    context_.notices.dismissOutcomes();
    setLocked(false);
}

} // namespace camtune
