#include "core/base/files.h"
#include "core/base/text.h"
#include "core/imaging/frame_record.h"
#include "core/operations/commands.h"
#include "core/operations/operations.h"
#include "core/optics/focus_zones.h"
#include "core/optics/slanted_edge.h"
#include "core/procedures/auto_adjust.h"
#include "core/procedures/linear_frames.h"

namespace camtune::operations {
namespace {

using Stage = ColourFit::Stage;

struct OpticsArguments {
    QString box;
    QString corners;
    QString black;
    QString matrixFile;
    bool gainsAlone = false;
};

Result<ProcedureContext> picturesOf(OperationContext& context) {
    LET_OR_RETURN(pictures, context.procedureContext(OperationContext::CameraUse::IfItMakesTheFrames));
    if (pictures.camera && !pictures.camera->requireWritable()) {
        RETURN_ON_ERROR(pictures.camera->readAll(Ask::IfUnknown));
        if (hasCurve(pictures.camera->settings()))
            return badInput(Text::tr("The camera's gamma curve is on, and this needs linear values. Switch it off."));
    }
    return pictures;
}

Result<Report> measureFocus(OperationContext& context, const OpticsArguments& given) {
    LET_OR_RETURN(box, parseBox(given.box));
    LET_OR_RETURN(pictures, context.procedureContext(OperationContext::CameraUse::IfItMakesTheFrames));
    LET_OR_RETURN(reader, FrameReader::open(pictures));
    LET_OR_RETURN(frame, valueThrough(std::bind_front(whileFreeRunning, pictures), [&] { return reader.fresh(); }));
    if (box && !box->intersects({{}, frame->layout.size}))
        return badInput(Text::tr("The box must cover at least 2 by 2 pixels of the frame."));
    const FocusZones focus = focusZonesOf(*frame, box);
    if (std::ranges::any_of(focus.zones, &FocusZones::Zone::isClipped))
        context.warn(Text::tr("A zone is clipped, which bends its figure. Shorten the exposure."));
    const std::array titles{Text::tr("Centre"), Text::tr("Top left"), Text::tr("Top right"), Text::tr("Bottom left"),
                            Text::tr("Bottom right")};
    QJsonObject zones;
    std::vector<QStringList> rows;
    for (std::size_t zone = 0; zone < titles.size(); ++zone) {
        const std::optional<double> figure = focus.zones.at(zone).sharpness;
        zones[FocusZones::names.at(zone)] = figure ? QJsonValue(*figure) : QJsonValue();
        rows.push_back({titles.at(zone), figure ? shownNumber(*figure, 1) + " %" : Text::tr("no detail")});
    }
    return Report{QJsonObject{{"sharpness", zones.value(FocusZones::names.front())}, {"zones", zones}},
                  inColumns(rows)};
}

Result<Report> measureEdgeAsGiven(OperationContext& context, const OpticsArguments& given) {
    LET_OR_RETURN(box, parseBox(given.box));
    LET_OR_RETURN(frames, picturesOf(context).and_then(takeLinearFrames));
    if (const auto& recorded = frames.front()->recorded;
        recorded && recorded->settings.value(Known::lutEnable.text()).toBool())
        context.warn(Text::tr("This snapshot was taken with the gamma table on, so its values may not be linear."));
    LET_OR_RETURN(edge, box ? measureEdge(frames, *box) : findEdge(frames));
    context.warn(edge.doubts);
    QJsonArray curve;
    for (const QPointF point : edge.curve)
        curve.append(QJsonArray{point.x(), point.y()});
    constexpr std::array channels{"Mono", "Green", "Luminance"};
    const QString place =
        QString("%1,%2,%3x%4").arg(edge.box.x()).arg(edge.box.y()).arg(edge.box.width()).arg(edge.box.height());
    return Report{
        QJsonObject{{"mtf50", edge.mtf50},
                    {"angle", edge.angle},
                    {"contrast", edge.contrast},
                    {"channel", channels.at(static_cast<std::size_t>(edge.channel))},
                    {"box", place},
                    {"warnings", QJsonArray::fromStringList(edge.doubts)},
                    {"curve", curve}},
        {Text::tr("MTF50 is %1 cycles per pixel, in %2.").arg(shownNumber(edge.mtf50, 3), toText(edge.channel)),
         Text::tr("The edge in the box %1 is %2° off the axis, and has a contrast of %3 %.")
             .arg(place, shownNumber(edge.angle, 1), shownNumber(edge.contrast, 0)),
         Text::tr("This is a measurement after ISO 12233, not a certified one.")}};
}

Result<ChartMeasurement> chartAsGiven(const OpticsArguments& given) {
    const QStringList parts = given.corners.split(',');
    ChartCorners corners;
    for (qsizetype part = 0; part < 8; ++part) {
        const double number = parseNumber(parts.value(part).trimmed()).value_or(-1);
        if (parts.size() != 8 || number < 0 || number > longestFrameSide)
            return badInput(
                Text::tr("--corners needs eight numbers: X,Y of the centres of the patches 1, 6, 24 and 19."));
        (part % 2 == 0 ? corners.at(part / 2).rx() : corners.at(part / 2).ry()) = number;
    }
    const std::optional<double> black = parseNumber(given.black);
    if (!given.black.isEmpty() && !(black >= 0 && black <= UINT16_MAX))
        return badInput(Text::tr("%1 must be a number from %2 to %3.").arg("--black", "0", "65535"));
    if (!given.matrixFile.isEmpty() && !given.matrixFile.endsWith(".csv", Qt::CaseInsensitive))
        return badInput(Text::tr("The name %1 must end in .csv.").arg(given.matrixFile));
    RETURN_ON_ERROR(given.matrixFile.isEmpty() ? Result<>() : requireWritablePath(given.matrixFile));
    return boxesOfChart(corners).map([&](const ChartBoxes& boxes) { return ChartMeasurement{boxes, black}; });
}

Report reportFit(OperationContext& context, const ColourFit& fit) {
    QJsonArray matrix;
    std::vector<QStringList> rows;
    for (std::size_t first = 0; first < fit.matrix.size(); first += 3) {
        QJsonArray row;
        QStringList& cells = rows.emplace_back(QStringList{Text::tr("Matrix") + ' ' + "RGB"[first / 3]});
        for (const double value : std::span(fit.matrix).subspan(first, 3)) {
            row.append(value);
            cells << QString::asprintf("%+.3f", value);
        }
        matrix.append(row);
    }
    QJsonArray warnings;
    for (const ColourFit::Fault& fault : fit.faults) {
        context.warn(fault.text);
        warnings.append(fault.text);
    }
    QJsonArray patches;
    for (int patch = 0; patch < ColourChecker::patches; ++patch)
        patches.append(QJsonObject{{"delta_e_balanced", fit.deltaE(patch, Stage::Balanced)},
                                   {"delta_e", fit.deltaE(patch, Stage::Corrected)}});
    const QString summary =
        Text::tr("The mean ΔE2000 is %1 with the gains alone, and %2 with the matrix too.")
            .arg(shownNumber(fit.deltaE(Stage::Balanced), 2), shownNumber(fit.deltaE(Stage::Corrected), 2));
    return Report{QJsonObject{{"gain_red", fit.gainRed},
                              {"gain_blue", fit.gainBlue},
                              {"matrix", matrix},
                              {"delta_e_camera", fit.deltaE(Stage::AsSeen)},
                              {"delta_e_balanced", fit.deltaE(Stage::Balanced)},
                              {"delta_e", fit.deltaE(Stage::Corrected)},
                              {"patches", patches},
                              {"warnings", warnings}},
                  QStringList{Text::tr("Red needs a gain of %1, and blue of %2.")
                                  .arg(shownNumber(fit.gainRed, 3), shownNumber(fit.gainBlue, 3))} +
                      inColumns(rows) + QStringList{summary},
                  Report::Verdict::Passed, summary};
}

Result<Report> withChart(OperationContext& context, const OpticsArguments& given,
                         const std::function<Result<Report>(const ChartMeasurement&)>& use) {
    LET_OR_RETURN(report, chartAsGiven(given).and_then(use));
    if (given.matrixFile.isEmpty())
        return report;
    if (const auto& faults = context.notes.colour->faults;
        std::ranges::count(faults, ColourFit::Fault::Kind::Clipped, &ColourFit::Fault::kind) > 0)
        return badInput(Text::tr("The matrix of a clipped chart is not saved."));
    RETURN_ON_ERROR(writeFile(given.matrixFile, context.notes.colour->asCsv().toUtf8()).map_error(afterWriting));
    report.lines << Text::tr("Saved %1.").arg(given.matrixFile);
    return report;
}

void addChartOptions(Command command, OpticsArguments& given) {
    command
        .addOption("--corners", given.corners,
                   Text::tr("The centres of the patches dark skin, bluish green, black and white"))
        .takes("X,Y,X,Y,X,Y,X,Y")
        .required();
    command
        .addOption("--black", given.black, Text::tr("The black level in counts. A camera's is measured if not given"))
        .takes("N");
    command.addPath("--matrix", given.matrixFile, Text::tr("Save the gains and the matrix")).takes("FILE.csv");
}

} // namespace

Result<Report> measureColour(OperationContext& context, const ChartMeasurement& chart) {
    LET_OR_RETURN(pictures, picturesOf(context));
    LET_OR_RETURN(fit, measureColours(pictures, chart));
    if (pictures.camera && usesColourMatrix(pictures.camera->settings()))
        context.caution(Text::tr("The camera's matrix is on, so these gains and this matrix would come on top of it."));
    context.notes.colour = fit;
    context.notes.colourProof.reset();
    return reportFit(context, fit);
}

Result<Report> calibrateColour(OperationContext& context, const ChartMeasurement& chart, ColourParts parts) {
    LET_OR_RETURN(description, context.description());
    if (!canBalance(*description))
        return badInput(Text::tr("The %1 has no white balance that CamTune can set.").arg(description->name));
    if (parts == ColourParts::GainsAndMatrix && !hasColourMatrix(*description))
        return badInput(Text::tr("The %1 has no colour matrix. Use --gains-only to write the gains alone, and --matrix "
                                 "to get the matrix as a file.")
                            .arg(description->name));
    LET_OR_RETURN(pictures, context.picturesToAdjustBy());
    LET_OR_RETURN(done, calibrateColours(pictures, chart, parts));
    context.notes.colour = done.fit;
    context.notes.colourProof = done.proof;
    Report report = reportFit(context, done.fit);
    QJsonObject json = report.figures.toObject();
    json["delta_e_camera"] = done.proof.deltaE(Stage::AsSeen);
    report.figures = json;
    report.summary = (parts == ColourParts::GainsAlone
                          ? Text::tr("The gains are written. A new picture has a mean ΔE2000 of %1.")
                          : Text::tr("The gains and the matrix are written. A new picture has a mean ΔE2000 of %1."))
                         .arg(shownNumber(done.proof.deltaE(Stage::AsSeen), 2));
    report.lines << report.summary;
    return report;
}

void addOpticsMeasurements(Command measure, Commands& commands) {
    auto& given = commands.argument<OpticsArguments>();
    commands
        .add(measure, "focus", Text::tr("Measure the sharpness in the centre and the corners"),
             [&](OperationContext& context) { return measureFocus(context, given); })
        .addOption("--box", given.box, Text::tr("The part of the frame to take for the centre"))
        .takes("X,Y,WxH");
    commands
        .add(measure, "edge", Text::tr("Measure the MTF50 of a slanted edge"),
             [&](OperationContext& context) { return measureEdgeAsGiven(context, given); })
        .addOption("--box", given.box, Text::tr("The part of the frame with the edge. One is looked for if not given"))
        .takes("X,Y,WxH");
    addChartOptions(commands.add(measure, "colour", Text::tr("Measure the colours of a ColorChecker"),
                                 [&](OperationContext& context) {
                                     return withChart(context, given,
                                                      std::bind_front(measureColour, std::ref(context)));
                                 }),
                    given);
}

void addColourAdjustment(Command automatic, Commands& commands) {
    auto& given = commands.argument<OpticsArguments>();
    const Command colour = commands.add(
        automatic, "colour", Text::tr("Set white balance and colour matrix by a ColorChecker"),
        [&](OperationContext& context) {
            return withChart(context, given, [&](const ChartMeasurement& chart) {
                return calibrateColour(context, chart,
                                       given.gainsAlone ? ColourParts::GainsAlone : ColourParts::GainsAndMatrix);
            });
        });
    addChartOptions(colour, given);
    colour.addFlag("--gains-only", given.gainsAlone, Text::tr("Write no matrix"));
}

} // namespace camtune::operations
