#include "core/base/text.h"
#include "core/measurement/figure_table.h"
#include "core/measurement/sensor_report.h"
#include "core/measurement/series_capture.h"
#include "core/operations/commands.h"

#include <QDir>
#include <QFileInfo>

namespace camtune::operations {
namespace {

struct MeasureArguments {
    QString path;
    QString report;
    QString box;
    QString steps;
    QString photons;
    bool keepFormat = false;
};

Result<> checkReportName(const QString& path) {
    return path.isEmpty() ? Result<>() : requirePdfPath(path);
}

Result<Report> reportAnalysis(OperationContext& context, const SensorAnalysis& analysis, const QString& report) {
    if (!report.isEmpty())
        RETURN_ON_ERROR(writeSensorReport(report, analysis));
    for (const SeriesFault& fault : analysis.faults)
        context.warn(fault.text);
    std::vector<QStringList> rows = figureTable(analysis);
    rows.front().front() = Text::tr("Channel");
    return Report{figureJson(analysis), QStringList{describeSeries(analysis)} + inColumns(rows) +
                                            notesOnFigures(analysis) + QStringList{measurementDisclaimer()}};
}

Result<Report> analyseDescriptor(OperationContext& context, const MeasureArguments& given) {
    RETURN_ON_ERROR(checkReportName(given.report));
    RETURN_ON_ERROR(context.requireRunning());
    const ProcedureContext job{nullptr, nullptr, context.progressOf(Text::tr("Step %1 of %2")),
                               [&] { return context.stopRequested(); }};
    LET_OR_RETURN(analysis, analyseSeries(given.path, {context.options().hints, context.options().bayerOrder}, job));
    return reportAnalysis(context, analysis, given.report);
}

Result<SeriesPlan> seriesPlanOf(const MeasureArguments& given) {
    LET_OR_RETURN(box, parseBox(given.box));
    SeriesPlan plan{given.path, box};
    plan.keepFormat = given.keepFormat;
    if (!given.steps.isEmpty()) {
        LET_OR_RETURN(steps, parseWholeNumber(given.steps, "--steps", SeriesPlan::fewestSteps, SeriesPlan::mostSteps));
        plan.steps = steps;
    }
    if (!given.photons.isEmpty()) {
        LET_OR_RETURN(photons, parsePhotons(given.photons, "--photons"));
        plan.photonsPerMillisecond = photons;
    }
    return plan;
}

Result<Report> measureCamera(OperationContext& context, const MeasureArguments& given) {
    LET_OR_RETURN(plan, seriesPlanOf(given));
    RETURN_ON_ERROR(requireRoomForSeries(plan.folder));
    // The report may go into the series' folder, which is yet to be made.
    const bool inNewFolder = !QFileInfo::exists(plan.folder) && given.report.endsWith(".pdf", Qt::CaseInsensitive) &&
                             QFileInfo(given.report).absoluteDir() == QDir(plan.folder);
    if (!inNewFolder)
        RETURN_ON_ERROR(checkReportName(given.report));
    LET_OR_RETURN(pictures, context.picturesToAdjustBy());

    sim::Simulator* simulator = context.simulatedScene();
    const sim::LightChange flat(simulator, sim::Light::Flat);
    std::optional<sim::LightChange> cap;
    if (simulator) {
        context.tell(Text::tr("The simulated camera gets even light, and covers its own lens."));
        plan.settling = {};
        plan.ask = [&](Lens lens) {
            cap.emplace(simulator, lens == Lens::Covered ? sim::Light::Capped : sim::Light::Flat);
        };
    } else {
        context.tell(Text::tr("Looking for the exposure that saturates the sensor. Keep the light even and steady."));
        plan.ask = [&](Lens lens) { context.tell(instructionFor(lens)); };
        plan.seen = [&] { context.tell(Text::tr("Measuring. Leave the lens and the light as they are.")); };
    }
    LET_OR_RETURN(analysis, measureSensor(pictures, plan));
    context.notes.sensor = analysis;
    context.tell(Text::tr("Saved %1.").arg(analysis.descriptor));
    return reportAnalysis(context, analysis, given.report).map_error(afterWriting);
}

} // namespace

void addMeasureCommands(Command app, Commands& commands) {
    auto& given = commands.argument<MeasureArguments>();
    const Command measure =
        commands.add(app, "measure", Text::tr("Measure focus, colour, or a sensor after EMVA 1288"));
    addOpticsMeasurements(measure, commands);
    const Command sensor = commands.add(measure, "sensor", Text::tr("Take a series, save it and analyse it"),
                                        [&](OperationContext& context) { return measureCamera(context, given); });
    sensor.addPath("FOLDER", given.path, Text::tr("Where the series is saved")).required();
    sensor
        .addOption("--box", given.box, Text::tr("The part of the frame to measure; 640x480 in the middle if not given"))
        .takes("X,Y,WxH");
    sensor.addOption("--steps", given.steps, Text::tr("The steps of the exposure; 50 if not given")).takes("N");
    sensor
        .addOption("--photons", given.photons, Text::tr("The photons per pixel and millisecond of a calibrated light"))
        .takes("N");
    sensor.addFlag("--keep-format", given.keepFormat, Text::tr("Do not switch to a pixel format with more bits"));
    const Command analyse = commands.add(measure, "analyse", Text::tr("Analyse a saved series"),
                                         [&](OperationContext& context) { return analyseDescriptor(context, given); });
    analyse.addPath("DESCRIPTOR", given.path, Text::tr("The text file that lists the images")).required();
    for (const Command command : {sensor, analyse})
        command.addPath("--report", given.report, Text::tr("Save the figures and the plots as a PDF"))
            .takes("FILE.pdf");
}

} // namespace camtune::operations
