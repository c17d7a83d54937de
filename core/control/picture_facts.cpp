#include "core/control/picture_facts.h"

#include "core/control/gamma_access.h"

#include <QJsonArray>
#include <QJsonObject>

namespace camtune {
namespace {

int wholeValue(const PictureFacts& facts, const char* name, int fallback = 0) {
    return static_cast<int>(facts.description.valueOf(name, facts.registers).value_or(fallback));
}

} // namespace

SensorGeometry PictureFacts::geometry() const {
    const QSize sensor = description.sensorSize;
    SensorGeometry placed{{wholeValue(*this, "OffsetX"), wholeValue(*this, "OffsetY"),
                           wholeValue(*this, "Width", sensor.width()), wholeValue(*this, "Height", sensor.height())},
                          wholeValue(*this, "ReverseX") != 0,
                          wholeValue(*this, "ReverseY") != 0,
                          std::max(1, wholeValue(*this, "BinningVertical")),
                          wholeValue(*this, "Decimation") != 0 ? 2 : 1};
    QRect& region = placed.region;
    if (assumptions.regionAfterFlip)
        region.moveTo(placed.reverseX ? sensor.width() - 1 - region.right() : region.x(),
                      placed.reverseY ? sensor.height() - 1 - region.bottom() : region.y());
    if (!assumptions.flipsShiftBayer)
        region.translate(placed.reverseX && region.width() % 2 == 0 ? 1 : 0,
                         placed.reverseY && region.height() % 2 == 0 ? 1 : 0);
    return placed;
}

CameraOutput PictureFacts::output() const {
    const SensorGeometry placed = geometry();
    const SensorPoint first = placed.toSensor({0, 0});
    CameraOutput sent{placed.frameSize(),
                      {assumptions.bayerOrder, wholeValue(*this, "BitDepth", description.depth)},
                      wholeValue(*this, "Taps"),
                      {first.x & 1, first.y & 1}};
    const Feature* format = description.find("PixelFormat");
    if (const Choice* choice =
            format && format->knownIn(registers) ? format->choiceFor(format->value(registers)) : nullptr) {
        // A name such as Bayer12Packed leaves the order to the assumptions.
        if (const auto named = PixelFormat::parse(QString(choice->name).replace("Bayer", "Mono"))) {
            sent.format = *named;
            if (choice->name.startsWith("Bayer"))
                sent.format.colours = assumptions.bayerOrder;
        }
    }
    sent.format.colours = shifted(sent.format.colours, first.x, first.y);
    return sent;
}

DefectRule PictureFacts::defectRule() const {
    const auto mirrored = [this](bool always, const char* flip) {
        return always != (assumptions.defectsFollowFlips && wholeValue(*this, flip) != 0);
    };
    return {assumptions.defectsFromOne ? 1 : 0, mirrored(assumptions.defectsMirroredX, "ReverseX"),
            mirrored(assumptions.defectsMirroredY, "ReverseY")};
}

Duration PictureFacts::framePeriod() const {
    const double rate = description.valueOf("AcquisitionResultingFrameRate", registers).value_or(0);
    // Automatic exposure may go up to its limit, whatever the exposure time says.
    const int exposure =
        std::max(wholeValue(*this, "ExposureTime"),
                 wholeValue(*this, "ExposureAuto") != 0 ? wholeValue(*this, "AutoExposureTimeUpperLimit") : 0);
    return fromSeconds(std::max(exposure / 1e6, rate > 0 ? 1 / rate : 0));
}

bool PictureFacts::sendsFramesSoon() const {
    return !waitsForTrigger(description, registers) && framePeriod() <= 500ms;
}

Provenance PictureFacts::provenance() const {
    QJsonObject settings;
    for (const Feature& feature : description.features)
        if (feature.level != Level::Hidden && feature.knownIn(registers))
            settings[feature.name] = toJson(feature, feature.value(registers));
    if (const auto table = gammaTableIn(description, registers)) {
        QJsonArray steps;
        for (const std::uint8_t step : table->steps)
            steps.append(step);
        settings["lut"] = steps;
    }
    return {description.id, settings, timeStamp()};
}

QJsonValue toJson(const Feature& feature, double value) {
    if (feature.type == FeatureType::Boolean)
        return value != 0;
    if (const Choice* choice = feature.choiceFor(value))
        return choice->name;
    // Twelve digits keep every step, and drop what binary fractions add to a value such as 9.12.
    return QString::number(value, 'g', 12).toDouble();
}

} // namespace camtune
