#include "app/window/desk.h"
#include "core/model/panel_order.h"
#include "tests/bench/benchmarks.h"
#include "widgets/gamma/curve_plot.h"

#include <QApplication>
#include <QCoreApplication>
#include <QDockWidget>
#include <QFile>
#include <QMouseEvent>
#include <QProcess>
#include <QTimer>
#include <benchmark/benchmark.h>
#include <thread>

namespace camtune::bench {
namespace {

double residentMegabytes() {
    QFile status("/proc/self/statm");
    return status.open(QIODevice::ReadOnly) ? status.readAll().split(' ').value(1).toDouble() * 4096 / 1e6 : 0;
}

/// The window on the simulated colour camera at full size, with every panel open.
struct LiveWindow {
    explicit LiveWindow(const QStringList& settings) {
        applyTheme(Shade::Dark);
        window.resize(1920, 1080);
        for (QDockWidget* dock : window.findChildren<QDockWidget*>())
            dock->show();
        window.findChild<QDockWidget*>("measure")->raise();
        window.show();
        bench.open({});
        runEventsUntil([this] { return bench.session.canEdit(); });
        Assignments assignments;
        for (const QString& setting : settings)
            assignments.push_back(*parseAssignment(*bench.session.description(), setting));
        bench.features.editTogether(assignments, "benchmark");
        runEventsFor(3s);
    }

