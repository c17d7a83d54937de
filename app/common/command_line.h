#pragma once

#include "app/common/output.h"
#include "core/base/command_parser.h"

#include <optional>

namespace camtune {

/// A program's own arguments.
class CommandLine : public CommandParser {
public:
    using CommandParser::CommandParser;

    /// Parses the application's arguments. Returns the status to exit with, if the program is to end here.
    /// `footer` ends the program's help.
    std::optional<ExitStatus> parse(const QString& footer = {});
    QString help() const;
};

/// Names the application, so that every program finds the same settings, and installs its language.
void introduceApplication();

} // namespace camtune
