#include "core/base/files.h"
#include "core/base/text.h"
#include "core/operations/commands.h"
#include "core/tone/curve_file.h"

namespace camtune::operations {
namespace {

Report reportTable(const GammaTable& table) {
    QJsonArray steps;
    for (const int step : table.steps)
        steps.append(step);
    return {QJsonObject{{"steps", steps}}, {table.toText(" ")}};
}

Result<TableShape> tableShape(OperationContext& context) {
    LET_OR_RETURN(description, context.description());
    return requireGammaTable(*description).map([&] { return *description->tableShape; });
}

Result<> requireReadable(OperationContext& context) {
    return context.description().and_then([](const DescriptionPtr& own) { return requireReadableTable(*own); });
}

Result<Report> getTable(OperationContext& context) {
    RETURN_ON_ERROR(requireReadable(context));
    LET_OR_RETURN(camera, context.camera());
    RETURN_ON_ERROR(context.raiseBaudForTable());
    return camera->lut()->read().map(reportTable);
}

Result<Report> writeTable(OperationContext& context, const GammaTable& table) {
    LET_OR_RETURN(camera, context.cameraToChange());
    RETURN_ON_ERROR(context.raiseBaudForTable());
    return writeGammaTable(*camera, table).map([&] { return reportTable(table); });
}

Result<Report> setGamma(OperationContext& context, const QString& text) {
    LET_OR_RETURN(shape, tableShape(context));
    const auto gamma = parseNumber(text);
    if (!gamma)
        return badInput(Text::tr("%1 takes a number, not \"%2\".").arg("lut gamma", text));
    LET_OR_RETURN(table, GammaTable::power(shape, *gamma));
    return writeTable(context, table);
}

struct CurveArguments {
    QString file;
    QString fullScale;
};

Result<Report> loadTable(OperationContext& context, const CurveArguments& given) {
    LET_OR_RETURN(shape, tableShape(context));
    const std::optional<double> fullScale = parseNumber(given.fullScale);
    if (!given.fullScale.isEmpty() && !(fullScale > 0))
        return badInput(Text::tr("--full-scale takes a number above 0."));
    LET_OR_RETURN(curve, readCurve(given.file, shape, fullScale));
    if (!curve.note.isEmpty())
        context.tell(curve.note);
    return writeTable(context, curve.table);
}

Result<Report> saveTable(OperationContext& context, const QString& path) {
    RETURN_ON_ERROR(requireReadable(context));
    RETURN_ON_ERROR(checkCurveName(path).and_then([&] { return requireWritablePath(path); }));
    LET_OR_RETURN(camera, context.camera());
    RETURN_ON_ERROR(context.raiseBaudForTable());
    LET_OR_RETURN(table, camera->lut()->read());
    RETURN_ON_ERROR(writeCurve(path, table));
    context.tell(Text::tr("Saved %1.").arg(path));
    return reportTable(table);
}

Result<Report> onChannel(OperationContext& context, const QString& channel, const Operation& action) {
    if (channel.isEmpty())
        return action(context);
    LET_OR_RETURN(description, context.description());
    if (description->tableChannels.empty())
        return badInput(Text::tr("The %1 has no choice of gamma tables.").arg(description->name));
    LET_OR_RETURN(camera, context.camera());
    return valueThrough([&](const Work& work) { return camera->lut()->withChannel(channel, work); },
                        [&] { return action(context); });
}

} // namespace

void addGammaCommands(Command app, Commands& commands) {
    auto& gamma = commands.argument<QString>();
    auto& channel = commands.argument<QString>();
    const Command lut = commands.add(app, "lut", Text::tr("The gamma table"));
    const auto add = [&](const char* name, const QString& help, const Operation& action) {
        const Command command = commands.add(lut, name, help, [&channel, action](OperationContext& context) {
            return onChannel(context, channel, action);
        });
        command.addOption("--channel", channel, Text::tr("Which table, if the camera has several")).takes("NAME");
        return command;
    };
    add("get", Text::tr("Read its steps"), getTable);
    add("gamma", Text::tr("Write output = input^G, and turn the table on"),
        [&](OperationContext& context) { return setGamma(context, gamma); })
        .addOption("G", gamma, Text::tr("0.45 is the factory's, and 1 is linear"))
        .required();

    auto& curve = commands.argument<CurveArguments>();
    const Command load = add("load", Text::tr("Write a curve from a file, and turn the table on"),
                             [&](OperationContext& context) { return loadTable(context, curve); });
    const Command save = add("save", Text::tr("Save its steps"),
                             [&](OperationContext& context) { return saveTable(context, curve.file); });
    load.addPath("FILE", curve.file, Text::tr("A .csv, .cube or ImageJ .lut file")).required();
    save.addPath("FILE", curve.file, Text::tr("A .csv or .cube file")).required();
    load.addOption("--full-scale", curve.fullScale, Text::tr("The value in a CSV that means white")).takes("N");
}

} // namespace camtune::operations
