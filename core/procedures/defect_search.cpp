#include "core/procedures/defect_search.h"

#include "core/base/text.h"
#include "core/device/region.h"

#include <QSet>
#include <algorithm>

namespace camtune {
namespace {

bool liesOtherwise(const QJsonObject& settings, const SensorGeometry& geometry) {
    return QPoint(settings[Known::offsetX.text()].toInt(), settings[Known::offsetY.text()].toInt()) !=
               geometry.region.topLeft() ||
           settings[Known::reverseX.text()].toBool() != geometry.reverseX ||
           settings[Known::reverseY.text()].toBool() != geometry.reverseY ||
           settings[Known::binningVertical.text()].toInt() > 1 || settings[Known::decimation.text()].toBool();
}

QString warningAboutLight(DefectKind kind, double level) {
    const QString percent = shownNumber(100 * level, 0);
    if (kind == DefectKind::Hot && level > 0.15)
        return Text::tr("The frames are at %1 % of full scale. If the lens is not capped, detail of the scene can pass "
                        "for hot pixels.")
            .arg(percent);
    if (kind == DefectKind::Dead && (level < 0.15 || level > 0.9))
        return Text::tr("The frames are at %1 % of full scale. Dead pixels show best in even light at about half.")
            .arg(percent);
    return {};
}

Assignments widestRegion(const Settings& camera) {
    return chooseRegion(camera, {{}, camera.description->sensorSize}).assignments;
}

} // namespace

bool regionLeavesPixelsOut(const Settings& camera) {
    return hasRegion(*camera.description) && !camera.description->lineScan &&
           !std::ranges::all_of(widestRegion(camera), [&](const Assignment& widest) { return camera.holds(widest); });
}

QString describeSearchedRegion(QSize region, QSize sensor) {
    return Text::tr("The search covers only the present region: %1 × %2 of %3 × %4 pixels.")
        .arg(region.width())
        .arg(region.height())
        .arg(sensor.width())
        .arg(sensor.height());
}

QStringList DefectSearch::remarksOn(const Findings& findings) const {
    const auto listed = [&](const std::vector<int>& lines, int SensorPoint::*coordinate) {
        constexpr qsizetype mostListed = 10;
        QStringList numbers;
        for (const int line : lines)
            numbers << QString::number(geometry.toSensor({line, line}).*coordinate);
        return shortened(numbers, mostListed).join(", ");
    };
    QStringList remarks;
    if (!findings.badColumns.empty())
        remarks << Text::tr("Bad columns, which the camera cannot mend: %1.")
                       .arg(listed(findings.badColumns, &SensorPoint::x));
    if (!findings.badRows.empty())
        remarks
            << Text::tr("Bad rows, which the camera cannot mend: %1.").arg(listed(findings.badRows, &SensorPoint::y));
    if (const auto clustered = std::ranges::count(findings.pixels, true, &Candidate::clustered); clustered > 0)
        remarks << Text::tr("Pixels in clusters: %1. The camera mends a pixel from its neighbours, so it cannot mend "
                            "these well.")
                       .arg(clustered);
    if (findings.pixels.size() > Deviations::mostCandidates / 2)
        remarks << Text::tr("So many pixels stand out that only the worst are listed.");
    return remarks;
}

std::vector<SensorPoint> DefectSearch::unconfirmed(std::span<const SensorPoint> marked) const {
    if (kind != DefectKind::Hot || !showsMarked || !warning.isEmpty())
        return {};
    QSet<QPoint> seen;
    for (const Candidate& candidate : deviations.candidates)
        seen.insert(candidate.pixel);
    std::vector<SensorPoint> points;
    std::ranges::copy_if(marked, std::back_inserter(points), [&](SensorPoint point) {
        const std::optional<FramePoint> pixel = geometry.toFrame(point);
        return pixel && !seen.contains(*pixel);
    });
    return points;
}

QString describeUnconfirmed(std::span<const SensorPoint> points) {
    QStringList places;
    for (const SensorPoint point : points)
        places << toText(point);
    return places.empty() ? QString()
                          : Text::tr("Marked, but not hot in this search: %1. Unless they are dead pixels, or hot only "
                                     "when the camera is warm, they need no mark.")
                                .arg(shortened(places, 6).join("; "));
}

Result<DefectSearch> searchDefects(const ProcedureContext& context, DefectKind kind, int frames, SearchArea area,
                                   ChoiceName correction) {
    if (context.camera && context.camera->description().lineScan)
        return badInput(Text::tr(
            "The search is for area sensors. A bad pixel of a line-scan camera shows as a stripe in the row profile."));
    LET_OR_RETURN(reader, FrameReader::open(context));
    FrameAverager averager;
    DefectSearch search;
    RETURN_ON_ERROR(withSettingsPutBack(context, Task::Search, [&]() -> Result<> {
        RETURN_ON_ERROR(preparePlainPicture(context, {{Known::defectCorrection, correction},
                                                      {Known::binningHorizontal, 1.0},
                                                      {Known::binningVertical, 1.0},
                                                      {Known::decimation, Known::off},
                                                      {Known::exposureAuto, Known::off},
                                                      {Known::gainAuto, Known::off}}));
        if (context.camera && regionLeavesPixelsOut(context.camera->settings())) {
            search.partial = area == SearchArea::Region;
            if (!search.partial)
                RETURN_ON_ERROR(context.camera->set(widestRegion(context.camera->settings()), Adjust::Yes));
        }
        search.showsMarked = !context.camera || !context.camera->defects() ||
                             context.camera->settings().valueOf(Known::defectCorrection) == 0;
        LET_OR_RETURN(first, reader.fresh());
        search.geometry =
            context.camera ? context.camera->settings().geometry() : SensorGeometry{{{}, first->layout.size}};
        if (first->recorded && liesOtherwise(first->recorded->settings, search.geometry)) {
            search.warning = Text::tr("The saved frame was taken with another region, flip or binning, so these are "
                                      "not the sensor's coordinates.");
            if (context.camera)
                return badInput(search.warning);
        }
        RETURN_ON_ERROR(averager.add(*first));
        while (averager.count() < frames) {
            context.report(averager.count(), frames);
            LET_OR_RETURN(frame, reader.next());
            if (frame->data == first->data)
                break;
            RETURN_ON_ERROR(averager.add(*frame));
        }
        context.report(frames, frames);
        return {};
    }));
    LET_OR_RETURN(deviations, measureDeviations(averager, kind));
    search.kind = kind;
    search.frames = averager.count();
    search.warning = (search.warning + ' ' + warningAboutLight(kind, deviations.meanLevel)).trimmed();
    search.deviations = std::move(deviations);
    return search;
}

} // namespace camtune
