#include "app/common/command_line.h"

#include "app/common/languages.h"
#include "app/common/manual.h"
#include "core/base/text.h"

#include <CLI/CLI.hpp>

namespace camtune {

const Option& Option::required() const {
    option_->required();
    return *this;
}

const Option& Option::takes(const QString& valueName) const {
    option_->type_name(valueName.toStdString());
    return *this;
}

Command Command::addCommand(const QString& name, const QString& help) const {
    return Command(*app_->add_subcommand(name.toStdString(), help.toStdString()));
}

void Command::requireCommand() const {
    app_->require_subcommand(1);
}

bool Command::wasGiven() const {
    return app_->parsed();
}

Option Command::addOption(const QString& name, QString& value, const QString& help) const {
    const auto store = [&value](const std::string& text) { value = QString::fromStdString(text); };
    // An empty --port is usually a script's unset variable, and must not fall back to the simulator.
    const auto requireText = [](const std::string& text) {
        return text.empty() ? Text::tr("The value is empty.").toStdString() : std::string();
    };
    return Option(
        *app_->add_option_function<std::string>(name.toStdString(), store, help.toStdString())->check(requireText));
}

Option Command::addOption(const QString& name, QStringList& values, const QString& help) const {
    const auto store = [&values](const std::vector<std::string>& texts) {
        for (const std::string& text : texts)
            values << QString::fromStdString(text);
    };
    return Option(*app_->add_option_function<std::vector<std::string>>(name.toStdString(), store, help.toStdString())
                       ->type_name(""));
}

void Command::addFlag(const QString& name, bool& value, const QString& help) const {
    app_->add_flag(name.toStdString(), value, help.toStdString());
}

CommandLine::CommandLine(const QString& program, const QString& description)
    : app_(std::make_unique<CLI::App>(description.toStdString(), program.toStdString())) {
    app_->fallthrough();
    app_->require_subcommand(0, 1);
}

CommandLine::~CommandLine() = default;

std::optional<ExitStatus> CommandLine::parse(const QString& footer) {
    CLI::App& app = *app_;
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

    std::vector<std::string> reversed;
    for (const QString& argument : QCoreApplication::arguments().mid(1))
        reversed.insert(reversed.begin(), argument.toStdString());
    try {
        app.parse(reversed);
        return std::nullopt;
    } catch (const CLI::ParseError& error) {
        return app.exit(error) == 0 ? ExitStatus::Done : ExitStatus::BadInput;
    }
}

QString CommandLine::help() const {
    return QString::fromStdString(app_->help()).trimmed();
}

void introduceApplication() {
    QCoreApplication::setOrganizationName("camtune");
    QCoreApplication::setApplicationName("camtune");
    QCoreApplication::setApplicationVersion(CAMTUNE_VERSION);
    installLanguage();
}

} // namespace camtune
