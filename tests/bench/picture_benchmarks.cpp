#include "core/defects/detection.h"
#include "core/imaging/display_renderer.h"
#include "core/sim/sensor.h"
#include "core/sim/simulator.h"
#include "tests/bench/benchmarks.h"

#include <benchmark/benchmark.h>
#include <opencv2/imgproc.hpp>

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

void timeDisplay(benchmark::State& state, const std::vector<Frame>& ring, const DisplayRequest& request) {
    cv::setNumThreads(1);
    DisplayRenderer renderer;
    DisplayPicture picture;
    for (std::size_t i = 0; state.KeepRunning(); ++i)
        renderer.render(ring[i % ring.size()], request, picture);
    state.counters["pixels"] =
        benchmark::Counter(ring[0].width() * ring[0].height(), benchmark::Counter::kIsIterationInvariantRate);
}

void timeOpenCv(benchmark::State& state, const char* format) {
    cv::setNumThreads(1);
    std::vector<Frame> ring = ringOf(format);
    cv::Mat histogram, narrow, colour, picture; // NOLINT(readability-isolate-declaration)
    for (std::size_t i = 0; state.KeepRunning(); ++i) {
        const cv::Mat frame(fullSize.height(), fullSize.width(), CV_16U, ring[i % ring.size()].data.data());
        cv::calcHist(std::vector{frame}, {0}, cv::noArray(), histogram, {4096}, {0, 4096});
        frame.convertTo(narrow, CV_8U, 1.0 / 16);
        if (ring[0].format().isBayer())
            cv::cvtColor(narrow, colour, cv::COLOR_BayerRGGB2BGR);
        cv::resize(colour.empty() ? narrow : colour, picture, {viewSize.width(), viewSize.height()}, 0, 0,
                   cv::INTER_AREA);
    }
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
    DisplayRequest fitted;
    fitted.scale = static_cast<double>(viewSize.width()) / fullSize.width();
    DisplayRequest oneToOne;
    oneToOne.region = QRect({1000, 600}, viewSize);
    oneToOne.overview = true;
    const auto add = [](const std::string& name, const DisplayRequest& request, const char* format,
                        QSize size = fullSize, std::optional<int> level = std::nullopt) {
        benchmark::RegisterBenchmark(("Display/" + name).c_str(), [=](benchmark::State& state) {
            timeDisplay(state, ringOf(format, size, level), request);
        });
    };
    for (const auto& [name, format] :
         {std::pair<std::string, const char*>{"Mono12", "Mono12"}, {"Bayer12", "BayerRG12"}}) {
        add(name, fitted, format);
        benchmark::RegisterBenchmark(("OpenCV/" + name).c_str(), timeOpenCv, format);
        add(name + "Black", fitted, format, fullSize, 0);
        add(name + "White", fitted, format, fullSize, 4095);
        add(name + "Tenth", fitted, format, {1296, 682});
        add(name + "OneToOne", oneToOne, format);
    }
    for (const char* format : {"Mono8", "BayerRG8", "Mono12Packed", "Mono12p", "Mono10p", "RGB8"})
        add(format, fitted, format);
    benchmark::RegisterBenchmark("Defects/SixteenFrames", timeDefectSearch);
    benchmark::RegisterBenchmark("Simulator/Bayer12", timeSimulator, false);
    benchmark::RegisterBenchmark("Simulator/Bayer12Gamma", timeSimulator, true);
}

} // namespace camtune::bench
