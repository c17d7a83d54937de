#include "core/base/files.h"
#include "core/base/text.h"
#include "core/defects/defect_list_file.h"
#include "core/operations/commands.h"
#include "core/procedures/defect_proof.h"
#include "core/procedures/defect_search.h"
#include "core/storage/power_on.h"

#include "core/operations/operations.h"
#include <array>
#include <cmath>

namespace camtune::operations {
namespace {

struct DefectArguments {
    QStringList pixels;
    QString file;
    QString origin;
    QString order;
    QString mode;
    QString frames;
    QString threshold;
    bool add = false;
    bool adopt = false;
};

Result<DescriptionPtr> describedWithTable(OperationContext& context) {
    LET_OR_RETURN(description, context.description());
    return requireDefectTable(*description).map([&] { return description; });
}

Result<Camera*> cameraToEdit(OperationContext& context) {
    LET_OR_RETURN(description, context.description());
    RETURN_ON_ERROR(requireWritableDefects(*description));
    LET_OR_RETURN(camera, context.cameraToChange());
    return context.raiseBaud().map([&] { return camera; });
}

Result<DefectMap> readDefectMap(OperationContext& context) {
    RETURN_ON_ERROR(describedWithTable(context));
    RETURN_ON_ERROR(context.raiseBaud());
    DefectList& defects = *(*context.camera())->defects();
    return defects.readRest(context.defectProgress()).map([&] { return defects.map(); });
}

Result<Report> listDefects(OperationContext& context, const DefectArguments& /*given*/ = {}) {
    LET_OR_RETURN(map, readDefectMap(context));
    QJsonArray json;
    std::vector<QStringList> rows{{Text::tr("Slot"), "X", "Y"}};
    for (const Defect& defect : map.pixels()) {
        json.append(QJsonObject{{"slot", defect.slot}, {"x", defect.point.x}, {"y", defect.point.y}});
        rows.push_back(
            {QString::number(defect.slot), QString::number(defect.point.x), QString::number(defect.point.y)});
    }
    return Report{QJsonObject{{"capacity", map.capacity()}, {"defects", json}},
                  (json.empty() ? QStringList() : inColumns(rows))
                      << Text::tr("Slots in use: %1 of %2").arg(json.size()).arg(map.capacity())};
}

/// Some cameras start with the correction off. It follows a write, and so must not fail the command.
void warnIfUncorrected(OperationContext& context, Camera& camera) {
    const Feature* correction = camera.description().find(Known::defectCorrection);
    if (!correction || camera.defects()->map().entries().empty())
        return;
    camera.warnOf(camera.readFeatures(std::array{correction}));
    if (camera.settings()[*correction].value == 0)
        context.warn(Text::tr("%1 is off, so the camera does not correct these pixels.").arg(correction->name));
}

/// The table must have been read.
Result<> mark(OperationContext& context, Camera& camera, std::span<const SensorPoint> points) {
    const DefectMap before = camera.defects()->map();
    RETURN_ON_ERROR(camera.defects()->add(points));
    const DefectMap after = camera.defects()->map();
    for (const SensorPoint point : points)
        if (const auto slot = after.slotOf(point); slot && !before.slotOf(point))
            context.notes.marked[*slot] = {after.toTable(point), point};
    warnIfUncorrected(context, camera);
    return {};
}

Result<std::vector<SensorPoint>> parsePixels(const QStringList& texts) {
    std::vector<SensorPoint> points;
    for (const QString& text : texts) {
        LET_OR_RETURN(point, parseSensorPoint(text));
        points.push_back(point);
    }
    return points;
}

Result<Report> addPoints(OperationContext& context, std::span<const SensorPoint> points) {
    LET_OR_RETURN(description, describedWithTable(context));
    for (const SensorPoint point : points)
        RETURN_ON_ERROR(requireOnSensor(point, description->sensorSize));
    LET_OR_RETURN(camera, cameraToEdit(context));
    RETURN_ON_ERROR(readDefectMap(context));
    RETURN_ON_ERROR(mark(context, *camera, points));
    return listDefects(context);
}

Result<Report> addDefects(OperationContext& context, const DefectArguments& given) {
    LET_OR_RETURN(points, parsePixels(given.pixels));
    return addPoints(context, points);
}

/// An entry that other software has put just off the sensor can be removed too.
Result<Report> removeDefects(OperationContext& context, const DefectArguments& given) {
    RETURN_ON_ERROR(describedWithTable(context));
    LET_OR_RETURN(points, parsePixels(given.pixels));
    LET_OR_RETURN(camera, cameraToEdit(context));
    RETURN_ON_ERROR(readDefectMap(context));
    RETURN_ON_ERROR(context.safety().removeDefects(*camera, points));
    return listDefects(context);
}

/// Nothing for an option that was not given. `values` are in the order of T's.
template <class T>
Result<std::optional<T>> parseListOption(const QString& text, const QString& option, const QStringList& values) {
    if (text.isEmpty())
        return std::nullopt;
    if (const qsizetype index = values.indexOf(text.toLower()); index >= 0)
        return static_cast<T>(index);
    return badInput(Text::tr("%1 must be one of: %2.").arg(option, values.join(", ")));
}

Result<Report> importDefects(OperationContext& context, const DefectArguments& given) {
    LET_OR_RETURN(origin, parseListOption<ListOrigin>(given.origin, "--origin", {"0", "1"}));
    LET_OR_RETURN(order, parseListOption<ListOrder>(given.order, "--order", {"xy", "yx"}));
    LET_OR_RETURN(description, describedWithTable(context));
    LET_OR_RETURN(loaded, readDefectList(given.file, description->sensorSize, {origin, order}));
    if (!loaded.note.isEmpty())
        context.tell(loaded.note);
    return addPoints(context, loaded.points);
}

Result<Report> exportDefects(OperationContext& context, const DefectArguments& given) {
    LET_OR_RETURN(description, describedWithTable(context));
    RETURN_ON_ERROR(requireWritablePath(given.file));
    if (const auto reason = whyNotReplace(given.file, Replacement::NoBackup))
        return badInput(*reason);
    LET_OR_RETURN(map, readDefectMap(context));
    RETURN_ON_ERROR(writeDefectList(given.file, map.pixels(), description->sensorSize, description->name));
    context.tell(Text::tr("Saved %1.").arg(given.file));
    return listDefects(context);
}

/// The worst get the free slots.
Result<int> addWorst(OperationContext& context, std::vector<SensorPoint> points) {
    LET_OR_RETURN(camera, cameraToEdit(context));
    LET_OR_RETURN(map, readDefectMap(context));
    std::erase_if(points, [&](SensorPoint point) { return map.slotOf(point).has_value(); });
    const std::size_t fitting = std::min(points.size(), map.capacity() - map.entries().size());
    if (fitting < points.size())
        context.caution(Text::tr("Left out for lack of free slots: %1.").arg(points.size() - fitting));
    RETURN_ON_ERROR(mark(context, *camera, std::span(points).first(fitting)));
    return static_cast<int>(fitting);
}

Result<Report> reportFindings(OperationContext& context, const DefectSearch& search, const Findings& findings,
                              std::span<const SensorPoint> unconfirmed, bool add) {
    std::vector<SensorPoint> points;
    QJsonArray defects;
    std::vector<QStringList> rows{{"X", "Y", Text::tr("Deviation"), Text::tr("Strength")}};
    for (const Candidate& candidate : findings.pixels) {
        const SensorPoint point = points.emplace_back(search.geometry.toSensor(candidate.pixel));
        defects.append(QJsonObject{{"x", point.x},
                                   {"y", point.y},
                                   {"kind", search.kind == DefectKind::Hot ? "hot" : "dead"},
                                   {"sigma", std::round(10.0 * candidate.sigmas) / 10},
                                   {"strength", std::round(1e4 * candidate.share) / 1e4},
                                   {"clustered", candidate.clustered}});
        rows.push_back({QString::number(point.x), QString::number(point.y), shownNumber(candidate.sigmas, 1) + " σ",
                        shownSignedPercent(candidate.share, 1)});
    }
    const auto onSensor = [&](const std::vector<int>& lines, int SensorPoint::*coordinate) {
        QJsonArray numbers;
        for (const int line : lines)
            numbers.append(search.geometry.toSensor({line, line}).*coordinate);
        return numbers;
    };
    QJsonArray marks;
    for (const SensorPoint point : unconfirmed)
        marks.append(QJsonObject{{"x", point.x}, {"y", point.y}});
    QJsonObject json{{"defects", defects},
                     {"unconfirmed", marks},
                     {"frames", search.frames},
                     {"columns", onSensor(findings.badColumns, &SensorPoint::x)},
                     {"rows", onSensor(findings.badRows, &SensorPoint::y)}};
    QStringList lines = (points.empty() ? QStringList() : inColumns(rows))
                        << Text::tr("Found: %1. Frames averaged: %2.").arg(points.size()).arg(search.frames);
    if (add) {
        LET_OR_RETURN(added, addWorst(context, points));
        json["added"] = added;
        lines << Text::tr("Newly marked: %1.").arg(added);
    }
    if (!unconfirmed.empty())
        lines << describeUnconfirmed(unconfirmed);
    return Report{json, lines + search.remarksOn(findings)};
}

Result<Report> detectDefects(OperationContext& context, const DefectArguments& given) {
    const DefectKind kind = sameName(given.mode, "hot") ? DefectKind::Hot : DefectKind::Dead;
    if (kind == DefectKind::Dead && !sameName(given.mode, "dead"))
        return badInput(Text::tr("%1 must be one of: %2.").arg("--mode", "hot, dead"));
    LET_OR_RETURN(frames, given.frames.isEmpty()
                              ? defaultSearchFrames
                              : parseWholeNumber(given.frames, "--frames", 1, FrameAverager::mostFrames));
    const double threshold = given.threshold.isEmpty() ? defaultThreshold : parseNumber(given.threshold).value_or(0);
    if (threshold < leastThreshold)
        return badInput(Text::tr("--threshold takes a number of at least %1.").arg(leastThreshold));
    if (given.add)
        RETURN_ON_ERROR(cameraToEdit(context));

    LET_OR_RETURN(pictures, context.procedureContext(OperationContext::CameraUse::IfThereIsOne));
    sim::Simulator* simulator = context.simulatedScene();
    if (simulator)
        context.tell(kind == DefectKind::Hot ? Text::tr("The simulated lens is capped for the search.")
                                             : Text::tr("The simulated camera sees even light for the search."));
    const sim::LightChange light(simulator, kind == DefectKind::Hot ? sim::Light::Capped : sim::Light::Even);
    LET_OR_RETURN(search, searchDefects(pictures, kind, frames));
    if (search.partial)
        context.tell(describeSearchedRegion(search.geometry.region.size(), pictures.camera->description().sensorSize));
    if (given.add && !search.warning.isEmpty())
        return badInput(search.warning + ' ' + Text::tr("So nothing was added."));
    if (!search.warning.isEmpty())
        context.warn(search.warning);
    std::vector<SensorPoint> marked;
    if (pictures.camera && pictures.camera->defects() && kind == DefectKind::Hot) {
        LET_OR_RETURN(map, readDefectMap(context));
        std::ranges::transform(map.pixels(), std::back_inserter(marked), &Defect::point);
    }
    return reportFindings(context, search, search.deviations.above(threshold), search.unconfirmed(marked), given.add);
}

Result<Report> verifyTable(OperationContext& context, const DefectArguments& given) {
    using Outcome = DefectProof::Outcome;
    RETURN_ON_ERROR(describedWithTable(context));
    RETURN_ON_ERROR(context.cameraToChange().and_then([&](Camera*) { return context.raiseBaud(); }));
    LET_OR_RETURN(pictures, context.procedureContext(OperationContext::CameraUse::Required));
    LET_OR_RETURN(proof, verifyDefects(pictures));
    QStringList lines{proof.text};
    if (proof.outcome == Outcome::OtherRuleFits) {
        if (given.adopt)
            RETURN_ON_ERROR(adoptRule(*pictures.camera, proof.fitting, context.notes.marked));
        lines << (!given.adopt ? Text::tr("Run it again with --adopt to use this rule.")
                  : context.notes.marked.empty()
                      ? Text::tr("The rule is kept for this model. Pixels that were added under the old one must be "
                                 "removed and added again.")
                      : describeAdoption());
    }
    return Report{QJsonObject{{"result", std::array{"proved", "other-rule", "no-rule", "inconclusive"}.at(
                                             static_cast<std::size_t>(proof.outcome))},
                              {"text", proof.text}},
                  lines, foundIf(proof.outcome != Outcome::Proved)};
}

} // namespace

Result<Report> storeDefectTable(OperationContext& context) {
    LET_OR_RETURN(camera, cameraToEdit(context));
    RETURN_ON_ERROR(camera->storeDefects(context.safety(), context.defectProgress()));
    const QString done = describe(StoreReport{.defectsSaved = true});
    context.tell(done);
    warnIfUncorrected(context, *camera);
    LET_OR_RETURN(report, listDefects(context));
    report.summary = done;
    return report;
}

void addDefectCommands(Command app, Commands& commands) {
    auto& given = commands.argument<DefectArguments>();
    const Command defects = commands.add(app, "defects", Text::tr("The defect table"));
    const auto add = [&](const char* name, const QString& help,
                         Result<Report> (*run)(OperationContext&, const DefectArguments&)) {
        return commands.add(defects, name, help,
                            [&given, run](OperationContext& context) { return run(context, given); });
    };
    add("list", Text::tr("List its entries"), listDefects);
    for (const Command command : {add("add", Text::tr("Put pixels into free slots"), addDefects),
                                  add("remove", Text::tr("Free the slots of pixels"), removeDefects)})
        command.addOption("PIXELS", given.pixels, Text::tr("X,Y on the whole, unflipped sensor, from 0")).required();
    const Command imported = add("import", Text::tr("Add the pixels of a file"), importDefects);
    imported.addPath("FILE", given.file, Text::tr("A .csv, .badpixels, .dpm, .xml or .json list")).required();
    imported.addOption("--origin", given.origin, Text::tr("The number of the first pixel, if the list does not say"))
        .takes("0|1");
    imported.addOption("--order", given.order, Text::tr("Whether x or y stands first, if the list does not say"))
        .takes("xy|yx");
    add("export", Text::tr("Save its entries"), exportDefects)
        .addPath("FILE", given.file, Text::tr("A .csv or dcraw .badpixels file"))
        .required();
    commands.add(defects, "store", Text::tr("Make the table permanent"), storeDefectTable);

    const Command detect = add("detect", Text::tr("Find hot or dead pixels in a source"), detectDefects);
    detect.addOption("--mode", given.mode, Text::tr("hot with the lens capped, or dead in even light"))
        .takes("hot|dead")
        .required();
    detect.addOption("--frames", given.frames, Text::tr("How many frames to average; 16 if not given")).takes("N");
    detect.addOption("--threshold", given.threshold, Text::tr("In deviations of the noise; 6.3 if not given"))
        .takes("SIGMA");
    detect.addFlag("--add", given.add, Text::tr("Put the worst into the free slots"));
    add("verify", Text::tr("Check in the picture that the camera acts on the listed pixels"), verifyTable)
        .addFlag("--adopt", given.adopt, Text::tr("Use the coordinate rule that fits"));
}

} // namespace camtune::operations
