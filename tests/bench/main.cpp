#include "tests/bench/benchmarks.h"

#include <QApplication>
#include <QCoreApplication>
#include <QEventLoop>
#include <QTemporaryDir>
#include <QTimer>
#include <benchmark/benchmark.h>

namespace camtune::bench {

double percentileOf(std::vector<double> values, double share) {
    std::ranges::sort(values);
    return values.empty() ? 0 : values[static_cast<std::size_t>(share * static_cast<double>(values.size() - 1))];
}

void runEventsUntil(const std::function<bool()>& condition) {
    while (!condition()) {
        // The timer ends a wait in which nothing else happens.
        QTimer wakeUp;
        wakeUp.setTimerType(Qt::PreciseTimer);
        wakeUp.start(1);
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
}

void runEventsFor(Duration duration) {
    QEventLoop loop;
    QTimer::singleShot(wholeMilliseconds(duration), Qt::PreciseTimer, &loop, &QEventLoop::quit);
    loop.exec();
}

} // namespace camtune::bench

int main(int argc, char** argv) {
    const QTemporaryDir home;
    for (const char* folder : {"XDG_DATA_HOME", "XDG_CONFIG_HOME", "XDG_RUNTIME_DIR"})
        qputenv(folder, home.path().toUtf8());
    if (qEnvironmentVariableIsEmpty("DISPLAY"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    benchmark::Initialize(&argc, argv);
    benchmark::SetDefaultTimeUnit(benchmark::kMillisecond);
    const QApplication application(argc, argv);
    camtune::bench::addGigeBenchmarks();
    camtune::bench::addPictureBenchmarks();
    camtune::bench::addWindowBenchmarks();
    camtune::bench::addWireBenchmarks();
    benchmark::RunSpecifiedBenchmarks();
    benchmark::Shutdown();
}
