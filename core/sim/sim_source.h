#pragma once

#include "core/capture/frame_source.h"
#include "core/sim/simulator.h"

namespace camtune::sim {

/// The first block of a line-scan camera has this many lines, as if its grabber had been running.
constexpr int firstBlockLines = 1024;

enum class FirstBlock { Tall, Usual };

/// The frames of a simulated camera, at its frame rate or at its trigger. With no `scene` it sees the test chart.
std::unique_ptr<FrameSource> openSimSource(std::shared_ptr<Simulator> simulator, FramePtr scene = nullptr,
                                           FirstBlock first = FirstBlock::Tall);

} // namespace camtune::sim
