#pragma once

#include "core/operations/operation.h"
#include "core/recipes/limits.h"

namespace camtune {

constexpr int recipeFormat = 1;
constexpr std::size_t mostRecipeSteps = 5000;

/// A command with its limits, or an instruction for the operator.
struct RecipeStep {
    QString name;        ///< May be empty.
    QString command;     ///< As it is written.
    QString instruction; ///< In place of a command.
    QString place;       ///< "file:line: ", for messages.
    Operation operation{};
    QStringList paths{}; ///< Those that the command names.
    std::vector<Limit> limits{};

    QString title() const { return !name.isEmpty() ? name : command + instruction; }
};

struct Recipe {
    QString path;
    QString text;
    QString hash; ///< SHA-256 of the file, in hexadecimal.
    QString name;
    QString camera;      ///< A model's id, or empty for any.
    QString cameraPlace; ///< "file:line: ".
    std::vector<RecipeStep> steps{};

    /// What --camera must be for it.
    QString cameraOption() const;
};

/// A file with any mistake is refused whole, with the line. It needs no camera.
Result<std::shared_ptr<const Recipe>> readRecipe(const QString& path);
/// Finds what each command would refuse before it touches the camera, such as a missing file or an unknown feature.
/// It changes nothing.
Result<> checkRecipe(const Recipe& recipe, OperationContext& context);

/// Splits at spaces. A word, or the value after a "=", may stand in single or double quotes. Nothing else is special.
Result<QStringList> splitWords(const QString& text);

} // namespace camtune
