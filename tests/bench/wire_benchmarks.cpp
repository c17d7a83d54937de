#include "core/camera/fast_line.h"
#include "core/drivers/registers/register_driver.h"
#include "core/link/serial_link.h"
#include "core/model/gamma_model.h"
#include "core/rig/catalog.h"
#include "core/rig/drivers.h"
#include "core/sim/direct_link.h"
#include "core/sim/port_server.h"
#include "core/storage/preset.h"
#include "tests/bench/benchmarks.h"

#include <QDir>
#include <QTimer>
#include <benchmark/benchmark.h>
#include <deque>

namespace camtune::bench {
namespace {

/// A frame of 32 steps, and its acknowledgement.
constexpr std::size_t wholeTableBytes = 41;

/// The window's models on a simulated STC, over a pseudo-terminal at the pace of the baud rate.
struct Wire {
    explicit Wire(int baud) {
        sim::Options options;
        options.baud = baud;
        server = *sim::PortServer::start(*sim::Simulator::create("stc-spb881pcl", options));
        const DescriptionPtr description = *findCamera("stc-spb881pcl");
        session.open(
            description,
            [description, path = server->path()](bool, const StopFlag* stop, const Logger& logger) {
                return connectCamera(std::static_pointer_cast<const RegisterMap>(description), *openSerialLink(path),
                                     {{}, Access::ReadWrite, stop, logger});
            },
            Access::ReadWrite);
        runEventsUntil([this] { return session.state().defects.has_value(); });
        // The first move of a drag switches the table on and the bank over.
        for (const int number : {98, 99})
            acknowledge(tableNumber(number));
    }

    /// Any two differ in every step, which is the worst case.
    static GammaTable tableNumber(int number) {
        GammaTable table{registerTableShape};
        for (std::size_t step = 0; step < table.steps.size(); ++step)
            table.steps[step] = 4 * static_cast<int>(step) + number % 100;
        return table;
    }

    void acknowledge(const GammaTable& table) {
        gamma.drag(table);
        runEventsUntil([&] { return gamma.response().table == table && gamma.response().enabled; });
    }

    std::unique_ptr<sim::PortServer> server;
    CameraSession session;
    FeatureModel features{session};
    GammaModel gamma{features};
};

void timeWholeTable(benchmark::State& state, int baud) {
    Wire wire(baud);
    for (int number = 0; state.KeepRunning(); ++number)
        wire.acknowledge(Wire::tableNumber(number));
    state.counters["target_ms"] = 1.2 * toMilliseconds(wireTime(wholeTableBytes, Baud{baud})) + 2;
}

/// A move counts as acknowledged when its table is, or a later one.
void timeDrag(benchmark::State& state, int baud) {
    Wire wire(baud);
    std::deque<std::pair<GammaTable, TimePoint>> waiting;
    std::vector<double> delays;
    QObject::connect(&wire.gamma, &GammaModel::changed, [&] {
        const auto arrived =
            std::ranges::find(waiting, wire.gamma.response().table, &std::pair<GammaTable, TimePoint>::first);
        for (auto count = arrived == waiting.end() ? 0 : arrived - waiting.begin() + 1; count > 0;
             --count, waiting.pop_front())
            delays.push_back(toMilliseconds(Clock::now() - waiting.front().second));
    });
    QTimer mouse;
    mouse.setTimerType(Qt::PreciseTimer);
    QObject::connect(&mouse, &QTimer::timeout, [&, number = 0]() mutable {
        wire.gamma.drag(waiting.emplace_back(Wire::tableNumber(number++), Clock::now()).first);
    });
    mouse.start(8);
    while (state.KeepRunning())
        runEventsFor(5s);

    const auto fifth = std::ssize(delays) / 5;
    state.counters["p95_ms"] = percentileOf(delays, 0.95);
    state.counters["first_second_ms"] = percentileOf({delays.begin(), delays.begin() + fifth}, 0.95);
    state.counters["last_second_ms"] = percentileOf({delays.end() - fifth, delays.end()}, 0.95);
    state.counters["target_ms"] = 2 * toMilliseconds(wireTime(wholeTableBytes, Baud{baud})) + 5;
}

/// Its clock counts the time on the wire and the protocol's pauses, and nothing that the computer takes.
class ClockedLink final : public sim::DirectLink {
public:
    ClockedLink(const std::shared_ptr<sim::Simulator>& simulator, TimePoint& clock)
        : DirectLink(simulator), clock_(clock) {}
    TimePoint now() const override { return clock_; }

private:
    void waitUntil(TimePoint time) override { clock_ = std::max(clock_, time); }

