#pragma once

#include "core/optics/colour_fit.h"
#include "core/procedures/procedure.h"

namespace camtune {

struct ChartMeasurement {
    ChartBoxes boxes;
    std::optional<double> black{}; ///< In counts. Without it, a camera's is measured, and a file's is 0.
};

/// Of the picture as the camera makes it now, but without its curve. It leaves the camera as it is.
Result<ColourFit> measureColours(const ProcedureContext& context, const ChartMeasurement& chart);

/// In the order of ColourMatrix. Empty for a camera that has none.
Features matrixFeatures(const Description& description);
inline bool hasColourMatrix(const Description& description) {
    return !matrixFeatures(description).empty();
}
bool usesColourMatrix(const Settings& settings);

enum class ColourParts { GainsAndMatrix, GainsAlone };

struct ColourCalibration {
    ColourFit fit;   ///< Of the picture before, without the camera's matrix.
    ColourFit proof; ///< Of a new picture with all that was written.
};

/// Writes the white balance and the matrix. If a new picture does not bear them out, the camera is left as it was.
Result<ColourCalibration> calibrateColours(const ProcedureContext& context, const ChartMeasurement& chart,
                                           ColourParts parts);

} // namespace camtune
