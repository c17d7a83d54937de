#pragma once

#include "core/operations/operation.h"

namespace camtune {

/// Which of the usual steps a new recipe gets. It always applies the camera's present settings.
struct RecipePlan {
    QString path;
    QString name{};
    bool checks = true;
    bool measuresPicture = true;
    bool findsDefects = true;
    bool stores = true;
    bool testsPowerCycle = false;

    /// The preset that the recipe applies, beside it.
    QString presetPath() const;
    /// Without the steps that such a camera, or one without pictures, cannot do.
    RecipePlan fitted(const Description& camera, bool hasPictures) const;
};

/// Saves the present settings, measures this camera as each step would, and writes a recipe whose limits leave a margin
/// around that. It changes no setting, and refuses a camera that would not pass.
Result<Report> makeRecipe(OperationContext& context, const RecipePlan& wanted);

} // namespace camtune
