#include "core/device/region.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace camtune {

bool hasRegion(const Description& description) {
    return std::ranges::all_of(
        std::array{Known::offsetX, Known::offsetY, Known::width, Known::height},
        [&](FeatureName name) { return description.find(name) && description.find(name)->writable(); });
}

RegionChoice chooseRegion(const Settings& camera, QRect onSensor) {
    const Description& description = *camera.description;
    const QSize sensor = description.sensorSize;
    const SensorGeometry present = camera.geometry();
    Assignments assignments;
    const auto snap = [&](FeatureName offsetName, FeatureName lengthName, int first, int length, int whole,
                          bool reversed, int binning) {
        if (description.followsSfnc) {
            first /= binning;
            length /= binning;
            whole /= binning;
        }
        const Feature& offset = *description.find(offsetName);
        const Feature& size = *description.find(lengthName);
        const double offsetStep = camera[offset].step;
        const double step = camera[size].step;
        constexpr double leastUseful = 8;
        const double snapped = step * std::clamp(std::round(length / step),
                                                 std::ceil(std::max(leastUseful, camera[size].range.min) / step),
                                                 std::floor(whole / step));
        const double start = reversed && camera.assumptions.regionAfterFlip ? whole - first - length : first;
        assignments.push_back({&offset, offsetStep * std::clamp(std::round(start / offsetStep), 0.0,
                                                                std::floor((whole - snapped) / offsetStep))});
        assignments.push_back({&size, snapped});
    };
    snap(Known::offsetX, Known::width, onSensor.x(), onSensor.width(), sensor.width(), present.reverseX,
         present.binningX);
    snap(Known::offsetY, Known::height, onSensor.y(), onSensor.height(), sensor.height(), present.reverseY,
         present.binningY);

    for (const Assignment& on : description.resolve({{Known::regionMode, Known::on}}))
        if (camera[*description.find(Known::height)].whyUnavailable)
            assignments.push_back(on);

    RegionChoice choice{onSensor, assignments, {}};
    if (const Result<Settings> after = description.foresee(camera, assignments, Adjust::Yes)) {
        choice.onSensor = after->geometry().region;
        choice.frameRate = after->valueOf(Known::acquisitionResultingFrameRate);
    }
    return choice;
}

} // namespace camtune
