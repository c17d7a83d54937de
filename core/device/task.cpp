#include "core/device/task.h"

#include "core/base/text.h"

#include <algorithm>
#include <array>

namespace camtune {
namespace {

/// In the order of Task. The journal's files hold these.
constexpr std::array taskCommands{"set",
                                  "lut",
                                  "apply",
                                  "reset",
                                  "defects",
                                  "store",
                                  "restore",
                                  "defects detect",
                                  "defects verify",
                                  "check",
                                  "auto",
                                  "measure sensor",
                                  "gige tune",
                                  "power-test",
                                  "recipe run",
                                  "flat"};

} // namespace

QString commandOf(Task task) {
    return taskCommands.at(static_cast<std::size_t>(task));
}

QString labelOf(Task task) {
    switch (task) {
    case Task::GammaTable: return Text::tr("writing the gamma table");
    case Task::Preset: return Text::tr("applying a preset");
    case Task::Reset: return Text::tr("resetting to the defaults");
    case Task::Defects: return Text::tr("changing the defect table");
    case Task::Store: return Text::tr("storing the settings");
    case Task::Restore: return Text::tr("restoring a backup");
    case Task::Search: return Text::tr("searching for defect pixels");
    case Task::Proof: return Text::tr("verifying the defect table");
    case Task::Check: return Text::tr("checking the camera");
    case Task::Automatic: return Text::tr("setting exposure or white balance automatically");
    case Task::Measurement: return Text::tr("measuring the sensor");
    case Task::Link: return Text::tr("tuning the network link");
    case Task::PowerTest: return Text::tr("testing a power cycle");
    case Task::Recipe: return Text::tr("running a recipe");
    case Task::FlatField: return Text::tr("changing the flat-field correction");
    case Task::Settings: break;
    }
    return Text::tr("changing settings");
}

Task taskOf(const QString& command) {
    const auto* const found = std::ranges::find(taskCommands, command);
    return found == taskCommands.end() ? Task::Settings : static_cast<Task>(found - taskCommands.begin());
}

QString describe(const UnfinishedJob& job) {
    constexpr qsizetype mostListed = 12;
    return Text::tr("A job on this camera was not finished: %1. It has left: %2.")
        .arg(labelOf(job.task), shortened(job.leftBehind, mostListed).join(", "));
}

} // namespace camtune
