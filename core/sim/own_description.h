#pragma once

#include "core/sim/sim_options.h"
#include <QByteArray>

namespace camtune::sim {

/// The GenICam XML of our own simulated camera. Its defect list goes by Lucid's names, of which we have no real
/// description.
QByteArray ownDescription(const Options& options = {});

/// Of the chunk that holds its values: exposure time, gain and frame number in 4 bytes each, and the timestamp in 8.
constexpr std::uint32_t ownChunkId = 0xCA70'0001;
constexpr int ownChunkBytes = 20;
/// What chunks add to a frame: those values, and an id and a length for them and for the picture.
constexpr int chunkOverhead = ownChunkBytes + 16;

} // namespace camtune::sim
