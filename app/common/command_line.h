#pragma once

#include "app/common/output.h"

#include <QStringList>
#include <memory>
#include <optional>

// CLI11's headers take ten seconds to compile, so only command_line.cpp and manual.cpp include them.
namespace CLI {
class App;
class Option;
} // namespace CLI

namespace camtune {

/// An option or positional argument. It is a handle, valid as long as its CommandLine.
class Option {
public:
    explicit Option(CLI::Option& option) : option_(&option) {}

    const Option& required() const;
    /// What the help shows in place of the value, such as "FILE".
    const Option& takes(const QString& valueName) const;

private:
    CLI::Option* option_;
};

/// The program, or one of its commands. It is a handle, valid as long as its CommandLine.
class Command {
public:
    explicit Command(CLI::App& app) : app_(&app) {}

    Command addCommand(const QString& name, const QString& help) const;
    /// Makes it a mistake to give this command without one of those below it.
    void requireCommand() const;
    bool wasGiven() const;

    /// A name without dashes makes a positional argument. Parsing fills `value`.
    Option addOption(const QString& name, QString& value, const QString& help) const;
    Option addOption(const QString& name, QStringList& values, const QString& help) const;
    void addFlag(const QString& name, bool& value, const QString& help) const;

private:
    CLI::App* app_;
};

/// A program's commands and options. The program's own options may also stand after a command.
class CommandLine {
public:
    CommandLine(const QString& program, const QString& description);
    ~CommandLine();

    Command program() const { return Command(*app_); }
    /// Parses the application's arguments. Returns the status to exit with, if the program is to end here.
    /// `footer` ends the program's help.
    std::optional<ExitStatus> parse(const QString& footer = {});
    QString help() const;

private:
    std::unique_ptr<CLI::App> app_;
};

/// Names the application, so that every program finds the same settings, and installs its language.
void introduceApplication();

} // namespace camtune
