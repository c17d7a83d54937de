#include "core/device/unit.h"

#include "core/base/maps.h"

namespace camtune {

std::set<UnitDoubt> doubtsAboutUnit(const UnitSigns& earlier, const UnitSigns& present, const HasHad& hasHad) {
    std::set<UnitDoubt> doubts;
    if (!earlier.serialNumber.isEmpty() && !present.serialNumber.isEmpty()) {
        if (earlier.serialNumber != present.serialNumber)
            doubts.insert(UnitDoubt::SerialNumber);
        return doubts;
    }
    if (!differing(restricted(earlier.calibration, keysOf(present.calibration)), present.calibration).empty() &&
        !(hasHad && hasHad({.calibration = earlier.calibration})))
        doubts.insert(UnitDoubt::Calibration);
    if (earlier.defects && present.defects && !haveSamePoints(*earlier.defects, *present.defects) &&
        !(hasHad && hasHad({.defects = earlier.defects})))
        doubts.insert(UnitDoubt::Defects);
    return doubts;
}

UnitSigns Backup::signs(const Description& description) const {
    return {serialNumber, description.calibrationIn(powerOn.empty() ? live : powerOn), defects};
}

} // namespace camtune
