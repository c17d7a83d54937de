#include "core/base/text.h"
#include "core/imaging/image_file.h"
#include "core/operations/commands.h"
#include "core/procedures/auto_adjust.h"
#include "core/procedures/camera_check.h"

#include "core/operations/operations.h"
#include <array>

namespace camtune::operations {
namespace {

struct SetUpArguments {
    QString box;
    QString target;
    QString snapshot;
    QStringList values;
    bool reset = false;
    bool timed = false;

    Untimed untimed() const { return timed ? Untimed::Switch : Untimed::Refuse; }
};

/// Switches the exposure to timed, or says how to have that done.
Result<> timeExposure(OperationContext& context, Camera& camera, Untimed untimed) {
    const Assignments timing = timingOfExposure(camera.settings());
    if (timing.empty())
        return {};
    if (untimed == Untimed::Refuse)
        return badInput(Text::tr("The exposure is off or automatic, so this needs %1. Set that, or use --timed.")
                            .arg(toText(timing)));
    return camera.set(timing, Adjust::Yes).map([&](const Change&) {
        context.caution(Text::tr("Set %1 first.").arg(toText(timing)));
    });
}

/// Without `untimed`, the procedure does not change the exposure.
Result<Report> adjustBy(OperationContext& context, std::optional<Untimed> untimed,
                        const std::function<Result<Adjusted>(const ProcedureContext&)>& procedure) {
    LET_OR_RETURN(pictures, context.picturesToAdjustBy());
    Camera& camera = *pictures.camera;
    RETURN_ON_ERROR(camera.readAll(Ask::IfUnknown));
    const auto frameRate = [&] { return camera.settings().valueOf(Known::acquisitionResultingFrameRate).value_or(0); };
    const double rateBefore = frameRate();
    LET_OR_RETURN(adjusted, transactionValue(camera, Task::Automatic, [&] {
                      return (untimed ? timeExposure(context, camera, *untimed) : Result<>()).and_then([&] {
                          return procedure(pictures);
                      });
                  }));
    RETURN_ON_ERROR(camera.readAll(Ask::IfUnknown));
    if (frameRate() > 0 && frameRate() < 0.99 * rateBefore)
        adjusted.warnings << Text::tr("The frame rate has fallen from %1 to %2 fps.")
                                 .arg(shownNumber(rateBefore, 1), shownNumber(frameRate(), 1));
    if (!adjusted.reached)
        return fail(ErrorKind::Mismatch, (QStringList{adjusted.text} + adjusted.warnings).join(' '));
    context.warn(adjusted.warnings);
    QJsonObject json{{"frames", adjusted.frames},
                     {"settings", camera.settings().provenance().settings},
                     {"warnings", QJsonArray::fromStringList(adjusted.warnings)}};
    for (const auto& [key, figure] : adjusted.figures)
        json[key] = figure;
    return Report{json, {adjusted.text}};
}

Result<Report> exposeAsGiven(OperationContext& context, const SetUpArguments& given) {
    LET_OR_RETURN(percent, given.target.isEmpty() ? qRound(100 * defaultExposureTarget)
                                                  : parseWholeNumber(given.target, "--target", 5, 95));
    LET_OR_RETURN(box, parseBox(given.box));
    return expose(context, box, percent / 100.0, given.untimed());
}

Result<Report> balanceAsGiven(OperationContext& context, const SetUpArguments& given) {
    LET_OR_RETURN(box, parseBox(given.box));
    return balance(context, box);
}

Result<Report> matchSnapshot(OperationContext& context, const SetUpArguments& given) {
    LET_OR_RETURN(reference, readFrameFile(given.snapshot, context.options().hints));
    LET_OR_RETURN(box, parseBox(given.box));
    return match(context, box, reference, given.untimed());
}

Result<Report> assume(OperationContext& context, const SetUpArguments& given) {
    LET_OR_RETURN(description, context.description());
    LET_OR_RETURN(assumptions, given.reset ? defaultAssumptions(*description) : loadAssumptions(*description));
    for (const QString& text : given.values)
        RETURN_ON_ERROR(setAssumption(*description, assumptions, text.section('=', 0, 0), text.section('=', 1)));
    RETURN_ON_ERROR(context.requireRunning());
    if (given.reset || !given.values.empty())
        RETURN_ON_ERROR(saveAssumptions(*description, assumptions));
    QJsonObject json;
    QStringList lines;
    for (const auto& [name, value] : listAssumptions(*description, assumptions)) {
        json[name] = value == "true" || value == "false" ? QJsonValue(value == "true") : QJsonValue(value);
        lines << name + " = " + value;
    }
    return Report{json, lines};
}

} // namespace

Result<Report> check(OperationContext& context) {
    using Verdict = CheckItem::Verdict;
    LET_OR_RETURN(pictures, context.procedureContext(OperationContext::CameraUse::Required));
    if ((*context.rig())->sourceKind() == SourceKind::File)
        pictures.capture.reset();
    LET_OR_RETURN(items, checkCamera(pictures));
    context.notes.check = items;
    context.notes.checkedOutput = pictures.camera->settings().output();
    if (std::ranges::count(items, Verdict::Corrected, &CheckItem::verdict) > 0)
        RETURN_ON_ERROR(adoptRule(*pictures.camera, pictures.camera->assumptions(), context.notes.marked));
    // In the order of Verdict.
    constexpr std::array results{"passed", "corrected", "failed", "inconclusive"};
    QJsonObject json;
    for (std::size_t result = 0; result < results.size(); ++result)
        json[results.at(result)] =
            static_cast<int>(std::ranges::count(items, static_cast<Verdict>(result), &CheckItem::verdict));
    QJsonArray checks;
    std::vector<QStringList> rows;
    QStringList faults;
    QStringList open;
    for (const CheckItem& item : items) {
        checks.append(QJsonObject{
            {"id", item.id}, {"result", results.at(static_cast<std::size_t>(item.verdict))}, {"detail", item.detail}});
        rows.push_back({item.title, toText(item.verdict), item.detail});
        if (item.verdict == Verdict::Failed || item.verdict == Verdict::Corrected)
            faults << item.title + ": " + item.detail;
        else if (item.verdict == Verdict::Inconclusive)
            open << item.title;
    }
    json["checks"] = checks;
    return Report{json, inColumns(rows), foundIf(!faults.empty()),
                  !faults.empty() || open.empty() ? faults.join(' ')
                                                  : Text::tr("The check cannot judge: %1.").arg(open.join(", "))};
}

Result<Report> expose(OperationContext& context, std::optional<QRect> box, double target, Untimed untimed) {
    return adjustBy(context, untimed,
                    [&](const ProcedureContext& pictures) { return autoExpose(pictures, box, target); });
}

Result<Report> balance(OperationContext& context, std::optional<QRect> box) {
    return adjustBy(context, std::nullopt,
                    [&](const ProcedureContext& pictures) { return autoBalance(pictures, box); });
}

Result<Report> match(OperationContext& context, std::optional<QRect> box, const Frame& reference, Untimed untimed) {
    return adjustBy(context, untimed,
                    [&](const ProcedureContext& pictures) { return autoMatch(pictures, box, reference); });
}

void addSetUpCommands(Command app, Commands& commands) {
    auto& given = commands.argument<SetUpArguments>();
    commands.add(app, "check", Text::tr("Test link, cable and assumptions, and put everything back"), check);

    const Command automatic = commands.add(app, "auto", Text::tr("Work settings out from the picture"));
    const Command exposure = commands.add(automatic, "exposure", Text::tr("Set the exposure"),
                                          [&](OperationContext& context) { return exposeAsGiven(context, given); });
    const Command balanced = commands.add(automatic, "white-balance", Text::tr("Set the white balance"),
                                          [&](OperationContext& context) { return balanceAsGiven(context, given); });
    const Command matched =
        commands.add(automatic, "match", Text::tr("Set exposure and white balance to match a snapshot"),
                     [&](OperationContext& context) { return matchSnapshot(context, given); });
    matched.addPath("SNAPSHOT", given.snapshot, Text::tr("A frame of the reference camera")).required();
    exposure.addOption("--target", given.target, Text::tr("The mean level in percent of full scale; 40 if not given"))
        .takes("PERCENT");
    for (const Command command : {exposure, balanced, matched})
        command.addOption("--box", given.box, Text::tr("The part of the frame to measure")).takes("X,Y,WxH");
    for (const Command command : {exposure, matched})
        command.addFlag("--timed", given.timed, Text::tr("Switch an exposure that is off or automatic to timed"));
    addColourAdjustment(automatic, commands);

    const Command assumed =
        commands.add(app, "assume", Text::tr("Show or correct what is assumed about a model's picture"),
                     [&](OperationContext& context) { return assume(context, given); });
    assumed.addOption("VALUES", given.values, Text::tr("NAME=VALUE, as in BayerOrder=GRBG"));
    assumed.addFlag("--reset", given.reset, Text::tr("Go back to what the description assumes"));
}

} // namespace camtune::operations
