#include "app/common/rig_arguments.h"
#include "app/common/stop_signals.h"
#include "app/window/desk.h"
#include "core/base/files.h"
#include "core/base/text.h"
#include "core/capture/capture.h"
#include "core/platform/process.h"

#include <QApplication>
#include <QLoggingCategory>
#include <QTimer>

using namespace camtune;

namespace {

Q_LOGGING_CATEGORY(milestones, "camtune.milestones", QtWarningMsg)

/// For whatever watches the window from outside, with QT_LOGGING_RULES=camtune.milestones.debug=true.
void logMilestones(Workbench& bench) {
    QObject::connect(&bench.feed, &LiveFeed::displayedChanged, &bench, [&, first = true]() mutable {
        if (bench.feed.displayed().frame && std::exchange(first, false))
            qCDebug(milestones, "first picture");
    });
    QObject::connect(&bench.session, &CameraSession::stateChanged, &bench, [&, read = false]() mutable {
        if (const bool now = bench.session.state().defects.has_value(); !std::exchange(read, now) && now)
            qCDebug(milestones, "defect table read");
    });
    QObject::connect(&bench.session, &CameraSession::jobFinished, &bench, [](const JobReport& report) {
        if (report.end.result && !report.job.label.isEmpty())
            qCDebug(milestones, "done: %s", qUtf8Printable(report.job.label));
    });
}

/// Saves the window once the camera has been read and the picture is there, or once either has failed.
void arrangeScreenshot(Desk& window, Workbench& bench, const QString& path, ExitStatus& status) {
    const auto failure = std::make_shared<std::optional<Error>>();
    const auto note = [failure](const Error& error) { *failure = error; };
    QObject::connect(&bench, &Workbench::openingFailed, &window, note);
    QObject::connect(&bench.session, &CameraSession::connectionFailed, &window, note);
    QObject::connect(&bench.feed, &LiveFeed::failed, &window, note);

    auto* timer = new QTimer(&window);
    QObject::connect(timer, &QTimer::timeout, &window, [&, path, failure, timer, readyTicks = 0]() mutable {
        const CameraSession& session = bench.session;
        const bool cameraRead = !session.description() || session.status() == CameraSession::Status::Connected;
        const bool pictured = !bench.feed.hasSource() || bench.feed.displayed().frame;
        const bool untriggered = !window.pane(0).notices().textOn("trigger").isEmpty();
        if (cameraRead && !pictured && (untriggered || bench.feed.silence() > 40s))
            *failure = Error{ErrorKind::Source, untriggered ? window.pane(0).notices().textOn("trigger")
                                                            : Text::tr("No frame came within %1 s.").arg(40)};
        // A few ticks more, for the histogram and the frame rate.
        constexpr int ticksToSettle = 4;
        if ((!*failure && !(cameraRead && pictured)) || ++readyTicks < ticksToSettle)
            return;
        timer->stop();
        const Result<> saved = writePicture(path, window.grab().toImage());
        status = !saved ? report(saved.error()) : *failure ? report(**failure) : ExitStatus::Done;
        window.closeAtOnce();
    });
    timer->start(100ms);
}

ExitStatus run(bool headless) {
    CommandLine commandLine("camtune", Text::tr("Sets up machine-vision cameras."));
    const Command app = commandLine.program();
    RigArguments arguments;
    arguments.addTo(app);
    QString screenshot;
    app.addOption("--screenshot", screenshot,
                  Text::tr("Connect, wait for the picture, save the window as .png and exit"))
        .takes("FILE");
    QString recipeFile;
    RecipeRun::Request request;
    app.addPath("--recipe", recipeFile, Text::tr("Open the operator's view with that recipe")).takes("FILE");
    app.addPath("--records", request.folder, Text::tr("Where the records go")).takes("FOLDER");
    if (const auto status = commandLine.parse())
        return *status;
    Result<RigOptions> options = arguments.options();
    if (!options)
        return report(options.error());
    if (!recipeFile.isEmpty()) {
        const Result<std::shared_ptr<const Recipe>> recipe = readRecipe(recipeFile);
        if (!recipe)
            return report(recipe.error());
        request.recipe = *recipe;
    }
    if (screenshot.isEmpty() && headless)
        return report({ErrorKind::BadInput, Text::tr("There is no display. Use --screenshot FILE, or camtune-cli.")});
    if (const Result<> usable = screenshot.isEmpty() ? Result<>() : checkSnapshotName(screenshot).and_then([&] {
            return requireWritablePath(screenshot);
        });
        !usable)
        return report(usable.error());

    Preferences preferences(screenshot.isEmpty() ? Preferences::Keeping::Remember : Preferences::Keeping::Forget);
    std::vector<RigOptions> cameras{*options};
    if (!arguments.chooseAnything() && screenshot.isEmpty()) {
        cameras = preferences.connections();
        for (RigOptions& last : cameras) {
            last.access = std::max(options->access, last.access);
            last.keepBaud |= !options->mayRaiseBaud() && options->access == Access::ReadWrite;
        }
    }
    // The operator's view locks one camera, and must offer no other.
    if (request.recipe)
        cameras.resize(1);
    // The last connection may have been to another model.
    if (const QString model = request.recipe ? request.recipe->cameraOption() : QString();
        !model.isEmpty() && (options->camera.isEmpty() || !arguments.chooseAnything()))
        cameras.front().camera = model;
    applyTheme(preferences.shade());
    Desk window(preferences);
    Workbench& bench = window.bench(0);
    ExitStatus status = ExitStatus::Done;
    if (!screenshot.isEmpty()) {
        arrangeScreenshot(window, bench, screenshot, status);
        if (headless)
            window.resize(1600, 940);
    }
    QTimer signalWatch;
    QObject::connect(&signalWatch, &QTimer::timeout, &window, [&, &stop = stopOnSignals()] {
        if (stop != Stop::No) {
            signalWatch.stop();
            window.closeAtOnce();
        }
    });
    signalWatch.start(100ms);
    logMilestones(bench);
    window.open(cameras);
    if (!arguments.chooseAnything())
        window.pane(0).welcome();
    window.show();
    if (request.recipe)
        window.pane(0).recipes().enter(request);
    QApplication::exec();
    return status;
}

} // namespace

int main(int argc, char** argv) try {
    platform::prepareProcess();
    const bool headless = !platform::hasDisplay();
    if (headless)
        platform::drawWithoutDisplay();
    const QApplication application(argc, argv);
    introduceApplication();
    QApplication::setDesktopFileName("camtune");
    return exitPastHungSources(exitCodeFor(run(headless)));
} catch (const std::exception& error) {
    return static_cast<int>(report({ErrorKind::Link, error.what()}));
}
