#pragma once

#include "defect_map.h"
#include "description.h"
#include "pixel_format.h"

#include <vector>

namespace camtune {

constexpr int conventionsFormat = 1;

/// The answers to what a manual leaves open about the picture. They start as the description assumes them; the user
/// or a check can correct them, and CamTune keeps that for the model.
struct Conventions {
    Colours bayerOrder = Colours::Mono; ///< Of the whole, unflipped sensor.
    bool flipsShiftBayer = true;        ///< Otherwise a flip moves the region by a pixel, to keep the colours.
    bool regionAfterFlip = false;
    bool defectsFromOne = false;
    bool defectsMirroredX = false;
    bool defectsMirroredY = false;
    bool defectsFollowFlips = false;
    bool registersTellModel = true; ///< The description's signs of another model are right.

    bool operator==(const Conventions&) const = default;
};

/// One of the yes-or-no conventions.
struct ConventionSwitch {
    QString name;
    QString label;
    bool Conventions::*member;
};

/// Those that concern the picture of this model.
std::vector<ConventionSwitch> conventionSwitches(const Description& description);
Conventions assumedConventions(const Description& description);
/// Name and value of each that concerns this model, as setConvention() takes them.
std::vector<std::pair<QString, QString>> listConventions(const Description& description,
                                                         const Conventions& conventions);
Result<> setConvention(const Description& description, Conventions& conventions, const QString& name,
                       const QString& value);
/// Those that differ from `other`, as "DefectsFromOne = true".
QStringList differingConventions(const Description& description, const Conventions& conventions,
                                 const Conventions& other);

Result<Conventions> loadConventions(const Description& description);
Result<> saveConventions(const Description& description, const Conventions& conventions);

} // namespace camtune
