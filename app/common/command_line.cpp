#include "app/common/command_line.h"

#include "app/common/languages.h"
#include "app/common/manual.h"
#include "core/base/text.h"
#include "core/platform/console.h"

#include <CLI/CLI.hpp>
#include <sstream>

namespace camtune {

std::optional<ExitStatus> CommandLine::parse(const QString& footer) {
    CLI::App& app = this->app();
    // Commands inherit a footer that is set before they are added.
    app.footer(footer.toStdString());
    app.set_version_flag("--version", "CamTune " CAMTUNE_VERSION);
    std::vector<std::string> codes;
    for (const Language& language : languages())
        codes.push_back(language.code.toStdString());
    // installLanguage() has acted on it already, since the help is translated too.
    app.add_option("--language")
        ->description(Text::tr("The language of the messages").toStdString())
        ->check(CLI::IsMember(codes).description(""))
        ->type_name("en|de|ja|zh_CN");
    for (const auto& [flag, print] :
         {std::pair{"--print-manual", &manualPage}, {"--print-completion", bashCompletion}}) {
        if (QCoreApplication::arguments().contains(flag)) {
            printLine(print(app));
            return ExitStatus::Done;
        }
    }

    if (const QString fault = platform::faultInCommandLine(); !fault.isEmpty())
        return report({ErrorKind::BadInput, fault});
    std::vector<std::string> reversed;
    for (const QString& argument : QCoreApplication::arguments().mid(1))
        reversed.insert(reversed.begin(), argument.toStdString());
    try {
        app.parse(reversed);
        return std::nullopt;
    } catch (const CLI::ParseError& error) {
        std::ostringstream text;
        const bool isAnswer = app.exit(error, text, text) == 0;
        const QString lines = QString::fromStdString(text.str()).chopped(1);
        if (isAnswer)
            printLine(lines);
        else
            printMessage(lines);
        return isAnswer ? ExitStatus::Done : ExitStatus::BadInput;
    }
}

QString CommandLine::help() const {
    return QString::fromStdString(app().help()).trimmed();
}

void introduceApplication() {
    QCoreApplication::setOrganizationName("camtune");
    QCoreApplication::setApplicationName("camtune");
    QCoreApplication::setApplicationVersion(CAMTUNE_VERSION);
    installLanguage();
}

} // namespace camtune
