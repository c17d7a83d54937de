#pragma once

#include "core/defects/defect_map.h"
#include "core/device/description.h"
#include "core/imaging/pixel_format.h"

#include <vector>

namespace camtune {

constexpr int assumptionsFormat = 1;

/// The answers to what a manual leaves open about the picture. They start as the description assumes them; the user
/// or a check can correct them, and CamTune keeps that for the model.
struct Assumptions {
    Colours bayerOrder = Colours::Mono; ///< Of the whole, unflipped sensor.
    bool flipsShiftBayer = true;        ///< Otherwise a flip moves the region by a pixel, to keep the colours.
    bool regionAfterFlip = false;
    bool defectsFromOne = false;
    bool defectsMirroredX = false;
    bool defectsMirroredY = false;
    bool defectsFollowFlips = false;
    bool registersTellModel = true; ///< The description's signs of another model are right.

    bool operator==(const Assumptions&) const = default;

    /// For a picture that is not flipped.
    DefectRule defectRule() const { return {defectsFromOne ? 1 : 0, defectsMirroredX, defectsMirroredY}; }
};

/// One of the yes-or-no assumptions.
struct AssumptionSwitch {
    QString name;
    QString label;
    bool Assumptions::*member;
};

/// Those that concern the picture of this model.
std::vector<AssumptionSwitch> assumptionSwitches(const Description& description);
Assumptions defaultAssumptions(const Description& description);
/// Name and value of each that concerns this model, as setAssumption() takes them.
std::vector<std::pair<QString, QString>> listAssumptions(const Description& description,
                                                         const Assumptions& assumptions);
Result<> setAssumption(const Description& description, Assumptions& assumptions, const QString& name,
                       const QString& value);
/// Those that differ from `other`, as "DefectsFromOne = true".
QStringList differingAssumptions(const Description& description, const Assumptions& assumptions,
                                 const Assumptions& other);

Result<Assumptions> loadAssumptions(const Description& description);
Result<> saveAssumptions(const Description& description, const Assumptions& assumptions);

} // namespace camtune
