#include "core/control/region.h"

#include "core/description/values.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace camtune {

bool hasRegion(const Description& description) {
    return std::ranges::all_of(std::array{"OffsetX", "OffsetY", "Width", "Height"}, [&](const char* name) {
        return description.find(name) && description.find(name)->writable();
    });
}

RegionChoice chooseRegion(const PictureFacts& camera, QRect onSensor) {
    const Description& description = camera.description;
    const QSize sensor = description.sensorSize;
    const SensorGeometry present = camera.geometry();
    std::vector<Assignment> assignments;
    const auto snap = [&](const char* offsetName, const char* lengthName, int first, int length, int whole,
                          bool reversed) {
        const Feature& offset = *description.find(offsetName);
        const Feature& size = *description.find(lengthName);
        const double offsetStep = stepOf(offset, camera.registers);
        const double step = stepOf(size, camera.registers);
        constexpr double leastUseful = 8;
        const double snapped =
            step * std::clamp(std::round(length / step),
                              std::ceil(std::max(leastUseful, rangeOf(size, camera.registers).min) / step),
                              std::floor(whole / step));
        const double start = reversed && camera.assumptions.regionAfterFlip ? whole - first - length : first;
        assignments.push_back({&offset, offsetStep * std::clamp(std::round(start / offsetStep), 0.0,
                                                                std::floor((whole - snapped) / offsetStep))});
        assignments.push_back({&size, snapped});
    };
    snap("OffsetX", "Width", onSensor.x(), onSensor.width(), sensor.width(), present.reverseX);
    snap("OffsetY", "Height", onSensor.y(), onSensor.height(), sensor.height(), present.reverseY);

    RegionChoice choice{onSensor, toText(assignments).split(", "), {}};
    if (const auto change = resolveChange(description, camera.registers, assignments, Adjust::Yes)) {
        const Registers after = overlaid(camera.registers, change->target);
        choice.onSensor = PictureFacts{description, after, camera.assumptions}.geometry().region;
        choice.frameRate = description.valueOf("AcquisitionResultingFrameRate", after);
    }
    return choice;
}

} // namespace camtune
