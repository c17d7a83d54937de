#include "core/rig/rig.h"
#include "tests/bench/benchmarks.h"

#include <benchmark/benchmark.h>

namespace camtune::bench {
namespace {

/// Takes every frame of the source that CAMTUNE_BENCH_GIGE names, as a recording would, and drops it.
void streamOverGige(benchmark::State& state) {
    const QString source = qEnvironmentVariable("CAMTUNE_BENCH_GIGE");
    if (source.isEmpty())
        return state.SkipWithError("Run tests/bench/gige-stream.");
    Capture capture(*Rig::prepare({"genicam", {}, source, {}, {}, Access::ReadWrite, {}}).value().sourcePlan());
    const std::shared_ptr<FrameQueue> frames = capture.subscribe(8);
    double bytes = 0;
    int count = 0;
    TimePoint start;
    for ([[maybe_unused]] const auto run : state) {
        start = frames->pop(20s).value()->time;
        for (; Clock::now() < start + 1s * qEnvironmentVariableIntValue("CAMTUNE_BENCH_SECONDS"); ++count)
            bytes += static_cast<double>(frames->pop(20s).value()->data.size());
    }
    const CaptureStatus status = capture.status();
    state.counters["MB/s"] = bytes / 1e6 / toSeconds(Clock::now() - start);
    state.counters["frames"] = count;
    state.counters["lost"] = static_cast<double>(status.packets.value().lostFrames);
    state.counters["resent packets"] = static_cast<double>(status.packets->resentPackets);
}

} // namespace

void addGigeBenchmarks() {
    benchmark::RegisterBenchmark("Gige/Stream", streamOverGige)->Iterations(1);
}

} // namespace camtune::bench