    Preferences preferences{Preferences::Keeping::Forget};
    Workbench bench;
    MainWindow window{bench, preferences};
};

const QStringList eightBits{"PixelFormat=Bayer8", "DeviceTapGeometry=Geometry_1X3_1Y", "Width=4095", "LUTEnable=on"};
const QStringList twelveBits{"PixelFormat=Bayer12", "DeviceTapGeometry=Geometry_1X2_1Y", "Width=4096", "LUTEnable=on"};

void watchWindow(benchmark::State& state, const QStringList& settings, Duration duration) {
    const LiveWindow live(settings);
    const FeedCounts before = live.bench.feed.counts();
    while (state.KeepRunning()) {
        runEventsFor(duration / 10);
        state.counters["early_MB"] = residentMegabytes();
        runEventsFor(duration * 9 / 10);
    }
    const FeedCounts after = live.bench.feed.counts();
    const auto received = static_cast<double>(after.received - before.received);
    state.counters["fps"] = received / toSeconds(duration);
    state.counters["lost"] = static_cast<double>(after.lost - before.lost);
    state.counters["drawn_%"] = 100 * static_cast<double>(after.drawn - before.drawn) / received;
    state.counters["late_MB"] = residentMegabytes();
}

void sendMouse(QWidget& widget, QEvent::Type type, QPointF position) {
    QMouseEvent event(type, position, widget.mapToGlobal(position),
                      type == QEvent::MouseMove ? Qt::NoButton : Qt::LeftButton, Qt::LeftButton, {});
    QApplication::sendEvent(&widget, &event);
}

enum class Motion { Pan, Zoom, Resize, Curve };

/// Makes a move 60 times a second. A stall is the time from one turn of the event loop to the next.
void timeStalls(benchmark::State& state, Motion motion) {
    LiveWindow live(eightBits);
    LiveView& view = live.window.view();
    QWidget& dragged = motion == Motion::Curve ? static_cast<QWidget&>(*live.window.findChild<CurvePlot*>()) : view;
    if (motion == Motion::Pan)
        view.zoomTo(1);
    sendMouse(dragged, QEvent::MouseButtonPress, dragged.rect().center());
    QTimer hand;
    QObject::connect(&hand, &QTimer::timeout, [&, tick = 0]() mutable {
        const double swing = std::sin(++tick / 15.0);
        if (motion == Motion::Zoom)
            view.zoomTo(std::exp2(1 + 3 * swing));
        else if (motion == Motion::Resize)
            live.window.resize(1700 + qRound(200 * swing), 980 + qRound(90 * swing));
        else
            sendMouse(dragged, QEvent::MouseMove,
                      dragged.rect().center() + QPointF(motion == Motion::Pan ? 300 : 0, 70) * swing);
    });
    hand.start(16);

    std::vector<double> stalls;
    while (state.KeepRunning()) {
        for (const TimePoint end = Clock::now() + 10s; Clock::now() < end; std::this_thread::sleep_for(500us)) {
            const TimePoint start = Clock::now();
            QCoreApplication::processEvents();
            // Turns with nothing to do would flatter the percentile.
            if (Clock::now() - start > 300us)
                stalls.push_back(toMilliseconds(Clock::now() - start));
        }
    }
    state.counters["median_ms"] = percentileOf(stalls, 0.5);
    state.counters["p99_ms"] = percentileOf(stalls, 0.99);
    state.counters["longest_ms"] = percentileOf(stalls, 1);
    hand.stop();
    double settling = 0;
    for (const TimePoint end = Clock::now() + 500ms; Clock::now() < end; std::this_thread::sleep_for(500us)) {
        const TimePoint start = Clock::now();
        QCoreApplication::processEvents();
        settling = std::max(settling, toMilliseconds(Clock::now() - start));
    }
    state.counters["afterwards_ms"] = settling;
}

/// From a camera that has been read to its panel on screen, at the level Guru. CAMTUNE_BENCH_XML names a description.
void timePanel(benchmark::State& state) {
    applyTheme(Shade::Dark);
    Workbench bench;
    bench.open(
        {qEnvironmentVariable("CAMTUNE_BENCH_XML", "genicam"), simName, noneName, {}, {}, Access::ReadWrite, {}});
    runEventsUntil([&] { return bench.features.settings() && bench.features.settings()->complete; });
    while (state.KeepRunning()) {
        const TimePoint start = Clock::now();
        FeaturePanel panel(bench.features, defaultFavourites);
        panel.setLevel(Level::Guru);
        panel.resize(360, 940);
        panel.show();
        panel.grab();
        state.SetIterationTime(toSeconds(Clock::now() - start));
        runEventsUntil([&] {
            return panel.findChildren<FeatureRow*>().size() == std::ssize(bench.session.description()->listed);
        });
        state.counters["last_row_ms"] = toMilliseconds(Clock::now() - start);
    }
    state.counters["features"] = static_cast<double>(bench.session.description()->listed.size());
}

void timeStart(benchmark::State& state) {
    while (state.KeepRunning()) {
        QProcess program;
        program.setEnvironment(QProcess::systemEnvironment() << "QT_LOGGING_RULES=camtune.milestones.debug=true");
        program.setReadChannel(QProcess::StandardError);
        const TimePoint start = Clock::now();
        program.start(QCoreApplication::applicationDirPath() + "/camtune", QStringList());
        while (!program.readAll().contains("first picture"))
            if (!program.waitForReadyRead())
                return state.SkipWithError("no picture came");
        state.SetIterationTime(toSeconds(Clock::now() - start));
        program.terminate();
        program.waitForFinished();
    }
}

/// Four simulated cameras of one megapixel, at 30 frames a second, side by side.
void watchFourCameras(benchmark::State& state) {
    constexpr int cameras = 4;
    constexpr Duration watched = 20s;
    applyTheme(Shade::Dark);
    Preferences preferences(Preferences::Keeping::Forget);
    Desk desk(preferences);
    desk.resize(1920, 1080);
    desk.show();
    for (int camera = 0; camera < cameras; ++camera)
        (camera == 0 ? desk.bench(0) : desk.addCamera())
            .open({"adimec-opal-1000m", "sim#" + QString::number(camera), {}, {}, {}, Access::ReadWrite, {}});
    desk.findChild<QToolButton*>("sideBySide")->click();
    runEventsFor(3s);
    const auto sum = [&](std::uint64_t FeedCounts::*count) {
        double total = 0;
        for (int camera = 0; camera < cameras; ++camera)
            total += static_cast<double>(desk.bench(camera).feed.counts().*count);
        return total;
    };
    const std::array before{sum(&FeedCounts::received), sum(&FeedCounts::drawn), sum(&FeedCounts::lost)};
    while (state.KeepRunning())
        runEventsFor(watched);
    state.counters["fps_each"] = (sum(&FeedCounts::received) - before[0]) / cameras / toSeconds(watched);
    state.counters["drawn_fps_each"] = (sum(&FeedCounts::drawn) - before[1]) / cameras / toSeconds(watched);
    state.counters["lost"] = sum(&FeedCounts::lost) - before[2];
}

} // namespace

void addWindowBenchmarks() {
    benchmark::RegisterBenchmark("Window/FourCameras", watchFourCameras)->Iterations(1);
    benchmark::RegisterBenchmark("Window/Start", timeStart)->Iterations(11)->UseManualTime();
    benchmark::RegisterBenchmark("Window/Panel", timePanel)->Iterations(5)->UseManualTime();
    benchmark::RegisterBenchmark("Window/Live8", watchWindow, eightBits, Duration(20s))->Iterations(1);
    benchmark::RegisterBenchmark("Window/Live12", watchWindow, twelveBits, Duration(20s))->Iterations(1);
    for (const auto& [name, motion] : {std::pair{"Stall/Pan", Motion::Pan},
                                       {"Stall/Zoom", Motion::Zoom},
                                       {"Stall/Resize", Motion::Resize},
                                       {"Stall/Curve", Motion::Curve}})
        benchmark::RegisterBenchmark(name, timeStalls, motion)->Iterations(1);
    if (qEnvironmentVariableIsSet("CAMTUNE_BENCH_LONG"))
        benchmark::RegisterBenchmark("Window/TenMinutes", watchWindow, twelveBits, Duration(10min))->Iterations(1);
}

} // namespace camtune::bench
