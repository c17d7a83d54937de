#include "app/cli/context.h"
#include "core/base/text.h"
#include "core/imaging/image_file.h"
#include "core/procedures/auto_adjust.h"
#include "core/procedures/camera_check.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QRegularExpression>
#include <array>

namespace camtune::cli {
namespace {

struct SetUpArguments {
    QString box;
    QString target;
    QString snapshot;
    QStringList values;
    bool reset = false;
};

Result<> check(Context& context) {
    LET_OR_RETURN(pictures, context.procedureContext(Context::CameraUse::Required));
    if ((*context.rig())->sourceKind() == SourceKind::File)
        pictures.capture.reset();
    LET_OR_RETURN(report, checkCamera(pictures));
    QJsonArray json;
    std::vector<QStringList> rows;
    for (const CheckItem& item : report) {
        json.append(QJsonObject{{"id", item.id},
                                {"result", std::array{"passed", "corrected", "failed", "inconclusive"}.at(
                                               static_cast<std::size_t>(item.verdict))},
                                {"detail", item.detail}});
        rows.push_back({item.title, toText(item.verdict), item.detail});
        if (item.verdict == CheckItem::Verdict::Failed || item.verdict == CheckItem::Verdict::Corrected)
            context.status = ExitStatus::Found;
    }
    context.print(QJsonObject{{"checks", json}}, inColumns(rows));
    return {};
}

Result<> adjustBy(Context& context, const SetUpArguments& given,
                  const std::function<Result<Adjusted>(const ProcedureContext&, std::optional<QRect>)>& procedure) {
    LET_OR_RETURN(box, parseBox(given.box));
    RETURN_ON_ERROR(context.cameraToChange());
    LET_OR_RETURN(pictures, context.procedureContext(Context::CameraUse::Required));
    if ((*context.rig())->sourceKind() == SourceKind::File)
        return badInput(Text::tr("This needs the camera's own frames, not those of a file."));
    LET_OR_RETURN(adjusted, procedure(pictures, box));
    if (!adjusted.reached)
        return fail(ErrorKind::Mismatch, adjusted.text);
    context.print(
        QJsonObject{{"frames", adjusted.frames}, {"settings", pictures.camera->settings().provenance().settings}},
        {adjusted.text});
    return {};
}

Result<> expose(Context& context, const SetUpArguments& given) {
    LET_OR_RETURN(percent, given.target.isEmpty() ? qRound(100 * defaultExposureTarget)
                                                  : parseWholeNumber(given.target, "--target", 5, 95));
    return adjustBy(context, given, [&](const ProcedureContext& pictures, std::optional<QRect> box) {
        return autoExpose(pictures, box, percent / 100.0);
    });
}

Result<> matchSnapshot(Context& context, const SetUpArguments& given) {
    LET_OR_RETURN(reference, readFrameFile(given.snapshot, context.options().hints));
    return adjustBy(context, given, [&](const ProcedureContext& pictures, std::optional<QRect> box) {
        return autoMatch(pictures, box, reference);
    });
}

Result<> assume(Context& context, const SetUpArguments& given) {
    LET_OR_RETURN(description, context.description());
    LET_OR_RETURN(assumptions, given.reset ? defaultAssumptions(*description) : loadAssumptions(*description));
    for (const QString& text : given.values)
        RETURN_ON_ERROR(setAssumption(*description, assumptions, text.section('=', 0, 0), text.section('=', 1)));
    if (given.reset || !given.values.empty())
        RETURN_ON_ERROR(saveAssumptions(*description, assumptions));
    QJsonObject json;
    QStringList lines;
    for (const auto& [name, value] : listAssumptions(*description, assumptions)) {
        json[name] = value == "true" || value == "false" ? QJsonValue(value == "true") : QJsonValue(value);
        lines << name + " = " + value;
    }
    context.print(json, lines);
    return {};
}

} // namespace

Result<std::optional<QRect>> parseBox(const QString& text) {
    static const QRegularExpression pattern(R"(^(\d{1,5}),(\d{1,5}),(\d{1,5})[x,](\d{1,5})$)");
    const auto match = pattern.match(text);
    if (text.isEmpty())
        return std::nullopt;
    if (!match.hasMatch())
        return badInput(Text::tr("\"%1\" is not a box. Write it as in 100,200,640x480.").arg(text));
    return QRect(match.captured(1).toInt(), match.captured(2).toInt(), match.captured(3).toInt(),
                 match.captured(4).toInt());
}

void addSetUpCommands(Command app, Commands& commands) {
    auto& given = commands.argument<SetUpArguments>();
    commands.add(app, "check", Text::tr("Test link, cable and assumptions, and put everything back"), check);

    const Command automatic = commands.add(app, "auto", Text::tr("Work settings out from the picture"));
    const Command exposure = commands.add(automatic, "exposure", Text::tr("Set the exposure"),
                                          [&](Context& context) { return expose(context, given); });
    const Command balance = commands.add(automatic, "white-balance", Text::tr("Set the white balance"),
                                         [&](Context& context) { return adjustBy(context, given, autoBalance); });
    const Command match =
        commands.add(automatic, "match", Text::tr("Set exposure and white balance to match a snapshot"),
                     [&](Context& context) { return matchSnapshot(context, given); });
    match.addOption("SNAPSHOT", given.snapshot, Text::tr("A frame of the reference camera")).required();
    exposure.addOption("--target", given.target, Text::tr("The mean level in percent of full scale; 40 if not given"))
        .takes("PERCENT");
    for (const Command command : {exposure, balance, match})
        command.addOption("--box", given.box, Text::tr("The part of the frame to measure")).takes("X,Y,WxH");

    const Command assumed =
        commands.add(app, "assume", Text::tr("Show or correct what is assumed about a model's picture"),
                     [&](Context& context) { return assume(context, given); });
    assumed.addOption("VALUES", given.values, Text::tr("NAME=VALUE, as in BayerOrder=GRBG"));
    assumed.addFlag("--reset", given.reset, Text::tr("Go back to what the description assumes"));
}

} // namespace camtune::cli
