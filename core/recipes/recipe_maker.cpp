#include "core/recipes/recipe_maker.h"

#include "core/base/files.h"
#include "core/base/text.h"
#include "core/imaging/histogram.h"
#include "core/operations/operations.h"
#include "core/procedures/defect_search.h"
#include "core/recipes/recipe.h"

#include <QDir>
#include <cmath>

namespace camtune {
namespace {

/// A recipe in the making.
struct Draft {
    RecipePlan plan;
    QJsonArray steps{};
    QStringList proposals{};

    void add(const QString& name, const QString& command, const QJsonObject& limits = {}) {
        QJsonObject step{{"name", name}, {"do", command}};
        if (!limits.empty())
            step["limits"] = limits;
        steps.append(step);
        for (auto limit = limits.begin(); limit != limits.end(); ++limit) {
            const QJsonArray ends = limit->toArray();
            const Limit own{limit.key(), limit.value(),
                            ends.empty() ? std::nullopt
                                         : std::optional(std::pair(ends[0].toDouble(), ends[1].toDouble()))};
            proposals << name + ": " + own.key + " = " + own.toText();
        }
    }
};

QString quotedWord(const QString& word) {
    return word.contains('"') ? '\'' + word + '\'' : '"' + word + '"';
}

Result<> proposeCheck(OperationContext& context, Draft& draft) {
    LET_OR_RETURN(checked, operations::check(context));
    if (checked.figures["failed"].toInt() > 0)
        return fail(ErrorKind::Mismatch, checked.summary + ' ' + Text::tr("Make the recipe from a sound camera."));
    if (checked.figures["inconclusive"].toInt() > 0)
        draft.proposals << checked.summary;
    draft.add(Text::tr("Camera check"), "check", {{"inconclusive", QJsonArray{0, checked.figures["inconclusive"]}}});
    return {};
}

Result<> proposePicture(OperationContext& context, Draft& draft) {
    constexpr double margin = 0.2;
    context.notes.picture.reset();
    const FramePtr frame = operations::pictureOf(context);
    if (!frame)
        return fail(ErrorKind::Source, Text::tr("No picture comes by itself, so it cannot be measured. Leave that step "
                                                "out, or switch the trigger off."));
    const Histogram histogram = histogramOf(*frame);
    if (const double middle = histogram.percentile(0.5); histogram.percentile(0.99) < 0.08 || middle > 0.99)
        return fail(ErrorKind::Mismatch, Text::tr("The picture is nearly black or white, so its limits would pass a "
                                                  "broken camera. Set the light and the exposure first."));
    QJsonObject limits{{"width", frame->width()}, {"height", frame->height()}, {"format", frame->format().name()}};
    for (std::size_t index = 0; const QString& channel : frame->format().channelNames()) {
        const double mean = histogram.statistics(index++).mean;
        limits["channels." + channel + ".mean"] =
            QJsonArray{std::floor(mean * (1 - margin)), std::ceil(mean * (1 + margin))};
    }
    draft.add(Text::tr("Picture"), "stats", limits);
    return {};
}

Result<> proposeDefects(OperationContext& context, Draft& draft) {
    LET_OR_RETURN(pictures, context.procedureContext(OperationContext::CameraUse::Required));
    const sim::LightChange light(context.simulatedScene(), sim::Light::Capped);
    LET_OR_RETURN(search, searchDefects(pictures, DefectKind::Hot, defaultSearchFrames));
    if (!search.warning.isEmpty())
        return fail(ErrorKind::Mismatch, search.warning);
    const auto found = static_cast<int>(search.deviations.above(defaultThreshold).pixels.size());
    const Description& camera = pictures.camera->description();
    const bool marks = camera.defectSlots > 0 && camera.defectsWritable;
    // A unit with more than the table holds could not be corrected.
    const int most = std::min(std::max(2 * found, found + 10), marks ? std::max(found, camera.defectSlots) : INT_MAX);
    draft.steps.append(QJsonObject{{"ask", Text::tr("Put the lens cap on.")}});
    if (const Feature* correction = camera.find(Known::defectCorrection);
        marks && correction && pictures.camera->settings()[*correction].value == 0)
        draft.add(Text::tr("Defect correction"), "set " + correction->name + '=' + formatValue(*correction, 1));
    draft.add(Text::tr("Hot pixels"), marks ? "defects detect --mode hot --add" : "defects detect --mode hot",
              {{"defects", QJsonArray{0, most}}});
    return {};
}

Result<Report> writeDraft(OperationContext& context, Draft draft) {
    const RecipePlan& plan = draft.plan;
    if (plan.stores)
        draft.add(Text::tr("Store"), "store");
    if (plan.testsPowerCycle)
        draft.add(Text::tr("Power cycle"), "power-test");
    LET_OR_RETURN(description, context.description());
    RETURN_ON_ERROR(operations::savePreset(context, plan.presetPath(), {}));
    RETURN_ON_ERROR(writeDocument(
        plan.path, QJsonObject{{"format", recipeFormat},
                               {"name", plan.name.isEmpty() ? QFileInfo(plan.path).completeBaseName() : plan.name},
                               {"camera", description->id},
                               {"step", draft.steps}}));
    return Report{QJsonObject{{"file", plan.path}, {"preset", plan.presetPath()}, {"steps", draft.steps}},
                  draft.proposals << Text::tr("Saved %1.").arg(plan.path)};
}

} // namespace

QString RecipePlan::presetPath() const {
    const QFileInfo file(path);
    return file.dir().filePath(file.completeBaseName() + "-settings.toml");
}

RecipePlan RecipePlan::fitted(const Description& camera, bool hasPictures) const {
    RecipePlan plan = *this;
    plan.measuresPicture &= hasPictures;
    plan.findsDefects &= hasPictures && !camera.lineScan;
    plan.stores &= camera.powerOnMemory != PowerOnMemory::None;
    plan.testsPowerCycle &= plan.stores;
    return plan;
}

Result<Report> makeRecipe(OperationContext& context, const RecipePlan& wanted) {
    for (const QString& path : {wanted.path, wanted.presetPath()}) {
        RETURN_ON_ERROR(requireWritablePath(path));
        if (const std::optional<QString> reason = whyNotReplace(path, Replacement::NoBackup))
            return badInput(*reason);
    }
    LET_OR_RETURN(pictures, context.procedureContext(OperationContext::CameraUse::Required));
    Draft draft{wanted.fitted(pictures.camera->description(),
                              pictures.capture && (*context.rig())->sourceKind() != SourceKind::File)};
    pictures.capture.reset();
    draft.add(Text::tr("Settings"), "apply --adjust " + quotedWord("./" + QFileInfo(wanted.presetPath()).fileName()));
    if (draft.plan.checks)
        RETURN_ON_ERROR(proposeCheck(context, draft));
    if (draft.plan.measuresPicture)
        RETURN_ON_ERROR(proposePicture(context, draft));
    if (!draft.plan.findsDefects)
        return writeDraft(context, draft);
    const auto rest = [draft](OperationContext& later) {
        Draft own = draft;
        return proposeDefects(later, own).and_then([&] { return writeDraft(later, own); });
    };
    return Report{.sequel = Sequel{rest, context.simulatedScene() ? QString() : Text::tr("Put the lens cap on.")}};
}

} // namespace camtune
