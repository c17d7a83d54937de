#include "app/cli/context.h"
#include "core/base/files.h"
#include "core/base/text.h"
#include "core/measurement/figure_table.h"
#include "core/measurement/sensor_report.h"
#include "core/measurement/series_capture.h"

#include <QDir>
#include <QFileInfo>

namespace camtune::cli {
namespace {

struct MeasureArguments {
    QString path;
    QString report;
    QString box;
    QString steps;
    QString photons;
    bool keepFormat = false;
};

/// Before the long job. The suffix also keeps a slip from replacing the descriptor or an image.
Result<> checkReportName(const QString& path) {
    if (!path.isEmpty() && !path.endsWith(".pdf", Qt::CaseInsensitive))
        return badInput(Text::tr("The name %1 must end in .pdf.").arg(path));
    return path.isEmpty() ? Result<>() : requireWritablePath(path);
}

Result<> printAnalysis(Context& context, const SensorAnalysis& analysis, const QString& report) {
    if (!report.isEmpty())
        RETURN_ON_ERROR(writeSensorReport(report, analysis));
    for (const SeriesFault& fault : analysis.faults)
        printMessage(Text::tr("Warning: %1").arg(fault.text));
    std::vector<QStringList> rows = figureTable(analysis);
    rows.front().front() = Text::tr("Channel");
    context.print(figureJson(analysis),
                  QStringList{describeSeries(analysis)} + inColumns(rows) + QStringList{measurementDisclaimer()});
    return {};
}

Result<> analyseDescriptor(Context& context, const MeasureArguments& given) {
    RETURN_ON_ERROR(checkReportName(given.report));
    const ProcedureContext job{nullptr, nullptr, Context::progressOf(Text::tr("Step %1 of %2")),
                               [&] { return context.stopRequested(); }};
    LET_OR_RETURN(analysis, analyseSeries(given.path, {context.options().hints, context.options().bayerOrder}, job));
    return printAnalysis(context, analysis, given.report);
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
        plan.photonsPerMillisecond = parseNumber(given.photons);
        if (const double photons = plan.photonsPerMillisecond.value_or(0); photons < 1 || photons > 1e9)
            return badInput(Text::tr("%1 must be a number from %2 to %3.").arg("--photons", "1", "1e9"));
    }
    return plan;
}

Result<> measureCamera(Context& context, const MeasureArguments& given) {
    LET_OR_RETURN(plan, seriesPlanOf(given));
    RETURN_ON_ERROR(requireRoomForSeries(plan.folder));
    // The report may go into the series' folder, which is yet to be made.
    const bool inNewFolder = !QFileInfo::exists(plan.folder) && given.report.endsWith(".pdf", Qt::CaseInsensitive) &&
                             QFileInfo(given.report).absoluteDir() == QDir(plan.folder);
    if (!inNewFolder)
        RETURN_ON_ERROR(checkReportName(given.report));
    RETURN_ON_ERROR(context.cameraToChange());
    LET_OR_RETURN(pictures, context.procedureContext(Context::CameraUse::Required));
    const Rig& rig = **context.rig();
    if (rig.sourceKind() == SourceKind::File)
        return badInput(Text::tr("This needs the camera's own frames, not those of a file."));

    sim::Simulator* simulator =
        rig.sourceKind() == SourceKind::Simulator ? rig.simulator()->simulator().get() : nullptr;
    const sim::LightChange flat(simulator, sim::Light::Flat);
    std::optional<sim::LightChange> cap;
    if (simulator) {
        printMessage(Text::tr("The simulated camera gets even light, and covers its own lens."));
        plan.settling = {};
        plan.ask = [&](Lens lens) {
            cap.emplace(simulator, lens == Lens::Covered ? sim::Light::Capped : sim::Light::Flat);
        };
    } else {
        printMessage(Text::tr("Looking for the exposure that saturates the sensor. Keep the light even and steady."));
        plan.ask = [](Lens lens) { printMessage(instructionFor(lens)); };
        plan.seen = [] { printMessage(Text::tr("Measuring. Leave the lens and the light as they are.")); };
    }
    LET_OR_RETURN(analysis, measureSensor(pictures, plan));
    printMessage(Text::tr("Saved %1.").arg(analysis.descriptor));
    return printAnalysis(context, analysis, given.report).map_error(afterWriting);
}

} // namespace

void addMeasureCommands(Command app, Commands& commands) {
    auto& given = commands.argument<MeasureArguments>();
    const Command measure = commands.add(app, "measure", Text::tr("Measure a sensor after EMVA 1288"));
    const Command sensor = commands.add(measure, "sensor", Text::tr("Take a series, save it and analyse it"),
                                        [&](Context& context) { return measureCamera(context, given); });
    sensor.addOption("FOLDER", given.path, Text::tr("Where the series is saved")).required();
    sensor
        .addOption("--box", given.box, Text::tr("The part of the frame to measure; 640x480 in the middle if not given"))
        .takes("X,Y,WxH");
    sensor.addOption("--steps", given.steps, Text::tr("The steps of the exposure; 50 if not given")).takes("N");
    sensor
        .addOption("--photons", given.photons, Text::tr("The photons per pixel and millisecond of a calibrated light"))
        .takes("N");
    sensor.addFlag("--keep-format", given.keepFormat, Text::tr("Do not switch to a pixel format with more bits"));
    const Command analyse = commands.add(measure, "analyse", Text::tr("Analyse a saved series"),
                                         [&](Context& context) { return analyseDescriptor(context, given); });
    analyse.addOption("DESCRIPTOR", given.path, Text::tr("The text file that lists the images")).required();
    for (const Command command : {sensor, analyse})
        command.addOption("--report", given.report, Text::tr("Save the figures and the plots as a PDF"))
            .takes("FILE.pdf");
}

} // namespace camtune::cli
