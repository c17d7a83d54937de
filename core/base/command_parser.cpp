#include "core/base/command_parser.h"

#include "core/base/text.h"

#include <CLI/CLI.hpp>
#include <QDir>
#include <ranges>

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
    return {*parser_, *app_->add_subcommand(name.toStdString(), help.toStdString())};
}

void Command::requireCommand() const {
    app_->require_subcommand(1);
}

bool Command::wasGiven() const {
    return app_->parsed();
}

Option Command::addOption(const QString& name, QString& value, const QString& help) const {
    return addText(
        name, [&value](const QString& text) { value = text; }, help);
}

Option Command::addPath(const QString& name, QString& value, const QString& help) const {
    const auto store = [&value, parser = parser_](const QString& text) {
        const QDir folder(parser->folder_);
        // A file that was written on Windows parts its folders with backslashes, and must work everywhere.
        value = parser->folder_.isEmpty() ? text
                                          : folder.filePath(folder.exists(text) ? QDir::fromNativeSeparators(text)
                                                                                : QString(text).replace('\\', '/'));
        parser->paths_ << value;
    };
    return addText(name, store, help);
}

Option Command::addText(const QString& name, const std::function<void(const QString&)>& store,
                        const QString& help) const {
    const auto take = [store](const std::string& text) { store(QString::fromStdString(text)); };
    // An empty --port is usually a script's unset variable, and must not fall back to the simulator.
    const auto requireText = [](const std::string& text) {
        return text.empty() ? Text::tr("The value is empty.").toStdString() : std::string();
    };
    return Option(
        *app_->add_option_function<std::string>(name.toStdString(), take, help.toStdString())->check(requireText));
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

CommandParser::CommandParser(const QString& program, const QString& description, QString folder)
    : app_(std::make_unique<CLI::App>(description.toStdString(), program.toStdString())), folder_(std::move(folder)) {
    app_->fallthrough();
    app_->require_subcommand(0, 1);
}

CommandParser::~CommandParser() = default;

QStringList CommandParser::commandNames() const {
    QStringList names;
    for (const CLI::App* command : app_->get_subcommands({}))
        names << QString::fromStdString(command->get_name());
    return names;
}

Result<> CommandParser::parseWords(const QStringList& words) {
    std::vector<std::string> reversed;
    for (const QString& word : words | std::views::reverse)
        reversed.push_back(word.toStdString());
    try {
        app_->parse(reversed);
        return {};
    } catch (const CLI::ParseError& error) {
        return badInput(error.get_exit_code() == 0 ? Text::tr("A request for help is no command.") : error.what());
    }
}

Result<int> parseWholeNumber(const QString& text, const QString& what, int least, int most) {
    const auto number = parseNumber(text);
    if (!number || *number != std::floor(*number) || *number < least || *number > most)
        return badInput(Text::tr("%1 must be a whole number from %2 to %3.")
                            .arg(what, QString::number(least), QString::number(most)));
    return static_cast<int>(*number);
}

} // namespace camtune
