#include "core/defects/defect_list_file.h"

#include "core/base/files.h"
#include "core/base/table_file.h"
#include "core/base/text.h"

#include <QRegularExpression>
#include <set>

namespace camtune {
namespace {

/// Checks what the user says of one matter against what the file says. `option` is as in "--origin".
template <class T>
Result<> requireSettled(const Statement<T>& stated, std::optional<T> given, const QString& path, const QString& option,
                        const QStringList& values) {
    const auto spelt = [&](T value) { return option + ' ' + values[static_cast<int>(value)]; };
    if (stated.doubt && !given)
        return fail(ErrorKind::Ambiguous,
                    atLine(path, stated.doubt->line,
                           Text::tr("It is unclear what \"%1\" means for the coordinates. If they are pixels of the "
                                    "whole, unflipped sensor, give %2 or %3.")
                               .arg(stated.doubt->text, spelt(T{0}), spelt(T{1}))));
    if (!stated.doubt && stated.value && given && given != stated.value)
        return badInput(atLine(path, 0,
                               Text::tr("The list itself calls for %1, so %2 contradicts it. Leave the option out, or "
                                        "correct the list.")
                                   .arg(spelt(*stated.value), spelt(*given))));
    return {};
}

} // namespace

Result<> requireSameSensor(const DefectListing& listing, QSize sensor) {
    const QSize stated = listing.words.sensor.value_or(sensor);
    if (stated == sensor)
        return {};
    return badInput(atLine(listing.words.path, 0,
                           Text::tr("This list is for a sensor of %1x%2, but this one has %3x%4.")
                               .arg(stated.width())
                               .arg(stated.height())
                               .arg(sensor.width())
                               .arg(sensor.height())));
}

SensorPoint pixelOf(const DefectListing& listing, const DefectListing::Entry& entry, ListOrigin origin,
                    ListOrder order) {
    const int shift = listing.offset - (origin == ListOrigin::One ? 1 : 0);
    const int first = entry.first + shift;
    const int second = entry.second + shift;
    return order == ListOrder::Xy ? SensorPoint{first, second} : SensorPoint{second, first};
}

Result<LoadedDefects> placeDefects(const DefectListing& listing, QSize sensor, ListCounting given) {
    const CoordinateWords& words = listing.words;
    RETURN_ON_ERROR(requireSameSensor(listing, sensor));
    RETURN_ON_ERROR(requireSettled(words.origin, given.origin, words.path, "--origin", {"0", "1"}));
    RETURN_ON_ERROR(requireSettled(words.order, given.order, words.path, "--order", {"xy", "yx"}));
    const std::optional<ListOrigin> origin = given.origin ? given.origin : words.origin.value;
    const std::optional<ListOrder> order = given.order ? given.order : words.order.value;

    LoadedDefects loaded;
    std::set<SensorPoint> seen;
    for (const DefectListing::Entry& entry : listing.entries) {
        const SensorPoint point =
            pixelOf(listing, entry, origin.value_or(ListOrigin::Zero), order.value_or(ListOrder::Xy));
        if (const Result<> placed = requireOnSensor(point, sensor); !placed)
            return badInput(atLine(words.path, entry.line, placed.error().message));
        if (seen.insert(point).second)
            loaded.points.push_back(point);
    }
    QStringList notes;
    if (!order && listing.format == DefectListing::Format::Table)
        notes << Text::tr("The file has no headers, so its columns are taken as x and y.");
    if (!origin && listing.format == DefectListing::Format::Table)
        notes << Text::tr("The file does not say where it counts from, so the first pixel is taken as 0.");
    loaded.note = notes.join(' ');
    return loaded;
}

Result<LoadedDefects> readDefectList(const QString& path, QSize sensor, ListCounting given) {
    return readDefectListing(path).and_then(
        [&](const DefectListing& listing) { return placeDefects(listing, sensor, given); });
}

Result<> writeDefectList(const QString& path, std::span<const Defect> defects, QSize sensor,
                         const QString& cameraName) {
    const bool dcraw = isDcrawName(path);
    const QString camera = "# camera: " + cameraName.simplified();
    QStringList lines{QString("# CamTune defect list format %1").arg(defectListFormat),
                      dcraw || !camera.contains(QRegularExpression("[,;\"]")) ? camera : asTextCell(camera),
                      QString("# sensor: %1x%2").arg(sensor.width()).arg(sensor.height()),
                      "# origin: 0 at the top left of the unflipped sensor"};
    if (!dcraw)
        lines << "x,y,slot";
    // dcraw's third column is the time of death, where 0 means always.
    for (const Defect& defect : defects)
        lines << QString(dcraw ? "%1 %2 %3" : "%1,%2,%3")
                     .arg(defect.point.x)
                     .arg(defect.point.y)
                     .arg(dcraw ? 0 : defect.slot);
    return writeFile(path, (lines.join('\n') + '\n').toUtf8());
}

} // namespace camtune
