#pragma once

#include "tests/support/testing.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

namespace camtune::test {

constexpr int patienceMs = 200'000;

struct Outcome {
    int status = -1;
    QString out;
    QString err;

    QJsonDocument json() const { return QJsonDocument::fromJson(out.toUtf8()); }
};

inline Outcome finish(QProcess& process) {
    const bool ended = process.waitForFinished(patienceMs) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, process.readAllStandardOutput(), process.readAllStandardError()};
}

inline void launch(QProcess& process, const QString& program, const QString& arguments) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* display : {"DISPLAY", "WAYLAND_DISPLAY"})
        environment.remove(display);
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(scratchPath(""));
    process.start(CAMTUNE_BIN_DIR "/" + program, QProcess::splitCommand(arguments));
}

inline Outcome runProgram(const QString& program, const QString& arguments) {
    QProcess process;
    launch(process, program, arguments);
    return finish(process);
}

inline Outcome cli(const QString& arguments) {
    return runProgram("camtune-cli", arguments);
}

inline QJsonDocument jsonOf(const QString& arguments) {
    const Outcome outcome = cli(arguments + " --json");
    EXPECT_EQ(outcome.status, 0) << arguments.toStdString() << ": " << outcome.err.toStdString();
    return outcome.json();
}

MATCHER_P2(Exits, status, message, "") {
    *result_listener << arg.status << ": " << arg.err.toStdString();
    return arg.status == status && arg.err.contains(message) && (status < 2 || arg.out.isEmpty());
}

/// camtune-sim, and the options that reach it.
class Served {
public:
    explicit Served(const QString& model, const QString& switches = {}) {
        launch(process_, "camtune-sim", "--camera " + model + ' ' + switches);
        process_.waitForReadyRead(patienceMs);
        options = "--camera " + model + " --port " + process_.readLine().trimmed() + ' ';
    }

    ~Served() {
        process_.terminate();
        EXPECT_THAT(finish(process_), Exits(0, "reserved addresses: 0. Forbidden states: 0."));
    }

    QString options;

private:
    QProcess process_;
};

} // namespace camtune::test
