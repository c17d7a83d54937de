#pragma once

#include "core/procedures/flat_calibration.h"
#include "core/storage/flat_file.h"
#include "tests/support/bench.h"

namespace camtune::test {

/// The frames of a bench's simulator, under a light that the test chooses.
class FlatBench {
public:
    explicit FlatBench(Bench& bench);

    void light(sim::Light light) const;
    Result<FlatOutcome> calibrate(FlatStep step, std::optional<sim::Light> under = {}) const;
    /// Of a white target, in percent. It is worked out from the simulator's own frames, without CamTune's measurement.
    double columnDeviation() const;

private:
    Bench& bench_;
    std::shared_ptr<Capture> capture_;
};

/// A table that differs with its seed, of gains from 1 to 1.25.
FlatFile someFlatTable(const FlatTableShape& shape, unsigned seed);
/// The gain that the simulator gives each column now, or would after a power cycle.
std::vector<float> gainsInEffect(const Bench& bench, Page page = Page::Live);
/// Those that a table stands for.
std::vector<float> gainsOf(const FlatTableShape& shape, const FlatFile& table);

} // namespace camtune::test
