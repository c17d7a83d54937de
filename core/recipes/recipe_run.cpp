#include "core/recipes/recipe_run.h"

#include "core/base/files.h"
#include "core/base/maps.h"
#include "core/base/text.h"
#include "core/operations/operations.h"

#include "core/storage/restore.h"
#include <QCryptographicHash>
#include <QDir>

namespace camtune {
namespace {

/// Whether the failure says nothing of the unit.
bool interrupts(const Error& error) {
    return error.kind != ErrorKind::BadInput && error.kind != ErrorKind::Ambiguous &&
           error.kind != ErrorKind::Refused && error.kind != ErrorKind::Mismatch;
}

Error lostInRun() {
    return {ErrorKind::Link,
            Text::tr("The camera has lost settings during the run, as after a power cycle. Run the recipe again.")};
}

/// For the limits that an operator meets most. Empty for any other.
QString inPlainWords(const std::vector<JudgedLimit>& limits) {
    for (const JudgedLimit& own : limits) {
        if (own.isMet || !own.limit.range || !own.figure.isDouble())
            continue;
        const bool isHigh = own.figure.toDouble() > own.limit.range->second;
        if (own.limit.key.endsWith(".mean", Qt::CaseInsensitive))
            return isHigh ? Text::tr("The picture is too bright.") : Text::tr("The picture is too dark.");
        if (isHigh && sameName(own.limit.key, "defects"))
            return Text::tr("There are too many defect pixels.");
    }
    return {};
}

QJsonObject hashesOfInputs(const Recipe& recipe) {
    QJsonObject hashes;
    for (const RecipeStep& step : recipe.steps) {
        for (const QString& path : step.paths) {
            QFile file(path);
            QCryptographicHash hash(QCryptographicHash::Sha256);
            if (!hashes.contains(path) && QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) &&
                hash.addData(&file))
                hashes[path] = QString(hash.result().toHex());
        }
    }
    return hashes;
}

} // namespace

QString recordFolderOf(const Recipe& recipe) {
    return userDataFolder("records") + '/' + forFileName(QFileInfo(recipe.path).completeBaseName());
}

QString loginName() {
    return qEnvironmentVariable("USER", qEnvironmentVariable("USERNAME", QDir::home().dirName()));
}

RecipeRun::RecipeRun(Request request)
    : record_{request.recipe, request.unit.trimmed(),
              request.operatorName.isEmpty() ? loginName() : request.operatorName,
              std::vector<StepRecord>(request.recipe->steps.size())},
      folder_(request.folder.isEmpty() ? recordFolderOf(*request.recipe) : std::move(request.folder)) {}

std::shared_ptr<RecipeRun> RecipeRun::create(Request request) {
    return std::shared_ptr<RecipeRun>(new RecipeRun(std::move(request)));
}

Operation RecipeRun::operation() {
    return std::bind_front(&RecipeRun::begin, shared_from_this());
}

Sequel RecipeRun::sequel(const Part& part, Sequel pause) {
    if (pause.mayRestart())
        era_.reset();
    pause.run = [run = shared_from_this(), part](OperationContext& context) {
        context.seesToUnfinishedJob = true;
        return part(*run, context);
    };
    pause.abandon = [run = shared_from_this()](const Error& why) {
        run->noteFailure(why.message, RunRecord::Verdict::Interrupted);
        return run->close();
    };
    return pause;
}

Result<Report> RecipeRun::begin(OperationContext& context) {
    const Recipe& recipe = *record_.recipe;
    context.seesToUnfinishedJob = true;
    context.prefer([&](RigOptions& options) {
        if (options.camera.isEmpty())
            options.camera = recipe.cameraOption();
    });
    RETURN_ON_ERROR(checkRecipe(recipe, context));
    LET_OR_RETURN(rig, context.rig());
    hasCamera_ = rig->description() != nullptr;
    if (hasCamera_) {
        LET_OR_RETURN(camera, context.camera());
        LET_OR_RETURN(job, camera->findUnfinishedJob());
        if (job)
            return badInput(describe(*job) + ' ' +
                            Text::tr("No recipe runs until that has been put back or kept, as by \"recover\"."));
        LET_OR_RETURN(identity, camera->identify());
        record_.serialNumber = identity.empty() ? QString() : identity.front().second;
        record_.camera = camera->description().id;
        record_.model = camera->description().name;
        record_.simulated = camera->isSimulated();
        era_ = camera->era();
    }
    if (record_.unit.isEmpty())
        record_.unit = record_.serialNumber;
    record_.time = timeStamp();
    record_.inputs = hashesOfInputs(recipe);
    context.notes = {.label = record_.unit};
    RETURN_ON_ERROR(openRecord(record_, folder_));
    return Report{.sequel = sequel(&RecipeRun::startStep)};
}

