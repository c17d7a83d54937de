#pragma once

#include "core/base/timing.h"

#include <functional>
#include <vector>

namespace camtune::bench {

void addGigeBenchmarks();
void addPictureBenchmarks();
void addWindowBenchmarks();
void addWireBenchmarks();

double percentileOf(std::vector<double> values, double share);
void runEventsUntil(const std::function<bool()>& condition);
void runEventsFor(Duration duration);

inline double toMilliseconds(Duration duration) {
    return 1000 * toSeconds(duration);
}

} // namespace camtune::bench
