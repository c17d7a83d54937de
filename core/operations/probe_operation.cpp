#include "core/base/text.h"
#include "core/operations/commands.h"

namespace camtune::operations {
namespace {

struct Answer {
    QString name;
    QString value;
    QString fault; ///< Empty if it answers as the description says.
};

/// A lost port or a stop ends the probe. Any other failure concerns one item.
Result<QString> faultIn(const Result<>& result) {
    if (!result && (result.error().kind == ErrorKind::Link || result.error().kind == ErrorKind::Cancelled))
        return fail(result.error());
    return result ? QString() : result.error().message;
}

Result<Answer> probeFeature(Camera& camera, const Feature& feature) {
    LET_OR_RETURN(fault, faultIn(camera.readFeatures(Features{&feature})));
    const FeatureState& state = camera.settings()[feature];
    if (!fault.isEmpty() || !state.value)
        return Answer{feature.name, {}, fault.isEmpty() ? state.whyUnavailable.value_or(state.failure) : fault};
    const bool fits = feature.computed || !state.text.isEmpty() || requireInRange(feature, *state.value, state.range);
    return Answer{
        feature.name, feature.isNumber() ? formatWithUnit(feature, *state.value) : formatValue(feature, state),
        fits ? QString() : Text::tr("The description allows only: %1.").arg(describeValues(feature, state.range))};
}

Result<Report> probe(OperationContext& context) {
    context.prefer([](RigOptions& options) { options.access = Access::ReadOnly; });
    LET_OR_RETURN(camera, context.camera());
    std::vector<Answer> answers;
    for (const Feature* feature : camera->description().listed) {
        if (feature->writeOnly)
            context.tell(Text::tr("Not tried: %1")
                             .arg(feature->name + ": " + Text::tr("The camera does not tell this setting.")));
        if (feature->type == FeatureType::Command || feature->writeOnly)
            continue;
        LET_OR_RETURN(answer, probeFeature(*camera, *feature));
        answers.push_back(answer);
    }
    const auto probeTable = [&](const QString& name, const Result<>& read) -> Result<> {
        // What cannot be read without a write is passed over.
        if (!read && read.error().kind == ErrorKind::BadInput) {
            context.tell(Text::tr("Not tried: %1").arg(read.error().message));
            return {};
        }
        return faultIn(read).map([&](const QString& fault) { answers.push_back({name, {}, fault}); });
    };
    if (Lut* lut = camera->lut())
        RETURN_ON_ERROR(probeTable("lut", requireReadableTable(camera->description()).and_then([&] {
            return withoutValue(lut->confirmSome());
        })));
    if (DefectList* defects = camera->defects())
        RETURN_ON_ERROR(probeTable("defects", defects->readRest(context.defectProgress())));

    if (!camera->description().userSets.empty()) {
        context.tell(Text::tr("Not tried: %1").arg(Text::tr("saving and loading the user sets")));
        // A camera that does not tell its power-on set is asked nothing about its sets.
        const Result<UnitHistory> history = camera->readHistory();
        if (!history || camera->driver().parts().memories.front()->facts.tellsChoice)
            RETURN_ON_ERROR(probeTable("sets", withoutValue(history)));
    }

    const QStringList doubts = camera->driver().doubts().value_or(QStringList());
    context.warn(doubts);
    QJsonArray json;
    std::vector<QStringList> rows;
    for (const auto& [name, value, fault] : answers) {
        json.append(QJsonObject{{"name", name}, {"answers", fault.isEmpty()}, {"value", value}, {"fault", fault}});
        rows.push_back({name, fault.isEmpty() ? Text::tr("answers") : Text::tr("FAILS"),
                        value + (value.isEmpty() || fault.isEmpty() ? "" : ". ") + fault});
    }
    const auto sound = std::ranges::count(answers, QString(), &Answer::fault);
    return Report{
        QJsonObject{{"features", json}, {"warnings", QJsonArray::fromStringList(doubts)}},
        inColumns(rows)
            << Text::tr("%1 of %2 answer as described. Writing was not tried.").arg(sound).arg(answers.size()),
        foundIf(sound < std::ssize(answers))};
}

} // namespace

void addProbeCommand(Command app, Commands& commands) {
    commands.add(app, "probe", Text::tr("Check a description against the camera, by reads alone"), probe);
}

} // namespace camtune::operations
