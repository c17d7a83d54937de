#include "core/genicam/node_map.h"

#include "core/base/text.h"
#include <QLocale>
#include <cmath>

namespace camtune {

std::optional<QString> NodeMap::get(const QString& feature) const {
    if (!has(feature) || !access(feature).value_or(NodeAccess()).available)
        return std::nullopt;
    const Result<QString> value = read(feature);
    return value ? std::optional(*value) : std::nullopt;
}

tl::unexpected<Error> aravisIsMissing() {
    return fail(ErrorKind::Source,
                Text::tr("This CamTune was built without Aravis, which GenICam cameras and GenTL grabbers need."));
}

QString exactText(double number) {
    constexpr double largestWhole = 9e18;
    return number == std::round(number) && std::abs(number) < largestWhole
               ? QString::number(static_cast<qint64>(number))
               : QString::number(number, 'g', QLocale::FloatingPointShortest);
}

Result<> acquireContinuously(NodeMap& camera) {
    const QString continuous = "Continuous";
    if (camera.get("AcquisitionMode").value_or(continuous) == continuous ||
        !camera.availableChoices("AcquisitionMode").value_or(QStringList()).contains(continuous))
        return {};
    return camera.set("AcquisitionMode", continuous).map_error([](const Error& why) {
        return Error{ErrorKind::Source,
                     Text::tr("AcquisitionMode cannot be set to Continuous (%1). Close any other program that "
                              "controls the camera, or set it in the vendor's tool.")
                         .arg(why.message)};
    });
}

Result<> fireTrigger(NodeMap& features, const QString& command) {
    return features.execute(command).map_error([](const Error& why) {
        return Error{ErrorKind::Source, Text::tr("The software trigger was refused.") + ' ' + why.message};
    });
}

} // namespace camtune
