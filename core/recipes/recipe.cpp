#include "core/recipes/recipe.h"

#include "core/base/files.h"
#include "core/base/text.h"
#include "core/genicam/xml_file.h"
#include "core/operations/commands.h"
#include "core/rig/catalog.h"

#include <QCryptographicHash>
#include <QDir>

namespace camtune {
namespace {

/// It stops an operation as soon as that asks for anything but the description.
class DryContext final : public OperationContext {
public:
    explicit DryContext(OperationContext& real) : real_(real) {}

    const RigOptions& options() const override { return real_.options(); }
    Result<DescriptionPtr> description() override { return real_.description(); }
    Result<const Rig*> rig() override { return stopped(); }
    Result<Camera*> camera() override { return stopped(); }
    bool stopRequested() const override { return true; }
    Progress progressOf(const QString& /*text*/) const override { return {}; }

private:
    std::shared_ptr<Capture> capture() override { return nullptr; }
    const SafetyBackup& keeper() const override { return keeper_; }
    void say(const QString& /*text*/) const override {}

    OperationContext& real_;
    SafetyBackup keeper_{{}};
};

void readCommand(const Node& command, const QString& folder, RecipeStep& step) {
    CommandParser parser("do", {}, folder);
    const operations::Commands commands(parser.program());
    const QStringList words = command.accept(splitWords(step.command));
    const QStringList known = parser.commandNames();
    if (const QString first = words.value(0); !known.contains(first)) {
        const std::optional<QString> meant = closestName(first, known);
        command.reject(Text::tr("\"%1\" is no command that a step can do.").arg(first) +
                       (meant ? ' ' + Text::tr("Did you mean %1?").arg(*meant) : QString()));
    }
    command.check(parser.parseWords(words));
    step.operation = commands.chosen();
    step.paths = parser.paths();
}

RecipeStep readStep(const Node& table, const QString& folder) {
    const Node* command = table.find("do");
    const Node* instruction = table.find("ask");
    if ((command == nullptr) == (instruction == nullptr))
        table.reject(Text::tr("A step must have either \"do\" or \"ask\"."));
    const Node& main = command ? *command : *instruction;
    if (main.text().trimmed().isEmpty())
        main.reject(Text::tr("The value is empty."));
    RecipeStep step{table.textOr("name"), table.textOr("do"), table.textOr("ask"), main.locate({})};
    if (command)
        readCommand(*command, folder, step);
    if (const Node* limits = table.find("limits")) {
        if (!command)
            limits->reject(Text::tr("Only a step with \"do\" can have limits."));
        step.limits = readLimits(*limits);
    }
    return step;
}

} // namespace

Result<QStringList> splitWords(const QString& text) {
    QStringList words;
    bool isInWord = false;
    QChar quote;
    for (const QChar letter : text) {
        if (quote.isNull() && letter.isSpace()) {
            isInWord = false;
            continue;
        }
        if (!std::exchange(isInWord, true))
            words << QString("");
        if (!quote.isNull() && letter == quote)
            quote = {};
        else if (quote.isNull() && (letter == '"' || letter == '\'') &&
                 (words.back().isEmpty() || words.back().endsWith('=')))
            quote = letter;
        else
            words.back() += letter;
    }
    return quote.isNull() ? Result<QStringList>(words) : badInput(Text::tr("A quotation mark is not closed."));
}

QString Recipe::cameraOption() const {
    return camera.startsWith(genicamName, Qt::CaseInsensitive) ? genicamName : camera;
}

Result<std::shared_ptr<const Recipe>> readRecipe(const QString& path) {
    LET_OR_RETURN(bytes, readFile(path, mebibyte));
    const QString text = decodeText(bytes);
    LET_OR_RETURN(root, parseDocument(text, path));
    return catchMistakes([&] {
        root.requireFormat(recipeFormat);
        const Node* camera = root.find("camera");
        Recipe recipe{path,
                      text,
                      QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).toHex(),
                      root.textOr("name", QFileInfo(path).completeBaseName()),
                      root.textOr("camera").trimmed(),
                      camera ? camera->locate({}) : QString()};
        const std::vector<Node>& steps = root.itemsOf("step");
        if (steps.size() > mostRecipeSteps)
            steps[mostRecipeSteps].reject(Text::tr("A recipe can have at most %1 steps.").arg(mostRecipeSteps));
        for (const Node& step : steps)
            recipe.steps.push_back(readStep(step, QFileInfo(path).path()));
        if (steps.empty())
            root.reject(Text::tr("This is no recipe: it has no [[step]]."));
        root.rejectUnknownKeys();
        return std::make_shared<const Recipe>(std::move(recipe));
    });
}

Result<> checkRecipe(const Recipe& recipe, OperationContext& context) {
    const auto at = [](const QString& place) {
        return [place](const Error& error) {
            return error.kind == ErrorKind::BadInput || error.kind == ErrorKind::Ambiguous
                       ? Error{ErrorKind::BadInput, place + error.message}
                       : error;
        };
    };
    if (!recipe.camera.isEmpty()) {
        LET_OR_RETURN(model, context.description().map_error(at(recipe.cameraPlace)));
        if (!sameName(recipe.camera, model->id) && !sameName(recipe.camera, model->family))
            return badInput(
                recipe.cameraPlace +
                Text::tr("The file is for the camera \"%1\", not for \"%2\".").arg(recipe.camera, model->id));
    }
    DryContext dry(context);
    QSet<QString> earlier;
    for (const RecipeStep& step : recipe.steps) {
        // A file that an earlier step names, and that is not there yet, is one that it makes.
        const bool awaitsFile = std::ranges::any_of(step.paths, [&](const QString& path) {
            const QFileInfo file(path);
            return (earlier.contains(file.absoluteFilePath()) && !file.exists()) ||
                   (earlier.contains(file.absolutePath()) && !file.dir().exists());
        });
        if (const Result<Report> tried = step.operation && !awaitsFile ? dry.perform(step.operation) : Report();
            !tried && tried.error().kind != ErrorKind::Cancelled)
            return fail(at(step.place)(tried.error()));
        for (const QString& path : step.paths)
            earlier << QFileInfo(path).absoluteFilePath();
    }
    return context.requireRunning();
}

} // namespace camtune
