#pragma once

#include "core/procedures/procedure.h"

namespace camtune {

/// Whether the camera acts on the pixels that CamTune takes its table to name.
struct DefectProof {
    enum class Outcome { Proved, OtherRuleFits, NoRuleFits, Inconclusive };

    Outcome outcome = Outcome::Inconclusive;
    QString text;
    Assumptions fitting{}; ///< The nearest to the present ones that explain the picture.
};

/// Turns the highlight on in a dark picture, unflipped and flipped, and compares the lit pixels with the table.
Result<DefectProof> verifyDefects(const ProcedureContext& context);

/// By slot, the pixels that the user has marked on this connection: as the table has each, and as it was meant.
using MeantPixels = std::map<int, std::pair<TablePoint, SensorPoint>>;

/// Keeps the assumptions for the model, and rewrites those entries by their rule.
Result<> adoptRule(Camera& camera, const Assumptions& assumptions, const MeantPixels& meant);
QString describeAdoption();

} // namespace camtune
