#include "context.h"
#include "curve_file.h"
#include "files.h"
#include "gamma_access.h"
#include "power_on.h"
#include "text.h"

namespace camtune::cli {
namespace {

void printTable(const Context& context, const GammaTable& table) {
    QJsonArray steps;
    for (const std::uint8_t step : table.steps)
        steps.append(step);
    context.print(QJsonObject{{"steps", steps}}, {table.toText(" ")});
}

Result<> requireOfCamera(Context& context, Result<> (*require)(const Description&)) {
    return context.description().and_then([&](const DescriptionPtr& description) { return require(*description); });
}

Result<> getTable(Context& context) {
    RETURN_ON_ERROR(requireOfCamera(context, requireGammaTable));
    LET_OR_RETURN(camera, context.camera());
    return readGammaTable(*camera).map([&](const GammaTable& table) { printTable(context, table); });
}

Result<> writeTable(Context& context, const GammaTable& table) {
    LET_OR_RETURN(camera, context.cameraToChange());
    return writeGammaTable(*camera, table).map([&] { printTable(context, table); });
}

Result<> setGamma(Context& context, const QString& text) {
    RETURN_ON_ERROR(requireOfCamera(context, requireGammaTable));
    const auto gamma = parseNumber(text);
    if (!gamma)
        return badInput(Text::tr("%1 takes a number, not \"%2\".").arg("lut gamma", text));
    LET_OR_RETURN(table, GammaTable::power(*gamma));
    return writeTable(context, table);
}

struct CurveArguments {
    QString file;
    QString fullScale;
};

Result<> loadTable(Context& context, const CurveArguments& given) {
    RETURN_ON_ERROR(requireOfCamera(context, requireGammaTable));
    const std::optional<double> fullScale = parseNumber(given.fullScale);
    if (!given.fullScale.isEmpty() && !(fullScale > 0))
        return badInput(Text::tr("--full-scale takes a number above 0."));
    LET_OR_RETURN(curve, readCurve(given.file, fullScale));
    if (!curve.note.isEmpty())
        printMessage(curve.note);
    return writeTable(context, curve.table);
}

Result<> saveTable(Context& context, const QString& path) {
    RETURN_ON_ERROR(requireOfCamera(context, requireGammaTable));
    RETURN_ON_ERROR(checkCurveName(path).and_then([&] { return requireWritablePath(path); }));
    LET_OR_RETURN(camera, context.camera());
    LET_OR_RETURN(table, readGammaTable(*camera));
    return writeCurve(path, table).map([&] { printTable(context, table); });
}

Result<> listDefects(Context& context) {
    RETURN_ON_ERROR(requireOfCamera(context, requireDefectTable));
    RETURN_ON_ERROR(context.camera());
    RETURN_ON_ERROR(context.defects()->readRest(Context::defectProgress()));
    const DefectMap map = context.defects()->map();
    QJsonArray json;
    std::vector<QStringList> rows{{Text::tr("Slot"), "X", "Y"}};
    for (const Defect& defect : map.pixels()) {
        json.append(QJsonObject{{"slot", defect.slot}, {"x", defect.point.x}, {"y", defect.point.y}});
        rows.push_back(
            {QString::number(defect.slot), QString::number(defect.point.x), QString::number(defect.point.y)});
    }
    context.print(QJsonObject{{"capacity", map.capacity()}, {"defects", json}},
                  (json.empty() ? QStringList() : inColumns(rows))
                      << Text::tr("Slots in use: %1 of %2").arg(json.size()).arg(map.capacity()));
    return {};
}

Result<> changeDefects(Context& context, const QStringList& texts,
                       Result<> (DefectTable::*change)(std::span<const SensorPoint>)) {
    RETURN_ON_ERROR(requireOfCamera(context, requireDefectTable));
    std::vector<SensorPoint> points;
    for (const QString& text : texts) {
        LET_OR_RETURN(point, parseSensorPoint(text));
        // An entry that other software has put just off the sensor can still be removed.
        if (change == &DefectTable::add)
            RETURN_ON_ERROR(requireOnSensor(point, (*context.description())->sensorSize));
        points.push_back(point);
    }
    RETURN_ON_ERROR(context.cameraToChange());
    RETURN_ON_ERROR(context.defects()->readRest(Context::defectProgress()));
    RETURN_ON_ERROR((context.defects()->*change)(points));
    return listDefects(context);
}

Result<> storeDefectTable(Context& context) {
    RETURN_ON_ERROR(requireOfCamera(context, requireDefectTable));
    LET_OR_RETURN(camera, context.cameraToChange());
    RETURN_ON_ERROR(storeDefects(*camera, *context.defects(), context.safety(), Context::defectProgress()));
    printMessage(Text::tr("The camera acknowledged saving the defect table. The saved table cannot be read back."));
    return listDefects(context);
}

} // namespace

void addTableCommands(CLI::App& app, Commands& commands) {
    auto& gamma = commands.argument<QString>();
    CLI::App& lut = commands.add(app, "lut", Text::tr("The gamma table"));
    commands.add(lut, "get", Text::tr("Read its steps"), getTable);
    addOption(commands.add(lut, "gamma", Text::tr("Write output = input^G, and turn the table on"),
                           [&](Context& context) { return setGamma(context, gamma); }),
              "G", gamma, Text::tr("0.45 is the factory's, and 1 is linear"))
        ->required();

    auto& curve = commands.argument<CurveArguments>();
    CLI::App& load = commands.add(lut, "load", Text::tr("Write a curve from a file, and turn the table on"),
                                  [&](Context& context) { return loadTable(context, curve); });
    CLI::App& save = commands.add(lut, "save", Text::tr("Save its steps"),
                                  [&](Context& context) { return saveTable(context, curve.file); });
    for (CLI::App* command : {&load, &save})
        addOption(*command, "FILE", curve.file, Text::tr("A .csv or .cube file"))->required();
    addOption(load, "--full-scale", curve.fullScale, Text::tr("The value in a CSV that means white"))->type_name("N");

    auto& pixels = commands.argument<QStringList>();
    const QString pixelHelp = Text::tr("X,Y on the whole, unflipped sensor, from 0");
    CLI::App& defects = commands.add(app, "defects", Text::tr("The defect table"));
    commands.add(defects, "list", Text::tr("List its entries"), listDefects);
    addOption(commands.add(defects, "add", Text::tr("Put pixels into free slots"),
                           [&](Context& context) { return changeDefects(context, pixels, &DefectTable::add); }),
              "PIXELS", pixels, pixelHelp)
        ->required();
    addOption(commands.add(defects, "remove", Text::tr("Free the slots of pixels"),
                           [&](Context& context) { return changeDefects(context, pixels, &DefectTable::remove); }),
              "PIXELS", pixels, pixelHelp)
        ->required();
    commands.add(defects, "store", Text::tr("Make the table permanent"), storeDefectTable);
}

} // namespace camtune::cli
