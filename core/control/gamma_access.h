#pragma once

#include "core/control/camera.h"
#include "core/tone/gamma_table.h"

namespace camtune {

Result<> requireGammaTable(const Description& description);

RegisterRun asRun(const Description& description, const GammaTable& table);
/// Nothing until every step is known.
std::optional<GammaTable> gammaTableIn(const Description& description, const Registers& registers);
std::optional<ToneResponse> toneResponseIn(const Description& description, const Registers& registers);

Result<GammaTable> readGammaTable(Camera& camera);
/// Writes the steps that differ, verifies them, and turns the table on.
Result<> writeGammaTable(Camera& camera, const GammaTable& table);
Result<> enableGammaTable(Camera& camera);

} // namespace camtune
