#include "core/defects/detection.h"
#include "core/imaging/display_renderer.h"
#include "core/optics/flat_correction.h"
#include "core/optics/focus_zones.h"
#include "core/optics/slanted_edge.h"
#include "core/sim/sensor.h"
#include "core/sim/simulator.h"
#include "tests/bench/benchmarks.h"

#include <QtEndian>
#include <benchmark/benchmark.h>
#include <cstring>
#include <opencv2/imgproc.hpp>
#include <thread>

namespace camtune::bench {
namespace {

constexpr QSize fullSize(4096, 2160);
constexpr QSize viewSize(1600, 844);

/// More than a cache holds. With no `level`, each is different noise about a gradient.
std::vector<Frame> ringOf(const char* formatName, QSize size = fullSize, std::optional<int> level = std::nullopt) {
    const FrameLayout layout{size, *PixelFormat::parse(formatName), 0};
    std::vector<Frame> ring(140'000'000 / layout.bytes() + 1);
    std::minstd_rand random(1);
    for (Frame& frame : ring) {
        frame.reshape(layout);
        const bool words = layout.format.depth > 8 && layout.format.packing == Packing::None;
        for (std::size_t i = 0; i < frame.data.size(); i += words ? 2 : 1) {
            const int value = level.value_or(static_cast<int>(i / 2 % 3600 + random() % 400));
            frame.data[i] = static_cast<std::uint8_t>(words ? value : value >> 4);
            if (words)
                frame.data[i + 1] = static_cast<std::uint8_t>(value >> 8);
        }
    }
    return ring;
}

/// The limit: every byte of the frame comes from memory once, and nothing is done with it.
void passOver(const Frame& frame) {
    std::array<std::uint8_t, 8192> piece; // NOLINT(cppcoreguidelines-pro-type-member-init): clearing it would be timed.
    for (std::size_t at = 0; at < frame.data.size(); at += piece.size()) {
        std::memcpy(piece.data(), &frame.data[at], std::min(piece.size(), frame.data.size() - at));
        benchmark::DoNotOptimize(piece.data());
        benchmark::ClobberMemory();
    }
}

/// The same work as the display's, for a 12-bit frame.
class OpenCvDisplay {
public:
    void render(const Frame& frame) {
        const cv::Mat wide(frame.height(), frame.width(), CV_16U, const_cast<std::uint8_t*>(frame.data.data()));
        cv::calcHist(std::vector{wide}, {0}, cv::noArray(), histogram_, {4096}, {0, 4096});
        wide.convertTo(narrow_, CV_8U, 1.0 / 16);
        if (frame.format().isBayer())
            cv::cvtColor(narrow_, colour_, cv::COLOR_BayerRGGB2BGR);
        cv::resize(colour_.empty() ? narrow_ : colour_, picture_, {viewSize.width(), viewSize.height()}, 0, 0,
                   cv::INTER_AREA);
    }

private:
    cv::Mat histogram_;
    cv::Mat narrow_;
    cv::Mat colour_;
    cv::Mat picture_;
};

struct DisplayCase {
    const char* format = "";
    QSize size = fullSize;
    std::optional<int> level{};
    bool oneToOne = false;
    bool againstOpenCv = false;
};

DisplayRequest requestFor(const DisplayCase& shown) {
    DisplayRequest request;
    if (shown.oneToOne) {
        request.region = QRect({1000, 600}, viewSize);
        request.overview = true;
    } else {
        // A small frame shrinks as much as a full one, so that its time per pixel can be compared.
        request.scale = static_cast<double>(viewSize.width()) / std::max(shown.size.width(), fullSize.width());
    }
    return request;
}

/// With a gain and a dark level for each pixel, which is the most work.
std::shared_ptr<const FlatMap> flatMapOf(const Frame& white) {
    Frame capped = white;
    for (std::size_t at = 0; at < capped.data.size(); ++at)
        capped.data[at] = at % 2 == 0 ? capped.data[at] % 32 : 0;
    FrameAverager whites;
    FrameAverager darks;
    std::ignore = whites.add(white).and_then([&] { return darks.add(capped); });
    return std::make_shared<FlatMap>(
        FlatCorrection::make(whites, &darks, FlatCorrection::By::Pixel).value().forDisplay());
}

/// The contenders take turns, so that their ratios hold while the machine's speed drifts. Each figure is a median.
void timeDisplay(benchmark::State& state, const DisplayCase& shown) {
    cv::setNumThreads(1);
    const std::vector<Frame> ring = ringOf(shown.format, shown.size, shown.level);
    const DisplayRequest request = requestFor(shown);
    DisplayRenderer one;
    DisplayRenderer all(static_cast<int>(std::thread::hardware_concurrency()));
    DisplayPicture picture;
    OpenCvDisplay openCv;
    std::map<std::string, std::function<void(const Frame&)>> contenders{
        {"one_thread", [&](const Frame& frame) { one.render(frame, request, picture); }},
        {"all_threads", [&](const Frame& frame) { all.render(frame, request, picture); }},
        {"plain_pass", passOver}};
    DisplayRenderer previewing;
    DisplayRequest preview = request;
    if (shown.againstOpenCv) {
        contenders["opencv"] = [&](const Frame& frame) { openCv.render(frame); };
        preview.flat = flatMapOf(ring.front());
        contenders["flat_preview"] = [&](const Frame& frame) { previewing.render(frame, preview, picture); };
    }

    std::map<std::string, std::vector<double>> times;
    for (std::size_t next = 0; state.KeepRunning();) {
        for (const auto& [name, contender] : contenders) {
            for (int turn = 0; turn < 5; ++turn) {
                const TimePoint start = Clock::now();
                contender(ring[next++ % ring.size()]);
                times[name].push_back(toMilliseconds(Clock::now() - start));
            }
        }
        state.SetIterationTime(times["one_thread"].back() / 1000);
    }
    const auto median = [&](const std::string& name) { return percentileOf(times[name], 0.5); };
    for (const auto& contender : contenders)
        state.counters[contender.first + "_ms"] = median(contender.first);
    state.counters["threads_gain"] = median("one_thread") / median("all_threads");
    if (shown.againstOpenCv) {
        state.counters["times_opencv"] = median("opencv") / median("one_thread");
        state.counters["preview_cost"] = median("flat_preview") / median("one_thread");
    }
}

/// The work for one reading of the focus view, and of the largest box on an edge.
void timeLiveFigures(benchmark::State& state, const char* format) {
    cv::setNumThreads(1);
    const auto frame = std::make_shared<Frame>();
    frame->reshape({fullSize, *PixelFormat::parse(format), 0});
    for (int y = 0; y < frame->height(); ++y)
        for (int x = 0; x < frame->width(); ++x)
            qToLittleEndian(static_cast<Sample>(1800 + 1200 * std::erf(x - 2048 + (y - 1080) / 20.0)),
                            frame->row(y) + std::ptrdiff_t{2} * x);
    std::map<std::string, std::vector<double>> times;
    while (state.KeepRunning()) {
        const TimePoint start = Clock::now();
        benchmark::DoNotOptimize(focusZonesOf(*frame));
        const TimePoint between = Clock::now();
        if (!measureEdge(std::array<FramePtr, 1>{frame}, {1536, 568, 1024, 1024}))
            state.SkipWithError("no edge");
        times["focus_ms"].push_back(toMilliseconds(between - start));
        times["edge_ms"].push_back(toMilliseconds(Clock::now() - between));
    }
    for (const auto& [name, all] : times)
        state.counters[name] = percentileOf(all, 0.5);
}

void timeSimulator(benchmark::State& state, bool throughTable) {
    sim::Options options;
    options.start = sim::Options::Start::FreeRun;
    const auto camera = *sim::Simulator::create("stc-spc881pcl", options);
    // Two taps and 12 bits, with or without the gamma table.
    camera->poke("live", 0xEE, 1);
    camera->poke("live", 0x12, throughTable ? 0x81 : 0x80);
    camera->withDevice([&](const sim::Device& device) {
        sim::Sensor sensor(sim::Scene(device.sensorSize()), device.badPixels());
        Frame frame;
        sensor.capture(device.readout(), 0, frame);
        while (state.KeepRunning())
            sensor.capture(device.readout(), 0, frame);
    });
}

void timeDefectSearch(benchmark::State& state) {
    const std::vector<Frame> ring = ringOf("BayerRG12");
    while (state.KeepRunning()) {
        FrameAverager averager;
        for (std::size_t i = 0; i < 16; ++i)
            benchmark::DoNotOptimize(averager.add(ring[i % ring.size()]));
        benchmark::DoNotOptimize(measureDeviations(averager, DefectKind::Hot)->above(defaultThreshold));
    }
}

} // namespace

void addPictureBenchmarks() {
    for (const char* format : {"Mono12", "BayerRG12"})
        benchmark::RegisterBenchmark((std::string("LiveFigures/") + format).c_str(), timeLiveFigures, format)
            ->Unit(benchmark::kMillisecond);
    const auto add = [](const std::string& name, const DisplayCase& shown) {
        benchmark::RegisterBenchmark(("Display/" + name).c_str(), timeDisplay, shown)->Iterations(8)->UseManualTime();
    };
    for (const auto& [name, format] :
         {std::pair<std::string, const char*>{"Mono12", "Mono12"}, {"Bayer12", "BayerRG12"}}) {
        add(name, {.format = format, .againstOpenCv = true});
        add(name + "Black", {.format = format, .level = 0});
        add(name + "White", {.format = format, .level = 4095});
        add(name + "Tenth", {.format = format, .size = {1296, 682}});
        add(name + "OneToOne", {.format = format, .oneToOne = true});
        add(name + "SixtyFiveMegapixels", {.format = format, .size = {9344, 7000}});
    }
    add("Mono12LineScan", {.format = "Mono12", .size = {16384, 2048}});
    for (const char* format : {"Mono8", "BayerRG8", "Mono12Packed", "Mono12p", "Mono10p", "RGB8"})
        add(format, {.format = format});
    benchmark::RegisterBenchmark("Defects/SixteenFrames", timeDefectSearch);
    benchmark::RegisterBenchmark("Simulator/Bayer12", timeSimulator, false);
    benchmark::RegisterBenchmark("Simulator/Bayer12Gamma", timeSimulator, true);
}

} // namespace camtune::bench
