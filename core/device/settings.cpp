#include "core/device/settings.h"

#include <QJsonArray>
#include <QJsonObject>
#include <algorithm>

namespace camtune {
namespace {

int wholeValue(const Settings& settings, FeatureName name, int fallback = 0) {
    // A region that is switched off keeps its numbers, but they have no effect.
    const Feature* feature = settings.description->find(name);
    return feature && settings[*feature].whyUnavailable ? fallback
                                                        : static_cast<int>(settings.valueOf(name).value_or(fallback));
}

const Choice* choiceOf(const Settings& settings, FeatureName name) {
    const std::optional<double> value = settings.valueOf(name);
    return value ? settings.description->find(name)->choiceFor(*value) : nullptr;
}

} // namespace

const FeatureState& Settings::operator[](const Feature& feature) const {
    static const FeatureState unread;
    const auto found = states.find(&feature);
    return found == states.end() ? unread : found->second;
}

std::optional<double> Settings::valueOf(FeatureName name) const {
    const Feature* feature = description->find(name);
    return feature ? (*this)[*feature].value : std::nullopt;
}

std::optional<GammaTable> Settings::confirmedTable() const {
    return table && std::ranges::equal(table->steps, confirmedSteps, std::equal_to()) ? table : std::nullopt;
}

std::optional<ToneResponse> Settings::toneResponse() const {
    if (!table)
        return std::nullopt;
    const std::optional<double> level = valueOf(Known::lutLevel);
    return ToneResponse{*table, valueOf(Known::lutEnable) != 0,
                        level ? *level / (*this)[*description->find(Known::lutLevel)].range.max : 1,
                        valueOf(Known::lutInterpolation) != 0};
}

SensorGeometry Settings::geometry() const {
    const QSize sensor = description->sensorSize;
    SensorGeometry placed{{wholeValue(*this, Known::offsetX), wholeValue(*this, Known::offsetY),
                           wholeValue(*this, Known::width, sensor.width()),
                           wholeValue(*this, Known::height, sensor.height())},
                          wholeValue(*this, Known::reverseX) != 0,
                          wholeValue(*this, Known::reverseY) != 0,
                          description->lineScan ? 1 : std::max(1, wholeValue(*this, Known::binningVertical)),
                          wholeValue(*this, Known::decimation) != 0 ? 2 : 1,
                          std::max(1, wholeValue(*this, Known::binningHorizontal))};
    QRect& region = placed.region;
    if (description->followsSfnc) {

        placed.decimation = 1;
        region = {region.x() * placed.binningX, region.y() * placed.binningY, region.width() * placed.binningX,
                  region.height() * placed.binningY};
    }
    if (assumptions.regionAfterFlip)
        region.moveTo(placed.reverseX ? sensor.width() - 1 - region.right() : region.x(),
                      placed.reverseY ? sensor.height() - 1 - region.bottom() : region.y());
    if (!assumptions.flipsShiftBayer)
        region.translate(placed.reverseX && region.width() % 2 == 0 ? 1 : 0,
                         placed.reverseY && region.height() % 2 == 0 ? 1 : 0);
    return placed;
}

CameraOutput Settings::output() const {
    const SensorGeometry placed = geometry();
    const SensorPoint first = placed.toSensor({0, 0});
    CameraOutput sent{placed.frameSize(),
                      {assumptions.bayerOrder, wholeValue(*this, Known::bitDepth, description->depth)},
                      wholeValue(*this, Known::taps),
                      {first.x & 1, first.y & 1}};
    if (const Choice* choice = choiceOf(*this, Known::pixelFormat)) {
        if (const auto own = PixelFormat::parse(choice->name); own && description->followsSfnc)
            return {sent.size, *own, sent.taps, sent.bayerShift};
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

DefectRule Settings::defectRule() const {
    DefectRule rule = assumptions.defectRule();
    if (assumptions.defectsFollowFlips) {
        rule.mirroredX ^= wholeValue(*this, Known::reverseX) != 0;
        rule.mirroredY ^= wholeValue(*this, Known::reverseY) != 0;
    }
    return rule;
}

Duration Settings::framePeriod() const {
    const double rate = valueOf(Known::acquisitionResultingFrameRate).value_or(0);
    // Automatic exposure may go up to its limit, whatever the exposure time says.
    const int exposure = std::max(
        wholeValue(*this, Known::exposureTime),
        wholeValue(*this, Known::exposureAuto) != 0 ? wholeValue(*this, Known::autoExposureTimeUpperLimit) : 0);
    return fromSeconds(std::max(exposure / 1e6, rate > 0 ? 1 / rate : 0));
}

bool Settings::waitsForTrigger() const {
    const Choice* mode = choiceOf(*this, Known::triggerMode);
    return mode && mode->name == Known::on.text();
}

bool Settings::sendsFramesSoon() const {
    return !waitsForTrigger() && framePeriod() <= 500ms;
}

Provenance Settings::provenance() const {
    QJsonObject settings;
    for (const Feature* feature : description->listed)
        if ((*this)[*feature].value && feature->type != FeatureType::Command)
            settings[feature->name] = toJson(*feature, (*this)[*feature]);
    if (confirmedTable()) {
        QJsonArray steps;
        for (const int step : table->steps)
            steps.append(step);
        settings["lut"] = steps;
    }
    return {description->id, settings, timeStamp()};
}

} // namespace camtune
