#pragma once

#include "core/optics/evenness.h"
#include "core/procedures/procedure.h"

namespace camtune {

struct EvenPicture {
    FrameAverager frames;
    Evenness evenness;
};

/// Averages fresh frames, and measures them. Without a `count` it takes 8, or 256 lines of a line-scan camera.
Result<EvenPicture> takeEvenPicture(const ProcedureContext& context, FrameReader& reader, std::optional<QRect> box = {},
                                    std::optional<int> count = {});

/// What keeps a picture from serving for that step, each in a sentence with its remedy. `whiteLevel` is as in
/// FlatScheme.
QStringList faultsOfLight(const Evenness& evenness, FlatStep step, Range whiteLevel = FlatScheme().whiteLevel);

} // namespace camtune