    TimePoint& clock_;
};

using LongJob = std::function<Result<>(Camera&)>;

/// A whole command on an STC that starts at 9600 baud, from connecting to putting the rate back.
Result<Duration> timeOnTheWire(const LongJob& job, BaudUse baudUse) {
    const TimePoint start = TimePoint() + 1h;
    TimePoint clock = start;
    LET_OR_RETURN(camera, connectCamera(*findCamera("stc-spb881pcl"),
                                        std::make_unique<ClockedLink>(*sim::Simulator::create("stc-spb881pcl"), clock),
                                        {.baud = {}, .log = {}, .simulated = true}));
    const auto command = camera->beginJob();
    FastLine line;
    if (baudUse == BaudUse::Fastest)
        RETURN_ON_ERROR(line.raise(*camera));
    RETURN_ON_ERROR(job(*camera).and_then([&] { return camera->confirm(); }));
    RETURN_ON_ERROR(line.putBack(*camera).and_then([&] { return camera->rest(); }));
    return clock - start;
}

void timeLongJob(benchmark::State& state, const LongJob& job) {
    while (state.KeepRunning()) {
        const Result<Duration> kept = timeOnTheWire(job, BaudUse::AsFound);
        const Result<Duration> raised = timeOnTheWire(job, BaudUse::Fastest);
        if (!kept || !raised)
            return state.SkipWithError(qPrintable((kept ? raised : kept).error().message));
        state.counters["kept_ms"] = toMilliseconds(*kept);
        state.counters["raised_ms"] = toMilliseconds(*raised);
        state.counters["ratio"] = toSeconds(*kept) / toSeconds(*raised);
        state.counters["target_ratio"] = 10;
    }
}

/// The requests of one job on the simulator, with the maker's description whose name begins so.
void countRequests(benchmark::State& state, const QString& maker, const LongJob& job) {
    const QFileInfoList files =
        QDir(qEnvironmentVariable("CAMTUNE_TEST_DATA") + "/genicam/xml").entryInfoList({maker + '*'});
    if (files.empty())
        return state.SkipWithError("CAMTUNE_TEST_DATA must name the folder of the test data.");
    const auto count = [&, path = files.first().filePath()]() -> Result<int> {
        int requests = 0;
        TimePoint clock = TimePoint() + 1h;
        LET_OR_RETURN(description, findCamera("genicam"));
        LET_OR_RETURN(simulator, sim::Simulator::create(path));
        LET_OR_RETURN(camera, connectCamera(description, std::make_unique<ClockedLink>(simulator, clock),
                                            {.baud = {}, .log = [&](const auto&) { ++requests; }, .simulated = true}));
        const auto command = camera->beginJob();
        return job(*camera).and_then([&] { return camera->confirm(); }).map([&] { return requests; });
    };
    while (state.KeepRunning()) {
        const Result<int> requests = count();
        if (!requests)
            return state.SkipWithError(qPrintable(requests.error().message));
        state.counters["requests"] = *requests;
        state.counters["target_requests"] = 1000;
    }
}

} // namespace

void addWireBenchmarks() {
    for (const auto& [name, job] : std::initializer_list<std::pair<const char*, LongJob>>{
             {"Wire/DefectList", [](Camera& camera) { return camera.defects()->readRest(); }},
             {"Wire/Backup", [](Camera& camera) { return withoutValue(camera.backUp()); }},
             {"Wire/PresetWithDefects", [](Camera& camera) {
                  QStringList leftOut;
                  return withoutValue(capturePreset(camera, {.defects = true}, leftOut));
              }}})
        benchmark::RegisterBenchmark(name, timeLongJob, job)->Iterations(1);
    benchmark::RegisterBenchmark("Requests/BaumerGamma", countRequests, "Baumer", [](Camera& camera) {
        return withoutValue(writeGammaTable(camera, *GammaTable::power(*camera.description().tableShape, 0.5)));
    })->Iterations(1);
    benchmark::RegisterBenchmark("Requests/MantaSave", countRequests, "AlliedVision_Manta", [](Camera& camera) {
        QStringList leftOut;
        return withoutValue(capturePreset(camera, {}, leftOut));
    })->Iterations(1);
    for (const int baud : {9600, 115200}) {
        benchmark::RegisterBenchmark(("Wire/Table" + std::to_string(baud)).c_str(), timeWholeTable, baud)
            ->Iterations(50)
            ->UseRealTime();
        benchmark::RegisterBenchmark(("Wire/Drag" + std::to_string(baud)).c_str(), timeDrag, baud)->Iterations(1);
    }
}

} // namespace camtune::bench