Result<Report> RecipeRun::startStep(OperationContext& context) {
    const RecipeStep& step = record_.recipe->steps[index_];
    if (!step.operation)
        return ask(context);
    context.tell(Text::tr("Step %1 of %2").arg(index_ + 1).arg(record_.steps.size()) + ": " + step.title());
    return runPart(context, step.operation);
}

Result<Report> RecipeRun::runPart(OperationContext& context, const Operation& operation) {
    const auto run = [&]() -> Result<Report> {
        RETURN_ON_ERROR(context.requireRunning());
        if (!hasCamera_)
            return context.perform(operation);
        LET_OR_RETURN(camera, context.camera());
        if (era_.value_or(camera->era()) != camera->era())
            return fail(lostInRun());
        const Camera::Era before = camera->era();
        Result<Report> made = valueThrough([&](const Work& work) { return camera->asPartOf(Task::Recipe, work); },
                                           [&] { return context.perform(operation); });
        era_ = camera->era();
        record_.steps[index_].warnings << context.passOnWarningsOf(*camera);
        return !made && era_ != before ? fail(ErrorKind::Link, made.error().message) : made;
    };
    Result<Report> report = run();
    if (report)
        record_.steps[index_].warnings << report->warnings;
    if (!report || !report->sequel)
        return endStep(context, report);
    return Report{.sequel = sequel([rest = report->sequel->run](
                                       RecipeRun& own, OperationContext& later) { return own.runPart(later, rest); },
                                   *report->sequel)};
}

Result<RecipeRun::Held> RecipeRun::noteHeld(OperationContext& context) const {
    LET_OR_RETURN(camera, context.camera());
    RETURN_ON_ERROR(context.raiseBaud());
    LET_OR_RETURN(signs, signsOf(*camera, context.defectProgress()));
    if (era_.value_or(camera->era()) != camera->era())
        return fail(lostInRun());
    Held held{signs, camera->description().settingsIn(withoutKind(camera->settings().raw, KeyKind::Defects))};
    if (const DefectList* defects = camera->defects();
        defects && defects->isRead() && defects->stored() != defects->entries())
        held.unstoredDefects = defects->entries();
    return held;
}

Result<Report> RecipeRun::ask(OperationContext& context) {
    const Result<Held> held = hasCamera_ ? noteHeld(context) : Held();
    if (!held)
        return endStep(context, fail(ErrorKind::Link, held.error().message));
    const Operation confirm = [this, held](OperationContext& later) {
        return (hasCamera_ ? requireUnchanged(later, *held) : Result<>()).map([] { return Report{{}}; });
    };
    return Report{.sequel =
                      sequel([confirm](RecipeRun& own, OperationContext& later) { return own.runPart(later, confirm); },
                             {.instruction = record_.recipe->steps[index_].instruction})};
}

Result<> RecipeRun::requireUnchanged(OperationContext& context, const Held& held) {
    LET_OR_RETURN(camera, context.camera());
    RETURN_ON_ERROR(context.raiseBaud());
    RETURN_ON_ERROR(requireSameUnit(*camera, held.signs, context.defectProgress()));
    RETURN_ON_ERROR(camera->readAll(Ask::IfUnknown));
    LET_OR_RETURN(values, camera->readValues(keysOf(without(held.values, keysOf(camera->settings().raw)))));
    const RawValues present = overlaid(camera->settings().raw, values);
    RawValues before = restricted(held.values, keysOf(present));
    std::erase_if(before, [&](const auto& entry) { return camera->description().movesByItself(entry.first, present); });
    if (!camera->description().differences(before, present, present, Naming::AsTyped).empty())
        return fail(lostInRun());
    if (!held.unstoredDefects)
        return {};
    camera->defects()->invalidate();
    RETURN_ON_ERROR(camera->defects()->readRest(context.defectProgress()));
    return haveSamePoints(*held.unstoredDefects, camera->defects()->entries()) ? Result<>() : fail(lostInRun());
}

