#include "app/cli/context.h"
#include "core/base/text.h"
#include "core/recipes/recipe_maker.h"
#include "core/recipes/recipe_run.h"

#include <QFileInfo>

namespace camtune::cli {
namespace {

struct RecipeArguments {
    QString file;
    RecipeRun::Request request;
    QString name;
    QStringList without;
    bool powerTest = false;
    bool force = false;
};

Result<Report> runRecipe(OperationContext& context, const RecipeArguments& given) {
    RecipeRun::Request request = given.request;
    LET_OR_RETURN(recipe, readRecipe(given.file));
    request.recipe = recipe;
    return RecipeRun::create(request)->operation()(context);
}

Result<Report> checkRecipeFile(OperationContext& context, const RecipeArguments& given) {
    LET_OR_RETURN(recipe, readRecipe(given.file));
    context.prefer([&](RigOptions& options) {
        if (options.camera.isEmpty())
            options.camera = recipe->cameraOption();
    });
    RETURN_ON_ERROR(checkRecipe(*recipe, context));
    return Report{QJsonObject{{"name", recipe->name},
                              {"steps", static_cast<int>(recipe->steps.size())},
                              {"sha256", recipe->hash}},
                  {Text::tr("No mistake is found. Steps: %1.").arg(recipe->steps.size())}};
}

Result<Report> makeRecipeFile(OperationContext& context, const RecipeArguments& given) {
    RecipePlan plan{given.file, given.name};
    plan.testsPowerCycle = given.powerTest;
    const std::map<QString, bool*> steps{{"check", &plan.checks},
                                         {"picture", &plan.measuresPicture},
                                         {"defects", &plan.findsDefects},
                                         {"store", &plan.stores}};
    for (const QString& step : given.without.join(',').toLower().split(',', Qt::SkipEmptyParts)) {
        if (!steps.contains(step))
            return badInput(Text::tr("%1 must be one of: %2.").arg("--without", "check, picture, defects, store"));
        *steps.at(step) = false;
    }
    for (const QString& path : {plan.path, plan.presetPath()})
        if (!given.force && QFileInfo::exists(path))
            return badInput(Text::tr("%1 is there already.").arg(path) + ' ' +
                            Text::tr("Choose another name, or use --force."));
    return makeRecipe(context, plan);
}

} // namespace

void addRecipeCommands(Command app, operations::Commands& commands, bool& confirmsAll) {
    auto& given = commands.argument<RecipeArguments>();
    const Command recipe =
        commands.add(app, "recipe", Text::tr("Set up many cameras alike, and keep a record of each"));
    const auto add = [&](const char* name, const QString& help,
                         Result<Report> (*run)(OperationContext&, const RecipeArguments&)) {
        const Command command =
            commands.add(recipe, name, help, [&given, run](OperationContext& context) { return run(context, given); });
        command.addPath("FILE", given.file, Text::tr("A TOML file")).required();
        return command;
    };
    const Command run = add("run", Text::tr("Run a recipe on this unit"), runRecipe);
    run.addOption("--unit", given.request.unit, Text::tr("Your name for the unit"));
    run.addOption("--operator", given.request.operatorName, Text::tr("Who runs it. By default, your login"));
    run.addPath("--records", given.request.folder, Text::tr("Where the records go")).takes("FOLDER");
    add("check", Text::tr("Look for mistakes in a recipe, and run nothing"), checkRecipeFile);
    const Command make = add("make", Text::tr("Write a recipe from this camera's set-up and figures"), makeRecipeFile);
    make.addOption("--name", given.name, Text::tr("The recipe's name"));
    make.addOption("--without", given.without, Text::tr("Steps to leave out: check, picture, defects, store"));
    make.addFlag("--power-test", given.powerTest, Text::tr("End with a test of a power cycle"));
    make.addFlag("--force", given.force, Text::tr("Replace the files if they are there"));
    for (const Command command : {run, make})
        command.addFlag("--yes", confirmsAll, Text::tr("Confirm every instruction at once"));
}

} // namespace camtune::cli
