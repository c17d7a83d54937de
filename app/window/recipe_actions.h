#pragma once

#include "app/window/window_context.h"
#include "core/recipes/recipe_run.h"

#include <QMainWindow>

namespace camtune {

struct RecipePlan;

/// Makes recipes, and turns the window into the operator's view and back.
class RecipeActions : public QObject {
    Q_OBJECT

public:
    RecipeActions(QMainWindow& window, WindowContext& context) : window_(window), context_(context) {}

    void askToMake();
    void askToOpen();
    /// Hides all but the picture, and locks the settings. `request` has the recipe.
    void enter(const RecipeRun::Request& request);
    /// Does nothing outside the operator's view.
    void leave();

Q_SIGNALS:
    void lockChanged();

private:
    void make(const RecipePlan& plan);
    void open(const QString& path);
    void setLocked(bool locked);

    QMainWindow& window_;
    WindowContext& context_;
    QDockWidget* dock_ = nullptr;
    QByteArray layout_; ///< From before the operator's view.
};

} // namespace camtune