void RecipeRun::noteFailure(const QString& why, RunRecord::Verdict verdict) {
    const std::size_t index = std::min(index_, record_.steps.size() - 1);
    record_.steps[index].verdict = StepRecord::Verdict::Failed;
    record_.steps[index].text = why;
    record_.verdict = verdict;
    record_.reason =
        Text::tr("Step %1 (%2): %3").arg(QString::number(index + 1), record_.recipe->steps[index].title(), why);
}

Result<Report> RecipeRun::endStep(OperationContext& context, const Result<Report>& report) {
    record_.picture = context.notes.picture ? context.notes.picture : record_.picture;
    if (!report) {
        noteFailure(report.error().message,
                    interrupts(report.error()) ? RunRecord::Verdict::Interrupted : RunRecord::Verdict::Failed);
        return interrupts(report.error()) ? close() : finish(context);
    }
    StepRecord& step = record_.steps[index_];
    step.figures = report->figures;
    step.text = report->summary.isEmpty() && report->lines.size() != 1 ? QString() : report->sentence();
    QStringList faults;
    if (report->verdict != Report::Verdict::Passed)
        faults << (report->summary.isEmpty() ? shortened(report->lines, 6).join(' ').simplified() : report->summary);
    for (const Limit& limit : record_.recipe->steps[index_].limits)
        if (const JudgedLimit& judged = step.limits.emplace_back(judge(limit, step.figures)); !judged.isMet)
            faults << judged.explain();
    if (!faults.empty()) {
        noteFailure((inPlainWords(step.limits) + ' ' + shortened(faults, 2).join(' ')).trimmed(),
                    RunRecord::Verdict::Failed);
        return finish(context);
    }
    step.verdict = StepRecord::Verdict::Passed;
    if (++index_ < record_.steps.size())
        return Report{.sequel = sequel(&RecipeRun::startStep)};
    record_.verdict = RunRecord::Verdict::Passed;
    return finish(context);
}

Result<Report> RecipeRun::finish(OperationContext& context) {
    record_.picture = record_.picture ? record_.picture : operations::pictureOf(context);
    const auto settle = [](Camera* camera) -> Result<> {
        RETURN_ON_ERROR(camera->confirmed([] { return Result<>(); }));
        LET_OR_RETURN(job, camera->findUnfinishedJob());
        return job && job->task == Task::Recipe ? camera->keepUnfinishedJob() : Result<>();
    };
    if (const Result<> settled = hasCamera_ ? context.camera().and_then(settle) : Result<>();
        !settled && record_.verdict == RunRecord::Verdict::Passed)
        noteFailure(settled.error().message, RunRecord::Verdict::Interrupted);
    return close();
}

Result<Report> RecipeRun::close() {
    LET_OR_RETURN(warnings, closeRecord(record_).map_error([](const Error& error) {
        return Error{ErrorKind::Link, error.message + ' ' + Text::tr("The run has no record, so it does not count.")};
    }));
    const bool isInterrupted = record_.verdict == RunRecord::Verdict::Interrupted;
    std::vector<QStringList> rows;
    rows.reserve(record_.steps.size());
    for (std::size_t index = 0; index < record_.steps.size(); ++index)
        rows.push_back({QString::number(index + 1), toText(record_.steps[index].verdict),
                        withControlsShown(record_.recipe->steps[index].title())});
    QStringList lines = inColumns(rows);
    lines << (record_.shownVerdict() + "  " + withControlsShown(record_.reason)).trimmed()
          << Text::tr("Saved %1.").arg(record_.path);
    for (const QString& warning : warnings)
        lines << Text::tr("Warning: %1").arg(warning);
    if (isInterrupted && hasCamera_)
        lines << Text::tr("\"recover\" puts back what the run has changed.");
    return Report{QJsonObject{{"verdict", record_.verdict == RunRecord::Verdict::Passed ? "pass" : "fail"},
                              {"interrupted", isInterrupted},
                              {"reason", record_.reason},
                              {"unit", record_.unit},
                              {"record", record_.path},
                              {"warnings", QJsonArray::fromStringList(warnings)},
                              {"steps", record_.stepsAsJson()}},
                  lines,
                  isInterrupted ? Report::Verdict::CutOff : foundIf(record_.verdict != RunRecord::Verdict::Passed),
                  record_.reason, warnings};
}

} // namespace camtune
