#pragma once

#include "core/recipes/recipe_maker.h"

#include <QDialog>

namespace camtune {

/// Asks for the name and the steps of a new recipe.
class MakeRecipeDialog : public QDialog {
    Q_OBJECT

public:
    /// `possible` has every step that this camera can do.
    MakeRecipeDialog(QWidget* parent, const RecipePlan& possible);

Q_SIGNALS:
    /// Without its path.
    void chosen(const camtune::RecipePlan& plan);

private:
    RecipePlan plan_;
};

} // namespace camtune
