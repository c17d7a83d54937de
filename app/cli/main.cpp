#include "app/cli/context.h"
#include "core/base/text.h"
#include "core/capture/capture.h"
#include "core/platform/process.h"

#include <QGuiApplication>
#include <QLocale>

using namespace camtune;

namespace {

/// Only a report needs fonts, which take time to load. It needs no display.
std::unique_ptr<QCoreApplication> makeApplication(int& argc, char** argv) {
    if (std::none_of(argv, argv + argc, [](QByteArrayView argument) {
            return argument.startsWith("--report") || argument == QByteArrayView("report") ||
                   argument == QByteArrayView("recipe");
        }))
        return std::make_unique<QCoreApplication>(argc, argv);
    platform::drawWithoutDisplay();
    return std::make_unique<QGuiApplication>(argc, argv);
}

ExitStatus run() {
    CommandLine commandLine("camtune-cli", Text::tr("Sets up machine-vision cameras from scripts."));
    const Command app = commandLine.program();
    RigArguments arguments;
    arguments.addTo(app);
    cli::Context::Manner manner;
    app.addFlag("--json", manner.json, Text::tr("Print the result as JSON"));
    operations::Commands commands(app);
    cli::addRecipeCommands(app, commands, manner.confirmsAll);
    const QString statuses =
        Text::tr("Exit status: 0 done and verified; 1 a comparison or check found something; 2 bad usage, value or "
                 "file, and nothing was written; 3 the link, camera or source failed.");
    if (const auto status = commandLine.parse(statuses))
        return *status;
    if (!commands.chosen())
        return report({ErrorKind::BadInput, commandLine.help()});

    const Result<RigOptions> options = arguments.options();
    if (!options)
        return report(options.error());
    return cli::Context(*options, manner).run(commands.chosen());
}

} // namespace

int main(int argc, char** argv) try {
    platform::prepareProcess();
    const auto application = makeApplication(argc, argv);
    introduceApplication();
    // A number that is printed can be typed again, and read by a script, in every language.
    if (QLocale().decimalPoint() != ".")
        QLocale::setDefault(QLocale::c());
    return exitPastHungSources(exitCodeFor(run()));
} catch (const std::exception& error) {
    return static_cast<int>(report({ErrorKind::Link, error.what()}));
}
