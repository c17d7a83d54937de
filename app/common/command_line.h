#pragma once

#include "core/rig/rig.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

namespace camtune {

enum class ExitStatus {
    Done = 0,
    Found = 1,    ///< A comparison or check found something.
    BadInput = 2, ///< Nothing was written.
    Failed = 3,   ///< The link, camera or source.
};

/// Options keep their text in a QString.
CLI::Option* addOption(CLI::App& app, const std::string& name, QString& value, const QString& help);
CLI::Option* addOption(CLI::App& app, const std::string& name, QStringList& values, const QString& help);
CLI::Option* addFlag(CLI::App& app, const std::string& name, bool& value, const QString& help);

/// The options that the window and the command line share.
class RigArguments {
public:
    void addTo(CLI::App& app);
    /// Whether any of them names a camera, a port or a source.
    bool chooseAnything() const;
    Result<RigOptions> options() const;

private:
    RigOptions options_;
    QString baud_;
    QString format_;
    QString bayer_;
    QString size_;
    QString stride_;
    QString alignment_;
    bool readOnly_ = false;
};

Result<int> parseWholeNumber(const QString& text, const QString& what, int least, int most);

/// Names the application, so that every program finds the same settings, and installs its language.
void introduceApplication();
/// Parses the application's arguments. Returns the status to exit with, if the program is to end here.
std::optional<ExitStatus> parseArguments(CLI::App& app);

void printLine(const QString& line);
/// To standard error.
void printMessage(const QString& message);
ExitStatus report(const Error& error);

} // namespace camtune
