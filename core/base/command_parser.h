#pragma once

#include "core/base/result.h"

#include <QStringList>
#include <memory>

// CLI11's headers take ten seconds to compile, so only three files include them.
namespace CLI {
class App;
class Option;
} // namespace CLI

namespace camtune {

class CommandParser;

/// An option or positional argument. It is a handle, valid as long as its parser.
class Option {
public:
    explicit Option(CLI::Option& option) : option_(&option) {}

    const Option& required() const;
    /// What the help shows in place of the value, such as "FILE".
    const Option& takes(const QString& valueName) const;

private:
    CLI::Option* option_;
};

/// The program, or one of its commands. It is a handle, valid as long as its parser.
class Command {
public:
    Command(CommandParser& parser, CLI::App& app) : parser_(&parser), app_(&app) {}

    Command addCommand(const QString& name, const QString& help) const;
    /// Makes it a mistake to give this command without one of those below it.
    void requireCommand() const;
    bool wasGiven() const;

    /// A name without dashes makes a positional argument. Parsing fills `value`.
    Option addOption(const QString& name, QString& value, const QString& help) const;
    Option addOption(const QString& name, QStringList& values, const QString& help) const;
    /// For a file or a folder, which counts from the parser's folder.
    Option addPath(const QString& name, QString& value, const QString& help) const;
    void addFlag(const QString& name, bool& value, const QString& help) const;

private:
    Option addText(const QString& name, const std::function<void(const QString&)>& store, const QString& help) const;

    CommandParser* parser_;
    CLI::App* app_;
};

/// Commands and their options. The program's own options may also stand after a command.
class CommandParser {
public:
    /// Without a `folder`, paths stay as they are given.
    explicit CommandParser(const QString& program, const QString& description = {}, QString folder = {});
    CommandParser(const CommandParser&) = delete;
    CommandParser& operator=(const CommandParser&) = delete;
    ~CommandParser();

    Command program() { return {*this, *app_}; }
    /// For words from a file. It prints nothing.
    Result<> parseWords(const QStringList& words);
    QStringList commandNames() const;
    /// Those that have been parsed.
    const QStringList& paths() const { return paths_; }

protected:
    CLI::App& app() const { return *app_; }

private:
    friend class Command;

    std::unique_ptr<CLI::App> app_;
    QString folder_;
    QStringList paths_;
};

/// The value of an option. `what` is its name, for the message.
Result<int> parseWholeNumber(const QString& text, const QString& what, int least, int most);

} // namespace camtune
