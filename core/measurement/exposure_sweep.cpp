#include "core/measurement/exposure_sweep.h"

#include <algorithm>
#include <cmath>

namespace camtune {

std::optional<double> clippingExposure(const std::vector<ExposureProbe>& probes, std::size_t channel) {
    if (probes.size() < 2)
        return std::nullopt;
    const ExposureProbe& first = probes.front();
    const ExposureProbe& last = probes.back();
    const ExposureProbe& before = probes[probes.size() - 2];
    const auto signal = [&](const ExposureProbe& probe) { return probe.means[channel] - first.means[channel]; };
    // A well can fill below the top code. The signal then grows by far less than the exposure.
    const bool level = signal(last) - signal(before) < 0.1 * signal(before) * (last.exposure / before.exposure - 1);
    if (signal(last) < leastProbeSignal || !(level || last.means[channel] > 0.998))
        return std::nullopt;
    const ExposureProbe* straight = &probes[1];
    for (const ExposureProbe& probe : probes)
        if (signal(probe) > 0 && signal(probe) < 0.8 * signal(last))
            straight = &probe;
    return signal(*straight) > 0
               ? first.exposure + (straight->exposure - first.exposure) * signal(last) / signal(*straight)
               : last.exposure;
}

std::vector<double> planSweep(std::vector<double> clippingExposures, int steps, double shortest,
                              const FeatureState& state) {
    // As shares of the clipping exposure. The noise is greatest about three of its deviations below the clipping.
    constexpr double peak = 0.975;
    constexpr double beyond = 1.1;
    const double stepsToPeak = std::round((steps - 1) * peak / beyond);
    std::vector<double> sweep;
    const auto add = [&](double wanted) {
        const double exposure = state.nearestAllowed(std::max(wanted, shortest));
        if (std::ranges::none_of(sweep, [&](double other) { return std::abs(other - exposure) < 0.007 * exposure; }))
            sweep.push_back(exposure);
    };
    std::ranges::sort(clippingExposures);
    add(shortest);
    for (const double clipping : clippingExposures)
        add(peak * clipping);
    // That of a small well lies lower, and a sweep of few steps would miss it.
    add(0.93 * clippingExposures.front());
    double covered = 0;
    for (const double clipping : clippingExposures) {
        const double spacing = peak * clipping / stepsToPeak;
        for (int step = 1; step < steps; ++step)
            if (step * spacing > covered)
                add(step * spacing);
        covered = (steps - 0.5) * spacing;
    }
    std::ranges::sort(sweep);
    return sweep;
}

} // namespace camtune
